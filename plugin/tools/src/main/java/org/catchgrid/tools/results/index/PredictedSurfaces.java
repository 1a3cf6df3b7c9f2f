package org.catchgrid.tools.results.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.tools.base.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The maps of every time step. When they would take much of the heap they wait in a temporary file, and each is read
 * again whenever it is asked for. Threads may put and get different times at once.
 */
public final class PredictedSurfaces extends AbstractList<Surface> implements AutoCloseable {
    private static final int MAPS = 3;
    private static final int VALUES_A_BUFFER = 1 << 16;

    private final int points;
    private final @Nullable Surface[] held;
    private final @Nullable FileChannel file;

    /** Keeps them in memory if they take no more than a tenth of the heap. */
    public PredictedSurfaces(int times, int points) {
        this(times, points, Runtime.getRuntime().maxMemory() / 10);
    }

    PredictedSurfaces(int times, int points, long mostBytes) {
        this.points = points;
        held = new Surface[times];
        try {
            file = position(times, 0, 0) <= mostBytes
                    ? null
                    : FileChannel.open(
                            Files.createTempFile("catchgrid", ".maps"),
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private long position(int time, int map, int point) {
        return Double.BYTES * (((long) time * MAPS + map) * points + point);
    }

    void put(int time, Surface surface) {
        if (file == null) {
            held[time] = surface;
            return;
        }
        transfer(time, surface, (buffer, values, from, position) -> {
            buffer.asDoubleBuffer().put(values, from, buffer.remaining() / Double.BYTES);
            while (buffer.hasRemaining()) {
                file.write(buffer, position + buffer.position());
            }
        });
    }

    @Override
    public Surface get(int time) {
        if (file == null) {
            return Objects.requireNonNull(held[time]);
        }
        Surface surface = new Surface(new double[points], new double[points], new double[points]);
        transfer(Objects.checkIndex(time, size()), surface, (buffer, values, from, position) -> {
            while (buffer.hasRemaining()) {
                if (file.read(buffer, position + buffer.position()) < 0) {
                    throw new IOException("it was cut short");
                }
            }
            buffer.flip().asDoubleBuffer().get(values, from, buffer.remaining() / Double.BYTES);
        });
        return surface;
    }

    private interface Transfer {
        void move(ByteBuffer buffer, double[] values, int from, long position) throws IOException;
    }

    private void transfer(int time, Surface surface, Transfer transfer) {
        double[][] maps = {surface.cpue(), surface.effect(), surface.variance()};
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * VALUES_A_BUFFER);
        try {
            for (int map = 0; map < MAPS; map++) {
                for (int from = 0; from < points; from += VALUES_A_BUFFER) {
                    buffer.clear().limit(Double.BYTES * Math.min(VALUES_A_BUFFER, points - from));
                    transfer.move(buffer, maps[map], from, position(time, map, from));
                }
            }
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private InputException fault(IOException cause) {
        return new InputException(
                "The maps need " + (position(held.length, 0, 0) >> 20) + " MB in the temporary folder, which failed: "
                        + cause.getMessage() + ". Free some space there, or give Java more memory with -Xmx.",
                cause);
    }

    @Override
    public int size() {
        return held.length;
    }

    @Override
    public void close() {
        Arrays.fill(held, null);
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw fault(e);
        }
    }
}
