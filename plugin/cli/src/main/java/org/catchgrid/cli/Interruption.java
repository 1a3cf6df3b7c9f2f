package org.catchgrid.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop, and keeps Java alive while the run takes away what it had begun to write. */
final class Interruption implements AutoCloseable {
    private static final long CLEAN_UP_SECONDS = 5;

    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean requested;

    Interruption(PrintWriter err) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            requested = true;
            try {
                if (!ended.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS)) {
                    err.println();
                    err.println("catchgrid: Stopped. No results were written.");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
    }

    boolean requested() {
        return requested;
    }

    /** Says that the run has ended and had its last word. */
    @Override
    public void close() {
        ended.countDown();
    }
}
