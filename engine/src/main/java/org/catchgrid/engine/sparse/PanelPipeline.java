package org.catchgrid.engine.sparse;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntUnaryOperator;

/**
 * Hands out the panels of one factorisation in their order. A lane starts a panel before the earlier ones are finished,
 * and waits for each only when it needs it. Every earlier panel is in the hands of a running lane, so each wait ends.
 */
final class PanelPipeline {
    /** What the work on a panel returns if it found no bad pivot. */
    static final int SOUND = -1;

    /** Most waits are shorter than a sleep would be. A longer one means that the other lane has lost its processor. */
    private static final long SPIN_NANOSECONDS = 100_000;

    private static final long NO_FAILURE = Long.MAX_VALUE;

    private final AtomicInteger next = new AtomicInteger();
    private final AtomicIntegerArray finished;

    /** The earliest panel that failed, in the upper half, and its slot. A single thread would have found the same. */
    private final AtomicLong failure = new AtomicLong(NO_FAILURE);

    PanelPipeline(int panels) {
        finished = new AtomicIntegerArray(panels);
    }

    /** Works on panels until none is left, or one has failed. The work returns the slot of a bad pivot, or SOUND. */
    void drain(IntUnaryOperator work) {
        for (int p = next.getAndIncrement(); p < finished.length() && !failedBy(p); p = next.getAndIncrement()) {
            // If the work throws, the lanes that wait for this panel must still be let go.
            int slot = 0;
            try {
                slot = work.applyAsInt(p);
            } finally {
                if (slot != SOUND) {
                    failure.accumulateAndGet((long) p << Integer.SIZE | slot, Math::min);
                }
                finished.set(p, 1);
            }
        }
    }

    /** Waits for an earlier panel. Returns false if it, or one before it, has failed. */
    boolean await(int panel) {
        if (finished.get(panel) == 0) {
            long start = System.nanoTime();
            while (finished.get(panel) == 0 && !failedBy(panel)) {
                if (System.nanoTime() - start < SPIN_NANOSECONDS) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.parkNanos(SPIN_NANOSECONDS / 4);
                }
            }
        }
        return !failedBy(panel);
    }

    private boolean failedBy(int panel) {
        return failure.get() >>> Integer.SIZE <= panel;
    }

    /** Returns the slot of the first bad pivot, if there was one. */
    OptionalInt failure() {
        return failure.get() == NO_FAILURE ? OptionalInt.empty() : OptionalInt.of(failure.intValue());
    }
}
