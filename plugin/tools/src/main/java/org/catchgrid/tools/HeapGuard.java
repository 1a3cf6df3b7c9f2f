package org.catchgrid.tools;

import org.catchgrid.engine.run.Progress;

/**
 * Stops a run while some of the heap is still free. In a desktop GIS the heap is shared, and running it out would throw
 * the error in whichever thread asked next, such as the one that holds the user's unsaved edits.
 */
final class HeapGuard implements Progress {
    /** At this share of the heap the garbage is collected, to see how much is really in use. */
    private static final double LOOK_AT = 0.9;

    /** The gap between the two keeps a run that has room from spending its time on collections. */
    private static final double STOP_AT = 0.8;

    private final Progress inner;
    private volatile boolean tripped;

    HeapGuard(Progress inner) {
        this.inner = inner;
    }

    /** Tells whether it was the lack of memory that stopped the run. */
    boolean tripped() {
        return tripped;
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
