package org.catchgrid.engine.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An order of elimination in which every subtree is contiguous, and what it costs.
 *
 * @param order the original index of each column of L
 * @param counts the number of entries in each column of L
 */
record Ordering(int[] order, EliminationTree tree, int[] counts) {
    /**
     * Below this many operations, in all or for each link of the graph, nested dissection could not save enough to be
     * worth trying.
     */
    private static final double CHEAP = 1e7;

    private static final double CHEAP_PER_LINK = 250;

    /**
     * A field that lasts through all years links each year to every other and hides the cuts between them. Its vertices
     * stand out by their degree, and are set aside as hubs above one of these multiples of the median. The first is
     * nearly always within a few percent of the best.
     */
    private static final double[] HUB_RATIOS = {2, 4, Double.POSITIVE_INFINITY, 1.4};

    /** Only above this many operations for each link do those few percent repay another dissection. */
    private static final double DEAR_PER_LINK = 1e4;

    /** Dissection is not repeated to change fewer hubs than this, nor tried with more than this share of the graph. */
    private static final int FEWEST_HUBS = 10;

    private static final double LARGEST_HUB_SHARE = 0.2;

    /** Returns this ordering, or one by nested dissection if that needs fewer operations. */
    Ordering orDissection(int[][] neighbours) {
        Ordering best = this;
        int n = neighbours.length;
        int[] degrees =
                Arrays.stream(neighbours).mapToInt(list -> list.length).sorted().toArray();
        long links = Arrays.stream(degrees).asLongStream().sum() / 2;
        if (best.operations() < Math.max(CHEAP, CHEAP_PER_LINK * links)) {
            return best;
        }
        List<Long> tried = new ArrayList<>();
        for (double ratio : HUB_RATIOS) {
            double hubDegree = Math.min(MinimumDegree.denseDegree(n), ratio * Math.max(1, degrees[n / 2]));
            long hubs = countAbove(degrees, hubDegree);
            // The hubs end as a dense block, whose cost alone may rule the attempt out.
            boolean hopeful = Double.isInfinite(ratio)
                    || (hubs <= LARGEST_HUB_SHARE * n && Math.pow((double) hubs, 3) / 3 < best.operations() / 4);
            if (hopeful && tried.stream().allMatch(other -> Math.abs(hubs - other) >= FEWEST_HUBS)) {
                best = best.orCheaper(of(neighbours, NestedDissection.order(neighbours, hubDegree)));
                tried.add(hubs);
                if (best.operations() < DEAR_PER_LINK * links) {
                    break;
                }
            }
        }
        return best;
    }

    static Ordering byMinimumDegree(int[][] neighbours) {
        return of(neighbours, MinimumDegree.order(neighbours, new int[neighbours.length]));
    }

    static Ordering of(int[][] neighbours, int[] proposed) {
        int[] order = Arrays.stream(new EliminationTree(neighbours, proposed).postorder())
                .map(j -> proposed[j])
                .toArray();
        return exactly(neighbours, order);
    }

    /** Returns the cost of an order as it stands, which must already have its supernodes contiguous. */
    static Ordering exactly(int[][] neighbours, int[] order) {
        EliminationTree tree = new EliminationTree(neighbours, order);
        int[] counts = new int[order.length];
        tree.forEachEntry((row, column) -> counts[column]++);
        return new Ordering(order, tree, counts);
    }

    long entries() {
        return Arrays.stream(counts).asLongStream().sum();
    }

    double operations() {
        return Arrays.stream(counts)
                .mapToDouble(count -> (double) count * count)
                .sum();
    }

    private Ordering orCheaper(Ordering other) {
        return other.operations() < operations() ? other : this;
    }

    private static long countAbove(int[] degrees, double limit) {
        return Arrays.stream(degrees).filter(degree -> degree > limit).count();
    }
}
