package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.OptionalInt;

/** {@code P M Pᵀ = L Lᵀ}, by supernodes: each is factorised as a dense panel and then subtracted from later columns. */
final class SupernodalCholesky implements Factor {
    /** A pivot this small beside its original diagonal entry is rounding noise: the matrix is singular. */
    private static final double SMALLEST_RELATIVE_PIVOT = 1e-14;

    private final CholeskyPlan plan;
    private final double[][] columns;
    private final double[] diagonal;
    private final SchurUpdate update;

    SupernodalCholesky(CholeskyPlan plan) {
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
            update.subtract(s);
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
                DenseKernels.subtractProducts(column, last, columns, block, j);
                if (!(column[last] > SMALLEST_RELATIVE_PIVOT * Math.abs(diagonal[j]))) {
                    return j;
                }
                DenseKernels.scale(column, column.length, 1 / Math.sqrt(column[last]));
            }
            if (blockEnd < end) {
                updateRestOfPanel(block, blockEnd, end);
            }
        }
        return -1;
    }

    private void updateRestOfPanel(int block, int blockEnd, int end) {
        int groups = DenseKernels.groups(end - blockEnd);
        double operations = 2.0 * (blockEnd - block) * (end - blockEnd) * columns[(blockEnd + end) / 2].length;
        Lanes.run(Lanes.count(groups, operations), groups, (lane, group) -> {
            int from = blockEnd + group * DenseKernels.GROUP;
            for (int j = from; j < Math.min(end, from + DenseKernels.GROUP); j++) {
                DenseKernels.subtractProducts(columns[j], columns[j].length - 1, columns, block, blockEnd);
            }
        });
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
        for (int s = 0; s < plan.rows.length; s++) {
            int[] rows = plan.rows[s];
            for (int j = plan.first[s]; j < plan.first[s + 1]; j++) {
                double[] column = columns[j];
                int last = column.length - 1;
                double value = z[j] / column[last];
                z[j] = value;
                if (value != 0) {
                    for (int i = 0; i < last; i++) {
                        z[rows[i]] -= value * column[i];
                    }
                }
            }
        }
        return z;
    }

    @Override
    public double[] backward(double[] z) {
        double[] permuted = new double[columns.length];
        double[] x = new double[columns.length];
        for (int s = plan.rows.length - 1; s >= 0; s--) {
            int[] rows = plan.rows[s];
            for (int j = plan.first[s + 1] - 1; j >= plan.first[s]; j--) {
                double[] column = columns[j];
                int last = column.length - 1;
                double sum = z[j];
                for (int i = 0; i < last; i++) {
                    sum -= column[i] * permuted[rows[i]];
                }
                permuted[j] = sum / column[last];
                x[plan.order[j]] = permuted[j];
            }
        }
        return x;
    }

    @Override
    public double[] selectedInverse() {
        return new SelectedInverse(plan, columns).values();
    }
}
