package org.catchgrid.tools.results.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.catchgrid.engine.run.Workers;

/** Writes files side by side. */
public final class ParallelWrites {
    private ParallelWrites() {}

    /** A numbered piece of writing. */
    public interface Piece<T> {
        T write(int number) throws IOException;
    }

    /** Some writing that gives nothing back. */
    public interface Chore {
        void write() throws IOException;
    }

    /** As {@link Workers#map}, for pieces that may fail to write. */
    public static <T> List<T> each(Workers workers, int count, Piece<T> piece) throws IOException {
        try {
            return workers.map(count, number -> {
                try {
                    return piece.write(number);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Does them all, and returns once none is running. */
    public static void all(Workers workers, Chore... chores) throws IOException {
        each(workers, chores.length, number -> {
            chores[number].write();
            return number;
        });
    }
}
