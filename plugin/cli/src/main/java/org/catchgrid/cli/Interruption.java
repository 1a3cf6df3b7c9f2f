package org.catchgrid.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop, and keeps Java alive while the run deletes what it had begun to write. */
final class Interruption implements AutoCloseable {
    /**
     * How long to wait for the run to stop. It checks for cancellation about every second, but is slower on a busy
     * machine, and ending it early would leave files behind.
     */
    private static final long CLEAN_UP_SECONDS = 30;

    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean requested;

    Interruption(PrintWriter err) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            requested = true;
            try {
                if (!ended.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS)) {
                    err.println();
                    err.println("catchgrid: Stopped. Delete any .catchgrid-partial folder at the results.");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
    }

    boolean requested() {
        return requested;
    }

    /** Signals that the run has ended and printed its last message, so Java may exit. */
    @Override
    public void close() {
        ended.countDown();
    }
}
