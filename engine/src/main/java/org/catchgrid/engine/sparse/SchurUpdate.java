package org.catchgrid.engine.sparse;

import java.util.ArrayList;
import java.util.List;

/**
 * Subtracts what a factorised block of columns contributes from all later columns. Each of those is updated by one
 * lane, in groups that do not depend on the lanes, so the result does not depend on the threads.
 */
final class SchurUpdate {
    /** Scattering an entry takes about as long as this many operations. */
    private static final int OPERATIONS_PER_SCATTER = 12;

    /** A supernode this narrow is scattered a column at a time, with no sum. */
    private static final int NARROW = 2;

    private final ColumnPlan plan;
    private final double[][] columns;
    private final int tallest;
    private final List<Scratch> lanes = new ArrayList<>();

    private record Scratch(PanelUpdate panel, double[][] sums) {}

    SchurUpdate(ColumnPlan plan, double[][] columns) {
        this.plan = plan;
        this.columns = columns;
        tallest = plan.tallest();
        ready(1);
    }

    private int ready(int count) {
        while (lanes.size() < count) {
            lanes.add(new Scratch(new PanelUpdate(columns), new double[DenseKernels.GROUP][tallest]));
        }
        return count;
    }

    /** Updates a column by those before it in its block. */
    void withinBlock(int block, int column) {
        lanes.get(0).panel().subtract(block, column, columns[column], columns[column].length - 1);
    }

    /** Updates the rest of a supernode by one of its blocks. */
    void withinSupernode(int block, int blockEnd, int end) {
        int groups = DenseKernels.groups(end - blockEnd);
        double operations = 2.0 * (blockEnd - block) * (end - blockEnd) * columns[(blockEnd + end) / 2].length;
        Lanes.run(ready(Lanes.count(groups, operations)), groups, (lane, group) -> {
            int from = blockEnd + group * DenseKernels.GROUP;
            int to = Math.min(end, from + DenseKernels.GROUP);
            lanes.get(lane).panel().subtract(block, blockEnd, columns, from, to, columns[from].length - 1);
        });
    }

    /** Subtracts {@code B Bᵀ} from later supernodes, where B is what one has below its diagonal block. */
    void beyond(int s) {
        int width = plan.width(s);
        int below = plan.rows[s].length - width;
        if (width <= NARROW) {
            for (int k = plan.first[s]; k < plan.first[s + 1]; k++) {
                scatterColumn(columns[k], plan.rows[s], plan.places[s]);
            }
            return;
        }
        int groups = DenseKernels.groups(below);
        int count = ready(Lanes.count(groups, (width + OPERATIONS_PER_SCATTER / 2.0) * below * below));
        // The longest columns go first, so that the lanes finish together.
        Lanes.run(
                count,
                groups,
                (lane, group) -> subtractGroup(s, below - 1 - group * DenseKernels.GROUP, lanes.get(lane)));
    }

    private void scatterColumn(double[] source, int[] rows, int[][] places) {
        for (int j = 0; j < places.length; j++) {
            double[] target = columns[rows[j]];
            int[] place = places[j];
            double weight = source[j];
            for (int i = 0; i <= j; i++) {
                target[place[i]] -= weight * source[i];
            }
        }
    }

    /** Updates the columns of a group of the supernode's rows, from a given one down. */
    private void subtractGroup(int s, int last, Scratch scratch) {
        int count = Math.min(DenseKernels.GROUP, last + 1);
        int end = plan.first[s + 1];
        for (int k = plan.first[s]; k < end; k += DenseKernels.DEPTH) {
            scratch.panel().subtract(k, Math.min(end, k + DenseKernels.DEPTH), scratch.sums(), 0, count, last);
        }
        for (int t = 0; t < count; t++) {
            int j = last - t;
            scatter(scratch.sums()[t], j + 1, columns[plan.rows[s][j]], plan.places[s][j]);
        }
    }

    /** Adds a sum to its column, and clears it for its next use. */
    private static void scatter(double[] sum, int count, double[] target, int[] places) {
        for (int i = 0; i < count; i++) {
            target[places[i]] += sum[i];
            sum[i] = 0;
        }
    }
}
