package org.catchgrid.engine.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Subtracts {@code B Bᵀ} from later columns, where B is what a factorised supernode has below its diagonal block. Each
 * later column is updated by one lane, and supernodes come in order, so the result does not depend on the threads.
 */
final class SchurUpdate {
    /** Scattering an entry takes about as long as this many operations. */
    private static final int OPERATIONS_PER_SCATTER = 12;

    private final CholeskyPlan plan;
    private final double[][] columns;
    private final int tallest;
    private final List<Scratch> lanes = new ArrayList<>();

    SchurUpdate(CholeskyPlan plan, double[][] columns) {
        this.plan = plan;
        this.columns = columns;
        tallest = plan.tallest();
        addLane();
    }

    private void addLane() {
        lanes.add(new Scratch(new double[DenseKernels.GROUP][tallest], new int[tallest]));
    }

    void subtract(int s) {
        int width = plan.width(s);
        int below = plan.rows[s].length - width;
        int groups = DenseKernels.groups(below);
        int count = Lanes.count(groups, (width + OPERATIONS_PER_SCATTER / 2.0) * below * below);
        if (count == 1 && width <= DenseKernels.DEPTH) {
            subtractSingly(s, 0, below, lanes.get(0));
            return;
        }
        while (lanes.size() < count) {
            addLane();
        }
        // The longest columns go first, so that the lanes finish together.
        Lanes.run(count, groups, (lane, group) -> {
            int to = below - group * DenseKernels.GROUP;
            int from = Math.max(0, to - DenseKernels.GROUP);
            if (width <= DenseKernels.DEPTH) {
                subtractSingly(s, from, to, lanes.get(lane));
            } else {
                subtractGroup(s, from, to, lanes.get(lane));
            }
        });
    }

    /** A narrow supernode stays in the cache as it is. */
    private void subtractSingly(int s, int from, int to, Scratch scratch) {
        double[] sum = scratch.sums()[0];
        for (int j = to - 1; j >= from; j--) {
            DenseKernels.subtractProducts(sum, j, columns, plan.first[s], plan.first[s + 1]);
            scatter(plan.rows[s], j, j == to - 1, sum, scratch.places());
        }
    }

    private void subtractGroup(int s, int from, int to, Scratch scratch) {
        int end = plan.first[s + 1];
        for (int k = plan.first[s]; k < end; k += DenseKernels.DEPTH) {
            int stop = Math.min(end, k + DenseKernels.DEPTH);
            for (int j = from; j < to; j++) {
                DenseKernels.subtractProducts(scratch.sums()[j - from], j, columns, k, stop);
            }
        }
        for (int j = to - 1; j >= from; j--) {
            scatter(plan.rows[s], j, j == to - 1, scratch.sums()[j - from], scratch.places());
        }
    }

    /** Adds a sum to column {@code rows[j]}, and clears it for its next use. */
    private void scatter(int[] rows, int j, boolean fresh, double[] sum, int[] places) {
        if (fresh || plan.supernodeOf[rows[j]] != plan.supernodeOf[rows[j + 1]]) {
            plan.locate(rows, j, places);
        }
        double[] target = columns[rows[j]];
        for (int i = 0; i <= j; i++) {
            target[places[i]] += sum[i];
        }
        Arrays.fill(sum, 0, j + 1, 0);
    }

    private record Scratch(double[][] sums, int[] places) {}
}
