package org.catchgrid.openjump;

import java.util.function.Supplier;

/** Lends the current thread a context class loader, through which libraries look for their service providers. */
final class ContextLoader {
    private ContextLoader() {}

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
