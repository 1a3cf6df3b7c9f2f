package org.catchgrid.engine.method;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.SymmetricPattern;

/**
 * The plans of the last few patterns. Ordering a pattern costs as much as a dozen factors, and the models of a search
 * come back to the same ones: each family's, the final fit's, and those that were only priced. A plan depends on its
 * pattern alone, so what is kept here has no bearing on any result. Java lets go of it if memory runs short.
 */
final class RecentPlans {
    private static final int MOST = 4;

    /** A smaller pattern is ordered at once, and would only push a dear one out. */
    private static final int FEWEST_ENTRIES = 5000;

    /** A plan holds on to about two factors' worth of scratch space, which may take this share of the heap. */
    private static final double HEAP_SHARE = 0.03;

    private static final Deque<SoftReference<Planned>> RECENT = new ConcurrentLinkedDeque<>();

    private record Planned(SymmetricPattern pattern, CholeskyPlan plan) {}

    private RecentPlans() {}

    static CholeskyPlan of(SymmetricPattern pattern) {
        for (SoftReference<Planned> reference : RECENT) {
            Planned known = reference.get();
            if (known != null && same(known.pattern(), pattern)) {
                return known.plan();
            }
        }
        CholeskyPlan plan = new CholeskyPlan(pattern);
        long bytes = 2 * Double.BYTES * plan.entries();
        if (pattern.entries() >= FEWEST_ENTRIES
                && bytes < HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
            RECENT.addFirst(new SoftReference<>(new Planned(pattern, plan)));
            if (RECENT.size() > MOST) {
                RECENT.pollLast();
            }
        }
        return plan;
    }

    private static boolean same(SymmetricPattern a, SymmetricPattern b) {
        return a.size() == b.size()
                && a.entries() == b.entries()
                && IntStream.range(0, a.size()).allMatch(column -> a.start(column) == b.start(column))
                && IntStream.range(0, a.entries()).allMatch(entry -> a.row(entry) == b.row(entry));
    }
}
