package org.catchgrid.tools.base.binary;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads what {@link BinaryOutput} wrote. No length is believed beyond the bytes that are left. */
public final class BinaryInput {
    private final InputStream in;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();
    private long left;

    public BinaryInput(InputStream in, long bytes) {
        this.in = in;
        left = bytes;
    }

    private void expect(long bytes) {
        if (bytes < 0 || bytes > left) {
            throw new UncheckedIOException(new EOFException("it ends too soon"));
        }
    }

    /** Returns the buffer, with the next value in it. */
    private ByteBuffer holding(int bytes) {
        expect(bytes);
        left -= bytes;
        if (buffer.remaining() < bytes) {
            buffer.compact();
            try {
                int read = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
                buffer.limit(buffer.position() + read).position(0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return buffer;
    }

    private int length(int bytesEach) {
        int length = whole();
        expect((long) length * bytesEach);
        return length;
    }

    public int whole() {
        return holding(Integer.BYTES).getInt();
    }

    public boolean flag() {
        return whole() != 0;
    }

    public double number() {
        return holding(Double.BYTES).getDouble();
    }

    public int[] wholes() {
        int[] values = new int[length(Integer.BYTES)];
        inBulk(
                values.length,
                Integer.BYTES,
                (from, count) -> buffer.asIntBuffer().get(values, from, count));
        return values;
    }

    public double[] numbers() {
        double[] values = new double[length(Double.BYTES)];
        inBulk(
                values.length,
                Double.BYTES,
                (from, count) -> buffer.asDoubleBuffer().get(values, from, count));
        return values;
    }

    public byte[] bytes() {
        byte[] values = new byte[length(1)];
        inBulk(values.length, 1, (from, count) -> buffer.get(buffer.position(), values, from, count));
        return values;
    }

    private void inBulk(int length, int bytesEach, ArrayCopier copier) {
        for (int from = 0; from < length; ) {
            int count = Math.min(length - from, buffer.capacity() / bytesEach);
            holding(count * bytesEach);
            copier.copy(from, count);
            buffer.position(buffer.position() + count * bytesEach);
            from += count;
        }
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public <T> List<T> list(Supplier<T> reader) {
        return IntStream.range(0, length(1)).mapToObj(i -> reader.get()).toList();
    }

    public <T> Optional<T> optional(Supplier<T> reader) {
        return list(reader).stream().findFirst();
    }
}
