package org.catchgrid.tools.results.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.catchgrid.engine.run.Workers;

/** Writes files in parallel. */
public final class ParallelWrites {
    private ParallelWrites() {}

    /** A numbered piece of writing. */
    public interface Piece<T> {
        T write(int number) throws IOException;
    }

    /** A piece of writing that returns no result. */
    public interface Task {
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

    /** Runs all the tasks, and returns once none is running. */
    public static void all(Workers workers, Task... tasks) throws IOException {
        each(workers, tasks.length, number -> {
            tasks[number].write();
            return number;
        });
    }
}
