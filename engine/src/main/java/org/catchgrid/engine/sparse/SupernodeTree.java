package org.catchgrid.engine.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Supernodes that are wide enough for {@link Tiles}, with every subtree contiguous. Any child may be merged into its
 * parent, as Ashcraft and Grimes do, and a supernode is then treated as dense, so its members may be in any order.
 *
 * @param members the original indices in each supernode
 * @param below the original indices of the rows below each one's diagonal block
 * @param parents each one's parent, or -1
 */
record SupernodeTree(int[][] members, int[][] below, int[] parents) {
    /** Reading and writing the tiles that a supernode updates takes as long as this many more columns would. */
    private static final double COLUMNS_PER_UPDATE = 16;

    /** Solves wait for memory, so a stored number costs as much as this many operations for each factorisation. */
    private static final double OPERATIONS_PER_ENTRY = 100;

    /** About this many rows of zeros fill up the tiles below a supernode. */
    private static final double PADDING = 50;

    static SupernodeTree of(int[][] neighbours, Ordering ordering) {
        int n = neighbours.length;
        int[] into = merge(ordering);
        int[] tops = IntStream.range(0, n).filter(j -> into[j] == j).toArray();
        int[] owner = new int[n];
        int[] widths = new int[tops.length];
        int[] order = ordering.order();
        for (int j = n - 1, s = tops.length; j >= 0; j--) {
            owner[order[j]] = into[j] == j ? --s : owner[order[into[j]]];
            widths[owner[order[j]]]++;
        }
        int[][] members = Arrays.stream(widths).mapToObj(int[]::new).toArray(int[][]::new);
        for (int j = n - 1; j >= 0; j--) {
            int s = owner[order[j]];
            members[s][--widths[s]] = order[j];
        }
        int[] parents = Arrays.stream(tops)
                .map(ordering.tree()::parent)
                .map(j -> j < 0 ? -1 : owner[order[j]])
                .toArray();
        return new SupernodeTree(members, rowsBelow(neighbours, members, parents, owner), parents);
    }

    /** Returns for each column a later one in its supernode, or itself if it is the last. */
    private static int[] merge(Ordering ordering) {
        int[] counts = ordering.counts();
        int n = counts.length;
        int[] into = IntStream.range(0, n).toArray();
        int[] widths = new int[n];
        // First the runs of columns that merge with no zeros, so that each is judged as a whole.
        for (int j = 0; j < n; j++) {
            widths[j]++;
            if (ordering.tree().parent(j) == j + 1 && counts[j] == counts[j + 1] + 1) {
                into[j] = j + 1;
                widths[j + 1] = widths[j];
            }
        }
        for (int j = n - 2; j >= 0; j--) {
            into[j] = into[into[j]];
        }
        // Parents from the leaves up, and of each the children that have most of its rows first.
        List<Integer> children = IntStream.range(0, n)
                .filter(j -> into[j] == j && ordering.tree().parent(j) >= 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                j -> into[ordering.tree().parent(j)])
                        .thenComparingInt(j -> -counts[j]))
                .toList();
        int[] tops = into.clone();
        for (int child : children) {
            int parent = tops[ordering.tree().parent(child)];
            double apart = cost(widths[child], counts[child] - 1) + cost(widths[parent], counts[parent] - 1);
            if (cost(widths[child] + widths[parent], counts[parent] - 1) <= apart) {
                into[child] = parent;
                widths[parent] += widths[child];
            }
        }
        return into;
    }

    private static double cost(int columns, int rowsBelow) {
        double width = Tiles.SIDE * Tiles.covering(columns);
        double below = rowsBelow + Math.min(PADDING, rowsBelow);
        return (columns + COLUMNS_PER_UPDATE) * below * below
                + width * width * (below + width / 3)
                + OPERATIONS_PER_ENTRY * width * (below + width / 2);
    }

    /** A supernode has the later rows of its members, and those of its children. */
    private static int[][] rowsBelow(int[][] neighbours, int[][] members, int[] parents, int[] owner) {
        List<List<int[]>> sources = new ArrayList<>();
        for (int[] own : members) {
            sources.add(new ArrayList<>(
                    Arrays.stream(own).mapToObj(i -> neighbours[i]).toList()));
        }
        int[][] below = new int[members.length][];
        int[] found = new int[owner.length];
        int[] unseenBy = new int[owner.length];
        for (int s = 0; s < members.length; s++) {
            int count = 0;
            for (int[] rows : sources.get(s)) {
                for (int row : rows) {
                    if (owner[row] > s && unseenBy[row] <= s) {
                        unseenBy[row] = s + 1;
                        found[count++] = row;
                    }
                }
            }
            below[s] = Arrays.copyOf(found, count);
            if (parents[s] >= 0) {
                sources.get(parents[s]).add(below[s]);
            }
        }
        return below;
    }
}
