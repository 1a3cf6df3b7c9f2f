package org.catchgrid.tools.base.input;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.catchgrid.engine.run.Progress;

/**
 * Stops a run while some of the heap is still free. In a desktop GIS the heap is shared, and running it out would throw
 * the error in whichever thread asked next, such as the one that holds the user's unsaved edits.
 */
public final class HeapGuard implements Progress {
    /** At this share of the heap the garbage is collected, to see how much is really in use. */
    private static final double LOOK_AT = 0.9;

    /** The gap between the two keeps a run that has room from spending its time on collections. */
    private static final double STOP_AT = 0.8;

    private final Progress inner;
    private volatile boolean tripped;

    private HeapGuard(Progress inner) {
        this.inner = inner;
    }

    /**
     * Does some work, or something else if the memory runs short. Of nested guards the innermost is asked first, so a
     * part of a run can be given up while the rest goes on.
     *
     * @param otherwise takes what stopped the work
     * @throws CancellationException if the progress asks to stop
     */
    public static <T> T run(Progress progress, Function<Progress, T> work, Function<Throwable, T> otherwise) {
        HeapGuard guard = new HeapGuard(progress);
        try {
            return work.apply(guard);
        } catch (OutOfMemoryError | CancellationException e) {
            if (e instanceof CancellationException && !guard.tripped) {
                throw e;
            }
            return otherwise.apply(e);
        }
    }

    /** Describes the size of the heap, for a message. */
    public static String allowance() {
        return "the " + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory that Java was given";
    }

    @Override
    public void report(String stage, double fraction) {
        inner.report(stage, fraction);
    }

    @Override
    public boolean cancelled() {
        if (used() > LOOK_AT) {
            look();
        }
        return tripped || inner.cancelled();
    }

    private synchronized void look() {
        if (!tripped && used() > LOOK_AT) {
            System.gc();
            tripped = used() > STOP_AT;
        }
    }

    private static double used() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
