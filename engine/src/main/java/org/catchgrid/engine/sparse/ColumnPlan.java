package org.catchgrid.engine.sparse;

import java.util.Arrays;

/**
 * The shape of L with each column an array of its own, which the factors of one pattern share.
 *
 * <p>A <em>supernode</em> is a run of columns of L that have the same rows below their common diagonal block, once a
 * few zeros are stored. Columns are stored <em>from the bottom up</em> and end at their diagonal entry. A row then has
 * the same place in every column of a supernode, as {@link PlainProducts} needs, and nothing above the diagonal is
 * kept.
 */
final class ColumnPlan {
    /** The original index of each column of L. */
    final int[] order;

    /** The first column of each supernode, and then the number of columns. */
    final int[] first;

    final int[] supernodeOf;

    /** Each supernode's rows, descending, and so ending with its own columns. */
    final int[][] rows;

    /**
     * {@code [s][j][i]}, for rows {@code i <= j} below the diagonal block of supernode s, is where its row i stands in
     * the column that its row j names. Columns of one supernode share an array.
     */
    final int[][][] places;

    /** For each entry of the pattern, its column of L and its place among that column's rows. */
    final int[] entryColumn;

    final int[] entryPlace;

    final ScratchPool<SelectedInverse> inverses = new ScratchPool<>(() -> new SelectedInverse(this));

    private final int tallest;
    private final long entries;

    ColumnPlan(SymmetricPattern pattern, Ordering ordering) {
        int n = pattern.size();
        order = ordering.order();
        entries = ordering.entries();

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

        tallest = Arrays.stream(rows).mapToInt(r -> r.length).max().orElse(0);
        places = new int[rows.length][][];
        Arrays.setAll(places, s -> placesBelow(rows[s], rows[s].length - width(s), rows, supernodeOf));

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

    long entries() {
        return entries;
    }

    int tallest() {
        return tallest;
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

    private static int[][] placesBelow(int[] source, int below, int[][] rows, int[] supernodeOf) {
        int[][] places = new int[below][];
        for (int j = below - 1; j >= 0; j--) {
            int target = supernodeOf[source[j]];
            places[j] = j + 1 < below && target == supernodeOf[source[j + 1]]
                    ? places[j + 1]
                    : locate(source, j + 1, rows[target]);
        }
        return places;
    }

    /** Finds where the first of some descending rows stand among others. */
    private static int[] locate(int[] source, int count, int[] among) {
        int[] places = new int[count];
        int place = 0;
        for (int i = 0; i < count; i++) {
            while (among[place] != source[i]) {
                place++;
            }
            places[i] = place;
        }
        return places;
    }
}
