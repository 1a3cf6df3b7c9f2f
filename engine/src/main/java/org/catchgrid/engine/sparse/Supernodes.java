package org.catchgrid.engine.sparse;

import java.util.stream.IntStream;

/** Groups the columns of L into runs that are stored as dense panels. */
final class Supernodes {
    /** Short columns are left alone: in small problems the solves would lose what the factor gained. */
    private static final int SHORTEST_PADDED = 16;

    /**
     * A supernode scatters its update once, which costs about as much as this many more columns would. Merging it into
     * its parent saves that, and is done when the stored zeros cost less.
     */
    private static final double COLUMNS_PER_SCATTER = 12;

    private Supernodes() {}

    /** Returns the first column of each supernode, and then the number of columns. */
    static int[] firstColumns(Ordering ordering) {
        int[] counts = ordering.counts();
        int n = counts.length;
        IntStream.Builder firsts = IntStream.builder().add(0);
        int width = 0;
        for (int j = 1; j <= n; j++) {
            width++;
            if (j == n || ordering.tree().parent(j - 1) != j || !worthMerging(width, counts[j - 1] - 1, counts[j])) {
                firsts.add(j);
                width = 0;
            }
        }
        return firsts.build().toArray();
    }

    /** Decides for a run of columns with {@code below} rows under it, which would grow to {@code padded}. */
    private static boolean worthMerging(int width, double below, double padded) {
        double extra = width * (padded - below) * (padded + below + width);
        return padded == below || (below >= SHORTEST_PADDED && extra < COLUMNS_PER_SCATTER * below * below);
    }
}
