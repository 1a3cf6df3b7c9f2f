package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.OptionalInt;

/** {@code P M Pᵀ = L Lᵀ}, by supernodes: each is factorised as a dense panel and then subtracted from later columns. */
final class SupernodalCholesky implements Factor {
    private final ColumnPlan plan;
    private final double[][] columns;
    private final double[] diagonal;
    private final SchurUpdate update;

    SupernodalCholesky(ColumnPlan plan) {
        this.plan = plan;
        columns = plan.newColumns();
        diagonal = new double[columns.length];
        update = new SchurUpdate(plan, columns);
    }

    @Override
    public OptionalInt factorise(double[] values) {
        for (double[] column : columns) {
            Arrays.fill(column, 0);
        }
        for (int entry = 0; entry < values.length; entry++) {
            columns[plan.entryColumn[entry]][plan.entryPlace[entry]] = values[entry];
        }
        Arrays.setAll(diagonal, this::pivot);
        for (int s = 0; s < plan.rows.length; s++) {
            int failed = factorisePanel(s);
            if (failed >= 0) {
                return OptionalInt.of(plan.order[failed]);
            }
            update.beyond(s);
        }
        return OptionalInt.empty();
    }

    private double pivot(int column) {
        return columns[column][columns[column].length - 1];
    }

    /** Returns the column that failed, or -1. */
    private int factorisePanel(int s) {
        int end = plan.first[s + 1];
        for (int block = plan.first[s]; block < end; block += DenseKernels.DEPTH) {
            int blockEnd = Math.min(end, block + DenseKernels.DEPTH);
            for (int j = block; j < blockEnd; j++) {
                double[] column = columns[j];
                int last = column.length - 1;
                if (j > block) {
                    update.withinBlock(block, j);
                }
                if (!(column[last] > DenseKernels.pivotFloor(diagonal[j]))) {
                    return j;
                }
                DenseKernels.scale(column, column.length, 1 / Math.sqrt(column[last]));
            }
            if (blockEnd < end) {
                update.withinSupernode(block, blockEnd, end);
            }
        }
        return -1;
    }

    @Override
    public double logDeterminant() {
        double sum = 0;
        for (int j = 0; j < columns.length; j++) {
            sum += Math.log(pivot(j));
        }
        return 2 * sum;
    }

    @Override
    public double[] forward(double[] b) {
        double[] z = Vectors.select(b, plan.order);
        double[] near = new double[plan.tallest()];
        for (int s = 0; s < plan.rows.length; s++) {
            forward(s, z, near);
        }
        return z;
    }

    /** A supernode's share of the vector is gathered once, so that its columns are plain dense loops. */
    private void forward(int s, double[] z, double[] near) {
        int[] rows = plan.rows[s];
        for (int i = 0; i < rows.length; i++) {
            near[i] = z[rows[i]];
        }
        for (int j = plan.first[s]; j < plan.first[s + 1]; j++) {
            double[] column = columns[j];
            int last = column.length - 1;
            near[last] /= column[last];
            if (near[last] != 0) {
                DenseKernels.subtractMultiple(near, 0, last, column, near[last]);
            }
        }
        for (int i = 0; i < rows.length; i++) {
            z[rows[i]] = near[i];
        }
    }

    @Override
    public double[] backward(double[] z) {
        double[] permuted = Arrays.copyOf(z, columns.length);
        double[] near = new double[plan.tallest()];
        for (int s = plan.rows.length - 1; s >= 0; s--) {
            backward(s, permuted, near);
        }
        double[] x = new double[columns.length];
        for (int j = 0; j < x.length; j++) {
            x[plan.order[j]] = permuted[j];
        }
        return x;
    }

    private void backward(int s, double[] x, double[] near) {
        int[] rows = plan.rows[s];
        for (int i = 0; i < rows.length; i++) {
            near[i] = x[rows[i]];
        }
        for (int j = plan.first[s + 1] - 1; j >= plan.first[s]; j--) {
            double[] column = columns[j];
            int last = column.length - 1;
            near[last] = (near[last] - DenseKernels.dot(column, near, last)) / column[last];
            x[j] = near[last];
        }
    }

    @Override
    public double[][] backward(double[][] z) {
        return Batches.map(z, plan.entries(), some -> {
            ColumnBatch batch = new ColumnBatch(plan, columns, some, j -> j);
            batch.backward();
            return batch.vectors();
        });
    }

    @Override
    public double[][] solve(double[][] b) {
        return Batches.map(b, plan.entries(), some -> {
            ColumnBatch batch = new ColumnBatch(plan, columns, some, j -> plan.order[j]);
            batch.forward();
            batch.backward();
            return batch.vectors();
        });
    }

    @Override
    public double[] selectedInverse() {
        return plan.inverses.lend(inverse -> inverse.values(columns));
    }
}
