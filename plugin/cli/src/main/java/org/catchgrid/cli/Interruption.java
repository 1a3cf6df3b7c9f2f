package org.catchgrid.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop, and keeps Java alive while the run takes away what it had begun to write. */
final class Interruption implements AutoCloseable {
    /** A run looks about every second. On a crowded machine it is slower, and cutting it short would leave files. */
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

    /** Says that the run has ended and had its last word. */
    @Override
    public void close() {
        ended.countDown();
    }
}
