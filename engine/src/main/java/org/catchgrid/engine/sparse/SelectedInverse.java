package org.catchgrid.engine.sparse;

import java.util.Arrays;

/**
 * The entries of {@code Z = (L Lᵀ)⁻¹} where L has entries, by Takahashi's recurrence from the last column back:
 * {@code Z[i, j] = δ[i, j] / L[j, j]² - Σ Z[i, k] L[k, j] / L[j, j]} over {@code k > j}. It needs no entry outside L's
 * shape.
 *
 * <p>Columns are taken a block at a time, so that most of the sum is one matrix product, which threads share by rows.
 * Rows are counted from the bottom of the supernode, as they are stored.
 */
final class SelectedInverse {
    /** Shorter loops spend their time starting and stopping; longer ones push the sources out of the cache. */
    private static final int LONGEST_STRIP = 1024;

    /** Copying an entry into both triangles of the front takes about as long as this many operations. */
    private static final double OPERATIONS_PER_COPY = 20;

    /** This many columns of the front stay in the first-level cache while a group is copied across them. */
    private static final int TILE = 64;

    private final ColumnPlan plan;
    private final double[][] inverse;

    /** Z among the rows of the current supernode, with both triangles filled. */
    private final double[][] front;

    SelectedInverse(ColumnPlan plan) {
        this.plan = plan;
        inverse = plan.newColumns();
        int tallest = plan.tallest();
        front = new double[tallest][tallest];
    }

    /** Returns Z at the entries of the analysed pattern. */
    double[] values(double[][] factor) {
        int[] previous = {};
        for (int s = plan.rows.length - 1; s >= 0; s--) {
            int[] rows = plan.rows[s];
            int below = rows.length - plan.width(s);
            // Neighbouring supernodes mostly end in the same rows, and the front already holds those.
            gather(s, Arrays.mismatch(rows, previous), below);
            previous = rows;
            for (int done = below; done < rows.length; done += DenseKernels.GROUP) {
                invertBlock(factor, rows, done, Math.min(rows.length, done + DenseKernels.GROUP));
            }
        }
        double[] values = new double[plan.entryColumn.length];
        Arrays.setAll(values, entry -> inverse[plan.entryColumn[entry]][plan.entryPlace[entry]]);
        return values;
    }

    private void gather(int s, int held, int below) {
        int groups = DenseKernels.groups(below - held);
        int lanes = Lanes.count(groups, OPERATIONS_PER_COPY * (below - held) * (below + held) / 2);
        Lanes.run(lanes, groups, (lane, group) -> {
            int to = below - group * DenseKernels.GROUP;
            gatherGroup(plan.rows[s], plan.places[s], Math.max(held, to - DenseKernels.GROUP), to);
        });
    }

    private void gatherGroup(int[] rows, int[][] places, int from, int to) {
        for (int j = to - 1; j >= from; j--) {
            int[] place = places[j];
            double[] source = inverse[rows[j]];
            double[] target = front[j];
            for (int i = 0; i < from; i++) {
                target[i] = source[place[i]];
            }
            for (int i = from; i <= j; i++) {
                target[i] = source[place[i]];
                front[i][j] = target[i];
            }
        }
        mirror(from, to);
    }

    /** Copies what a group of columns has below its diagonal block into the other triangle. */
    private void mirror(int from, int to) {
        for (int start = 0; start < from; start += TILE) {
            int stop = Math.min(from, start + TILE);
            for (int j = from; j < to; j++) {
                double[] source = front[j];
                for (int i = start; i < stop; i++) {
                    front[i][j] = source[i];
                }
            }
        }
    }

    /** Extends the front from its first {@code done} rows and columns to its first {@code end}. */
    private void invertBlock(double[][] factor, int[] rows, int done, int end) {
        int lanes = Lanes.count(DenseKernels.groups(done), 2.0 * done * done * (end - done));
        // Each entry gets the same sums in the same order, however the rows are split.
        int strips = lanes * (1 + done / (lanes * LONGEST_STRIP));
        Lanes.run(lanes, strips, (lane, strip) -> {
            multiplyStrip(factor, rows, done, end, done * strip / strips, done * (strip + 1) / strips);
        });
        for (int j = done; j < end; j++) {
            finishColumn(factor[rows[j]], rows[j], done, j);
        }
        mirror(done, end);
    }

    /** Finds the block's entries in rows {@code [from, to)}, which lie below it, and puts them in the front. */
    private void multiplyStrip(double[][] factor, int[] rows, int done, int end, int from, int to) {
        for (int j = done; j < end; j++) {
            Arrays.fill(front[j], from, to, 0);
        }
        for (int k = 0; k < done; k += DenseKernels.DEPTH) {
            PlainProducts.Block block =
                    new PlainProducts.Block(front, k, Math.min(done, k + DenseKernels.DEPTH), from, to);
            for (int j = done; j < end; j++) {
                PlainProducts.subtract(block, front[j], factor[rows[j]]);
            }
        }
        for (int j = done; j < end; j++) {
            double[] l = factor[rows[j]];
            double[] z = front[j];
            PlainProducts.subtract(new PlainProducts.Block(front, done, j, from, to), z, l);
            double scale = 1 / l[j];
            for (int i = from; i < to; i++) {
                z[i] *= scale;
            }
        }
    }

    /** Finds a column's entries within its block, and stores the whole column. */
    private void finishColumn(double[] l, int column, int done, int j) {
        double[] z = front[j];
        double scale = 1 / l[j];
        for (int i = done; i < j; i++) {
            z[i] = -scale * DenseKernels.dot(front[i], l, j);
            front[i][j] = z[i];
        }
        z[j] = scale * (scale - DenseKernels.dot(z, l, j));
        System.arraycopy(z, 0, inverse[column], 0, j + 1);
    }
}
