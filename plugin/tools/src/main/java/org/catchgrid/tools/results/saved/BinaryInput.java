package org.catchgrid.tools.results.saved;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads what {@link BinaryOutput} wrote. No length is believed beyond the bytes that are left. */
final class BinaryInput {
    private final InputStream in;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();
    private long left;

    BinaryInput(InputStream in, long bytes) {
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

    int whole() {
        return holding(Integer.BYTES).getInt();
    }

    boolean flag() {
        return whole() != 0;
    }

    double number() {
        return holding(Double.BYTES).getDouble();
    }

    int[] wholes() {
        int[] values = new int[length(Integer.BYTES)];
        Arrays.setAll(values, i -> whole());
        return values;
    }

    double[] numbers() {
        double[] values = new double[length(Double.BYTES)];
        Arrays.setAll(values, i -> number());
        return values;
    }

    byte[] bytes() {
        byte[] values = new byte[length(1)];
        for (int i = 0; i < values.length; i++) {
            values[i] = holding(1).get();
        }
        return values;
    }

    String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    <T> List<T> list(Supplier<T> reader) {
        return IntStream.range(0, length(1)).mapToObj(i -> reader.get()).toList();
    }
}
