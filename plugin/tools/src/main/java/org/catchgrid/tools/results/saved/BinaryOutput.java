package org.catchgrid.tools.results.saved;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/** Writes big-endian numbers, UTF-8 text and lists, each sequence after its length. Failures are unchecked. */
final class BinaryOutput {
    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

    BinaryOutput(OutputStream out) {
        this.out = out;
    }

    private ByteBuffer room() {
        if (buffer.remaining() < Double.BYTES) {
            flush();
        }
        return buffer;
    }

    void flush() {
        try {
            out.write(buffer.array(), 0, buffer.position());
            buffer.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void whole(int value) {
        room().putInt(value);
    }

    void flag(boolean value) {
        whole(value ? 1 : 0);
    }

    void number(double value) {
        room().putDouble(value);
    }

    void wholes(int[] values) {
        whole(values.length);
        inBulk(
                values.length,
                Integer.BYTES,
                (from, count) -> buffer.asIntBuffer().put(values, from, count));
    }

    void numbers(double[] values) {
        whole(values.length);
        inBulk(
                values.length,
                Double.BYTES,
                (from, count) -> buffer.asDoubleBuffer().put(values, from, count));
    }

    void bytes(byte[] values) {
        whole(values.length);
        inBulk(values.length, 1, (from, count) -> buffer.put(buffer.position(), values, from, count));
    }

    /** Copies a run of an array to the buffer's position, and leaves that position as it is. */
    private interface Copier {
        void copy(int from, int count);
    }

    private void inBulk(int length, int bytesEach, Copier copier) {
        for (int from = 0; from < length; ) {
            int count = Math.min(length - from, room().remaining() / bytesEach);
            copier.copy(from, count);
            buffer.position(buffer.position() + count * bytesEach);
            from += count;
        }
    }

    void text(String value) {
        bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    <T> void list(List<T> items, Consumer<T> writer) {
        whole(items.size());
        items.forEach(writer);
    }
}
