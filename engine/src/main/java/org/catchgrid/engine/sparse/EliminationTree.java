package org.catchgrid.engine.sparse;

import java.util.Arrays;

/** The elimination tree of a pattern under an ordering: a column's parent is its first row below the diagonal in L. */
final class EliminationTree {
    private final int[][] earlier;
    private final int[] parent;

    /** Builds the tree for the given order of elimination. Columns are numbered by their place in that order. */
    EliminationTree(int[][] neighbours, int[] order) {
        int n = order.length;
        int[] place = inverse(order);
        earlier = new int[n][];
        parent = new int[n];
        int[] ancestor = new int[n];
        for (int i = 0; i < n; i++) {
            earlier[i] = before(i, neighbours[order[i]], place);
            link(i, ancestor);
        }
    }

    private static int[] before(int row, int[] neighbours, int[] place) {
        int[] columns = new int[neighbours.length];
        int count = 0;
        for (int neighbour : neighbours) {
            columns[count] = place[neighbour];
            count += place[neighbour] < row ? 1 : 0;
        }
        return Arrays.copyOf(columns, count);
    }

    /** Makes a row the parent of the roots of the subtrees in which it has entries. */
    private void link(int row, int[] ancestor) {
        parent[row] = -1;
        ancestor[row] = -1;
        for (int start : earlier[row]) {
            int j = start;
            while (j >= 0 && j != row) {
                int next = ancestor[j];
                ancestor[j] = row;
                if (next < 0) {
                    parent[j] = row;
                }
                j = next;
            }
        }
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    int parent(int column) {
        return parent[column];
    }

    /** Returns the columns with every subtree contiguous. That changes no fill, and makes supernodes contiguous. */
    int[] postorder() {
        int n = parent.length;
        int[] subtree = new int[n];
        for (int j = 0; j < n; j++) {
            subtree[j]++;
            if (parent[j] >= 0) {
                subtree[parent[j]] += subtree[j];
            }
        }
        int[] order = new int[n];
        int[] free = new int[n];
        int freeForRoots = n;
        for (int j = n - 1; j >= 0; j--) {
            int end = parent[j] < 0 ? freeForRoots : free[parent[j]];
            if (parent[j] < 0) {
                freeForRoots -= subtree[j];
            } else {
                free[parent[j]] -= subtree[j];
            }
            order[end - 1] = j;
            free[j] = end - 1;
        }
        return order;
    }

    /** Visits every entry of L, diagonal included, by ascending rows. */
    void forEachEntry(EntryVisitor visitor) {
        int[] seenInRow = new int[parent.length];
        for (int i = 0; i < parent.length; i++) {
            seenInRow[i] = i;
            visitor.visit(i, i);
            for (int start : earlier[i]) {
                for (int j = start; seenInRow[j] != i; j = parent[j]) {
                    seenInRow[j] = i;
                    visitor.visit(i, j);
                }
            }
        }
    }

    interface EntryVisitor {
        void visit(int row, int column);
    }
}
