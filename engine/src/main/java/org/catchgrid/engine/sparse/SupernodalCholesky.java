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
    private final double[] weights;
    private final double[] update;
    private final int[] places;

    SupernodalCholesky(CholeskyPlan plan) {
        this.plan = plan;
        columns = plan.newColumns();
        diagonal = new double[columns.length];
        int tallest = plan.tallest();
        weights = new double[tallest];
        update = new double[tallest];
        places = new int[tallest];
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
            updateLaterColumns(s);
        }
        return OptionalInt.empty();
    }

    private double pivot(int column) {
        return columns[column][column - plan.first[plan.supernodeOf[column]]];
    }

    private int factorisePanel(int s) {
        int first = plan.first[s];
        int height = plan.rows[s].length;
        for (int j = 0; j < plan.first[s + 1] - first; j++) {
            double[] column = columns[first + j];
            subtractProducts(column, first, j, j, height);
            if (!(column[j] > SMALLEST_RELATIVE_PIVOT * Math.abs(diagonal[first + j]))) {
                return first + j;
            }
            double scale = 1 / Math.sqrt(column[j]);
            for (int i = j; i < height; i++) {
                column[i] *= scale;
            }
        }
        return -1;
    }

    private void updateLaterColumns(int s) {
        int[] rows = plan.rows[s];
        int first = plan.first[s];
        int width = plan.first[s + 1] - first;
        for (int j = width; j < rows.length; j++) {
            if (plan.supernodeOf[rows[j]] != plan.supernodeOf[rows[j - 1]]) {
                plan.locate(rows, j, places);
            }
            Arrays.fill(update, j, rows.length, 0);
            subtractProducts(update, first, width, j, rows.length);
            double[] target = columns[rows[j]];
            for (int i = j; i < rows.length; i++) {
                target[places[i]] += update[i];
            }
        }
    }

    /** Sets {@code target[i] -= Σ L[i, k] L[j, k]} for i from j on, over {@code count} columns k of one supernode. */
    private void subtractProducts(double[] target, int first, int count, int j, int height) {
        for (int k = 0; k < count; k++) {
            weights[k] = columns[first + k][j];
        }
        DenseKernels.subtractCombination(target, j, height, columns, first, weights, count);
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
            for (int j = 0; j < plan.first[s + 1] - plan.first[s]; j++) {
                double[] column = columns[rows[j]];
                double value = z[rows[j]] / column[j];
                z[rows[j]] = value;
                if (value != 0) {
                    for (int i = j + 1; i < rows.length; i++) {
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
            for (int j = plan.first[s + 1] - plan.first[s] - 1; j >= 0; j--) {
                double[] column = columns[rows[j]];
                double sum = z[rows[j]];
                for (int i = j + 1; i < rows.length; i++) {
                    sum -= column[i] * permuted[rows[i]];
                }
                permuted[rows[j]] = sum / column[j];
                x[plan.order[rows[j]]] = permuted[rows[j]];
            }
        }
        return x;
    }

    @Override
    public double[] selectedInverse() {
        return new SelectedInverse(plan, columns).values();
    }
}
