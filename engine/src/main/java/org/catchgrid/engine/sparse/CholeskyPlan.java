package org.catchgrid.engine.sparse;

import java.util.Arrays;

/**
 * The symbolic part of a sparse Cholesky factorisation: the ordering, and the shape of L. It is immutable, so threads
 * share one plan and each take their own {@link #newFactor() factor}.
 *
 * <p>A <em>supernode</em> is a run of columns of L that have the same rows below their common diagonal block, once a
 * few zeros are stored. Columns are stored <em>from the bottom up</em> and end at their diagonal entry. A row then has
 * the same place in every column of a supernode, as {@link DenseKernels} needs, and nothing above the diagonal is kept.
 */
public final class CholeskyPlan {
    /** The original index of each column of L. */
    final int[] order;

    /** The first column of each supernode, and then the number of columns. */
    final int[] first;

    final int[] supernodeOf;

    /** Each supernode's rows, descending, and so ending with its own columns. */
    final int[][] rows;

    /** For each entry of the pattern, its column of L and its place among that column's rows. */
    final int[] entryColumn;

    final int[] entryPlace;

    private final long entries;
    private final double operations;

    /** Orders and analyses a pattern. */
    public CholeskyPlan(SymmetricPattern pattern) {
        this(pattern, Ordering.cheapest(pattern.neighbours()));
    }

    CholeskyPlan(SymmetricPattern pattern, Ordering ordering) {
        int n = pattern.size();
        order = ordering.order();
        entries = ordering.entries();
        operations = ordering.operations();

        first = Supernodes.firstColumns(ordering);
        supernodeOf = new int[n];
        rows = new int[first.length - 1][];
        int[] unfilled = new int[rows.length];
        for (int s = 0; s < rows.length; s++) {
            Arrays.fill(supernodeOf, first[s], first[s + 1], s);
            unfilled[s] = width(s) - 1 + ordering.counts()[first[s + 1] - 1];
            rows[s] = new int[unfilled[s]];
            for (int column = first[s]; column < first[s + 1] - 1; column++) {
                rows[s][--unfilled[s]] = column;
            }
        }
        // The last column of a supernode has every row that the others have below it.
        ordering.tree().forEachEntry((row, column) -> {
            int s = supernodeOf[column];
            if (first[s + 1] - 1 == column) {
                rows[s][--unfilled[s]] = row;
            }
        });

        entryColumn = new int[pattern.entries()];
        entryPlace = new int[pattern.entries()];
        int[] place = EliminationTree.inverse(order);
        for (int j = 0; j < n; j++) {
            for (int entry = pattern.start(j); entry < pattern.start(j + 1); entry++) {
                int i = pattern.row(entry);
                int column = Math.min(place[i], place[j]);
                entryColumn[entry] = column;
                entryPlace[entry] = search(rows[supernodeOf[column]], Math.max(place[i], place[j]));
            }
        }
    }

    private static int search(int[] descending, int row) {
        int low = 0;
        int high = descending.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (descending[middle] > row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns a new workspace for matrices of this pattern. */
    public Factor newFactor() {
        return new SupernodalCholesky(this);
    }

    /** Returns the number of entries in L, without the zeros that pad its supernodes. */
    public long entries() {
        return entries;
    }

    /** Returns about how many floating-point operations one factorisation takes. */
    public double operations() {
        return operations;
    }

    int tallest() {
        return Arrays.stream(rows).mapToInt(r -> r.length).max().orElse(0);
    }

    int width(int supernode) {
        return first[supernode + 1] - first[supernode];
    }

    /** Returns zeroed storage in the shape of L. */
    double[][] newColumns() {
        double[][] columns = new double[order.length][];
        Arrays.setAll(columns, j -> new double[rows[supernodeOf[j]].length - (j - first[supernodeOf[j]])]);
        return columns;
    }

    /** Finds where {@code source[0..last]} stand among the rows of the supernode with column {@code source[last]}. */
    void locate(int[] source, int last, int[] places) {
        int[] targetRows = rows[supernodeOf[source[last]]];
        int place = 0;
        for (int i = 0; i <= last; i++) {
            while (targetRows[place] != source[i]) {
                place++;
            }
            places[i] = place;
        }
    }
}
