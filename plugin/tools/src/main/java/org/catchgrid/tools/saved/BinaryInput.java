package org.catchgrid.tools.saved;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads what {@link BinaryOutput} wrote. No length is believed beyond the bytes that are left. */
record BinaryInput(ByteBuffer buffer) {
    private ByteBuffer holding(long bytes) {
        if (bytes < 0 || bytes > buffer.remaining()) {
            throw new UncheckedIOException(new EOFException("it ends too soon"));
        }
        return buffer;
    }

    private int length(int bytesEach) {
        int length = whole();
        holding((long) length * bytesEach);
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
        Arrays.setAll(values, i -> buffer.getInt());
        return values;
    }

    double[] numbers() {
        double[] values = new double[length(Double.BYTES)];
        Arrays.setAll(values, i -> buffer.getDouble());
        return values;
    }

    byte[] bytes() {
        byte[] values = new byte[length(1)];
        buffer.get(values);
        return values;
    }

    String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    <T> List<T> list(Supplier<T> reader) {
        return IntStream.range(0, length(1)).mapToObj(i -> reader.get()).toList();
    }
}
