package org.catchgrid.engine.sparse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Shares independent pieces of work among the threads of the caller's own pool. A <em>lane</em> does one piece at a
 * time, so scratch space belongs to a lane. It cannot belong to a thread, which may take up other work while it waits.
 */
final class Lanes {
    /** About 50 µs of arithmetic, below which waking another thread costs more than it saves. */
    private static final double OPERATIONS_PER_LANE = 5e5;

    private Lanes() {}

    /** Returns how many lanes to use: one, unless it is large and the caller is in a private pool. */
    static int count(int pieces, double operations) {
        if (operations < 2 * OPERATIONS_PER_LANE || !ForkJoinTask.inForkJoinPool()) {
            return 1;
        }
        ForkJoinPool pool = ForkJoinTask.getPool();
        int threads = pool.equals(ForkJoinPool.commonPool()) ? 1 : pool.getParallelism();
        return Math.max(1, Math.min(Math.min(threads, pieces), (int) (operations / OPERATIONS_PER_LANE)));
    }

    /** Does every piece and returns once none is running. No piece may write what another reads or writes. */
    static void run(int lanes, int pieces, Work work) {
        if (lanes == 1) {
            for (int piece = 0; piece < pieces; piece++) {
                work.run(0, piece);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        Deque<ForkJoinTask<?>> forked = new ArrayDeque<>();
        try {
            for (int lane = 1; lane < lanes; lane++) {
                int own = lane;
                forked.push(
                        ForkJoinTask.adapt(() -> drain(own, next, pieces, work)).fork());
            }
            drain(0, next, pieces, work);
        } finally {
            // Newest first, so that a lane which no thread has taken is popped and ends at once.
            forked.forEach(ForkJoinTask::quietlyJoin);
        }
        forked.forEach(ForkJoinTask::join);
    }

    private static void drain(int lane, AtomicInteger next, int pieces, Work work) {
        for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
            work.run(lane, piece);
        }
    }

    interface Work {
        void run(int lane, int piece);
    }
}
