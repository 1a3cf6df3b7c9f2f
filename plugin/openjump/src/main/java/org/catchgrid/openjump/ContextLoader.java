package org.catchgrid.openjump;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Lends the current thread a context class loader, through which libraries look for their service providers. */
final class ContextLoader {
    /** Restored whenever CatchGrid calls back: OpenJUMP's image readers and drawing threads must not get ours. */
    static final ClassLoader OPENJUMP = ContextLoader.class.getClassLoader();

    private ContextLoader() {}

    /** Returns a thread that does jobs in turn under a loader, and does not keep OpenJUMP from exiting. */
    static Executor queue(ClassLoader loader, String name) {
        return Executors.newSingleThreadExecutor(jobs -> {
            Thread thread = new Thread(jobs, name);
            thread.setContextClassLoader(loader);
            thread.setDaemon(true);
            return thread;
        });
    }

    static <T> T get(ClassLoader loader, Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    static void run(ClassLoader loader, Runnable work) {
        get(loader, () -> {
            work.run();
            return true;
        });
    }
}
