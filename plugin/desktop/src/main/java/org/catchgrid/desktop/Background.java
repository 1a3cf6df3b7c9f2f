package org.catchgrid.desktop;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/** Work that is too slow for the Swing thread, but too quick for a progress display. */
final class Background {
    private static final Executor THREADS = Executors.newCachedThreadPool(threads("CatchGrid background"));

    private Background() {}

    /** Returns one thread that does its work in order, and ends when it is idle. */
    static ExecutorService queue(String name) {
        return new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), threads(name));
    }

    private static ThreadFactory threads(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            // Otherwise the thread would inherit the host's class loader, and our libraries would look there for their
            // services.
            thread.setContextClassLoader(Background.class.getClassLoader());
            thread.setDaemon(true);
            return thread;
        };
    }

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
