package org.catchgrid.tools.commands.fit;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.study.declare.Provisional;

/**
 * Follows a fit's progress, and makes its provisional figure on a thread of its own once the fit proves to be a long
 * one. It only reads the studies, so the fit is the same with it and without it.
 */
final class FirstLook implements Progress, AutoCloseable {
    /** A shorter run has its results before a first look would be of use. */
    static final Duration WAIT = Duration.ofSeconds(3);

    private static final long TICK_MILLIS = 100;

    private final Progress run;
    private final Consumer<Provisional> viewer;
    private final Duration wait;
    private final long start = System.nanoTime();

    private volatile double done;
    private volatile boolean closed;

    FirstLook(Progress run, Consumer<Provisional> viewer, Duration wait) {
        this.run = run;
        this.viewer = viewer;
        this.wait = wait;
    }

    @Override
    public void report(String stage, double fraction) {
        done = fraction;
        run.report(stage, fraction);
    }

    @Override
    public boolean cancelled() {
        return closed || run.cancelled();
    }

    /** Takes the figure, as soon as the layers have been read. */
    void offer(ProvisionalFigure figure) {
        Thread thread = new Thread(() -> show(figure), "CatchGrid first look");
        thread.setDaemon(true);
        thread.start();
    }

    private void show(ProvisionalFigure figure) {
        try {
            while (!closed && !due()) {
                Thread.sleep(TICK_MILLIS);
            }
            Progress aside = new Progress() {
                @Override
                public void report(String stage, double fraction) {}

                @Override
                public boolean cancelled() {
                    return closed;
                }
            };
            aside.check();
            hand(figure.make(aside));
        } catch (RuntimeException | IOException | InterruptedException | OutOfMemoryError dispensable) {
            // Whatever is wrong with the model, the fit itself will say.
        }
    }

    /** It waits while the heap is half full, so that it never takes memory that the fit needs. */
    private boolean due() {
        Runtime java = Runtime.getRuntime();
        return isLong(Duration.ofNanos(System.nanoTime() - start), done, wait)
                && java.totalMemory() - java.freeMemory() < java.maxMemory() / 2;
    }

    /** Tells whether a run is older than a wait, and at its pace so far has twice that still to go. */
    static boolean isLong(Duration age, double done, Duration wait) {
        return age.compareTo(wait) >= 0 && age.toMillis() * (1 - done) >= 2 * done * wait.toMillis();
    }

    private synchronized void hand(Provisional provisional) {
        if (!closed) {
            viewer.accept(provisional);
        }
    }

    /** After this the viewer is handed nothing. */
    @Override
    public synchronized void close() {
        closed = true;
    }
}
