package org.catchgrid.tools.base.binary;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes big-endian numbers, UTF-8 text and lists, each sequence after its length. Failures are unchecked. */
public final class BinaryOutput {
    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

    public BinaryOutput(OutputStream out) {
        this.out = out;
    }

    private ByteBuffer room() {
        if (buffer.remaining() < Double.BYTES) {
            flush();
        }
        return buffer;
    }

    public void flush() {
        try {
            out.write(buffer.array(), 0, buffer.position());
            buffer.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void whole(int value) {
        room().putInt(value);
    }

    public void flag(boolean value) {
        whole(value ? 1 : 0);
    }

    public void number(double value) {
        room().putDouble(value);
    }

    public void wholes(int[] values) {
        whole(values.length);
        inBulk(
                values.length,
                Integer.BYTES,
                (from, count) -> buffer.asIntBuffer().put(values, from, count));
    }

    public void numbers(double[] values) {
        whole(values.length);
        inBulk(
                values.length,
                Double.BYTES,
                (from, count) -> buffer.asDoubleBuffer().put(values, from, count));
    }

    public void bytes(byte[] values) {
        whole(values.length);
        inBulk(values.length, 1, (from, count) -> buffer.put(buffer.position(), values, from, count));
    }

    private void inBulk(int length, int bytesEach, ArrayCopier copier) {
        for (int from = 0; from < length; ) {
            int count = Math.min(length - from, room().remaining() / bytesEach);
            copier.copy(from, count);
            buffer.position(buffer.position() + count * bytesEach);
            from += count;
        }
    }

    public void text(String value) {
        bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public <T> void list(List<T> items, Consumer<T> writer) {
        whole(items.size());
        items.forEach(writer);
    }

    public <T> void optional(Optional<T> item, Consumer<T> writer) {
        list(item.stream().toList(), writer);
    }
}
