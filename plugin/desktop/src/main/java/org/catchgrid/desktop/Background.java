package org.catchgrid.desktop;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/** Work that is too slow for the Swing thread, but too quick for a progress display. */
final class Background {
    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "CatchGrid background");
        // The Swing thread has the host's loader, in which our libraries would look for their services.
        thread.setContextClassLoader(Background.class.getClassLoader());
        thread.setDaemon(true);
        return thread;
    });

    private Background() {}

    /** Does the work, and hands its result or its failure to the Swing thread. Work that is cancelled hands neither. */
    static <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        THREADS.execute(() -> {
            try {
                T result = work.get();
                SwingUtilities.invokeLater(() -> done.accept(result));
            } catch (CancellationException superseded) {
                // Nobody is waiting for it.
            } catch (RuntimeException | OutOfMemoryError e) {
                SwingUtilities.invokeLater(() -> failed.accept(e));
            }
        });
    }
}
