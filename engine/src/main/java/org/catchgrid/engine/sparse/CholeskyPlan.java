package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The symbolic part of a sparse Cholesky factorisation: the ordering, and the shape of L. It is immutable, so threads
 * share one plan and each take their own {@link #newFactor() factor}.
 *
 * <p>A <em>supernode</em> is a run of columns of L that have the same rows below their common diagonal block.
 */
public final class CholeskyPlan {
    /** The original index of each column of L. */
    final int[] order;

    /** The first column of each supernode, and then the number of columns. */
    final int[] first;

    final int[] supernodeOf;

    /** Each supernode's rows, ascending, beginning with its own columns. */
    final int[][] rows;

    /** For each entry of the pattern, its column of L and its place among that column's rows. */
    final int[] entryColumn;

    final int[] entryPlace;

    private final long entries;
    private final double operations;

    /** Orders and analyses a pattern. */
    public CholeskyPlan(SymmetricPattern pattern) {
        int n = pattern.size();
        int[][] neighbours = pattern.neighbours();
        int[] byDegree = MinimumDegree.order(pattern);
        order = Arrays.stream(new EliminationTree(neighbours, byDegree).postorder())
                .map(j -> byDegree[j])
                .toArray();
        EliminationTree tree = new EliminationTree(neighbours, order);
        int[] counts = new int[n];
        tree.forEachEntry((row, column) -> counts[column]++);
        entries = Arrays.stream(counts).asLongStream().sum();
        operations = Arrays.stream(counts)
                .mapToDouble(count -> (double) count * count)
                .sum();

        first = IntStream.rangeClosed(0, n)
                .filter(j -> j == 0 || j == n || tree.parent(j - 1) != j || counts[j - 1] != counts[j] + 1)
                .toArray();
        supernodeOf = new int[n];
        rows = new int[first.length - 1][];
        for (int s = 0; s < rows.length; s++) {
            Arrays.fill(supernodeOf, first[s], first[s + 1], s);
            rows[s] = new int[counts[first[s]]];
        }
        int[] filled = new int[rows.length];
        tree.forEachEntry((row, column) -> {
            int s = supernodeOf[column];
            if (first[s] == column) {
                rows[s][filled[s]++] = row;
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
                entryPlace[entry] = Arrays.binarySearch(rows[supernodeOf[column]], Math.max(place[i], place[j]));
            }
        }
    }

    /** Returns a new workspace for matrices of this pattern. */
    public Factor newFactor() {
        return new SupernodalCholesky(this);
    }

    /** Returns the number of entries in L. */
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

    /** Returns zeroed storage in the shape of L: each column is as long as its supernode is tall. */
    double[][] newColumns() {
        return Arrays.stream(supernodeOf)
                .mapToObj(s -> new double[rows[s].length])
                .toArray(double[][]::new);
    }

    /**
     * Finds where {@code source[from..]} stand among the rows of the supernode that holds column {@code source[from]}.
     */
    void locate(int[] source, int from, int[] places) {
        int target = supernodeOf[source[from]];
        int[] targetRows = rows[target];
        int place = source[from] - first[target];
        for (int i = from; i < source.length; i++) {
            while (targetRows[place] != source[i]) {
                place++;
            }
            places[i] = place;
        }
    }
}
