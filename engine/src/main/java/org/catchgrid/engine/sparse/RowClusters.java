package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Orders the members of each supernode so that the rows which an earlier one has among them lie together, and fill few
 * tiles. It is partition refinement: each earlier supernode, the dearest first, splits every cluster into the rows that
 * it has and those that it lacks.
 */
final class RowClusters {
    private final int[][] members;
    private final int[] owner;

    /** For each supernode, whether each place in it is the last of a cluster. */
    private final boolean[][] ends;

    private final boolean[] present;
    private final int[] spare;

    private RowClusters(int[][] unordered, int size) {
        members = Arrays.stream(unordered).map(int[]::clone).toArray(int[][]::new);
        owner = new int[size];
        ends = new boolean[members.length][];
        for (int s = 0; s < members.length; s++) {
            for (int i : members[s]) {
                owner[i] = s;
            }
            ends[s] = new boolean[members[s].length];
            ends[s][members[s].length - 1] = true;
        }
        present = new boolean[size];
        spare = new int[size];
    }

    /** Returns the members of each supernode in their new order. */
    static int[][] order(SupernodeTree tree, int size) {
        RowClusters clusters = new RowClusters(tree.members(), size);
        IntStream.range(0, tree.parents().length)
                .boxed()
                .sorted(Comparator.comparingLong(s -> -(long) tree.members()[s].length * tree.below()[s].length))
                .forEach(s -> clusters.refine(tree.below()[s]));
        return clusters.members;
    }

    private void refine(int[] rows) {
        for (int row : rows) {
            present[row] = true;
        }
        for (int row : rows) {
            if (present[row]) {
                split(members[owner[row]], ends[owner[row]]);
            }
        }
    }

    /** Splits one supernode's clusters, and clears its marks. */
    private void split(int[] rows, boolean[] last) {
        // A cluster starts with the kind of row that the one before it ended with, so that the two runs join.
        boolean leading = false;
        int start = 0;
        int kept = 0;
        int moved = 0;
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            if (present[row] == leading) {
                rows[kept++] = row;
            } else {
                spare[moved++] = row;
            }
            present[row] = false;
            if (last[i]) {
                if (moved > 0) {
                    System.arraycopy(spare, 0, rows, kept, moved);
                    leading = !leading;
                }
                if (kept > start) {
                    last[kept - 1] = true;
                }
                start = i + 1;
                kept = start;
                moved = 0;
            }
        }
    }
}
