package org.catchgrid.engine.sparse;

import java.util.Arrays;

/**
 * The entries of {@code Z = (L Lᵀ)⁻¹} where L has entries, by Takahashi's recurrence from the last column back:
 * {@code Z[i, j] = δ[i, j] / L[j, j]² - Σ Z[i, k] L[k, j] / L[j, j]} over {@code k > j}. It needs no entry outside L's
 * shape.
 */
final class SelectedInverse {
    private final CholeskyPlan plan;
    private final double[][] factor;
    private final double[][] inverse;

    /** Z among the rows of the current supernode, with both triangles filled. */
    private final double[][] front;

    private final double[] weights;
    private final int[] places;

    SelectedInverse(CholeskyPlan plan, double[][] factor) {
        this.plan = plan;
        this.factor = factor;
        inverse = plan.newColumns();
        int tallest = plan.tallest();
        front = new double[tallest][tallest];
        weights = new double[tallest];
        places = new int[tallest];
    }

    /** Returns Z at the entries of the analysed pattern. */
    double[] values() {
        for (int s = plan.rows.length - 1; s >= 0; s--) {
            int[] rows = plan.rows[s];
            int width = plan.first[s + 1] - plan.first[s];
            gather(rows, width);
            for (int j = width - 1; j >= 0; j--) {
                invertColumn(rows[j], j, rows.length);
            }
        }
        double[] values = new double[plan.entryColumn.length];
        Arrays.setAll(values, entry -> inverse[plan.entryColumn[entry]][plan.entryPlace[entry]]);
        return values;
    }

    private void gather(int[] rows, int width) {
        for (int j = width; j < rows.length; j++) {
            if (plan.supernodeOf[rows[j]] != plan.supernodeOf[rows[j - 1]]) {
                plan.locate(rows, j, places);
            }
            double[] source = inverse[rows[j]];
            for (int i = j; i < rows.length; i++) {
                front[j][i] = source[places[i]];
                front[i][j] = source[places[i]];
            }
        }
    }

    private void invertColumn(int column, int j, int height) {
        double[] l = factor[column];
        double[] z = inverse[column];
        int below = height - j - 1;
        for (int k = 0; k < below; k++) {
            weights[k] = l[j + 1 + k] / l[j];
        }
        DenseKernels.subtractCombination(z, j + 1, height, front, j + 1, weights, below);
        z[j] = 1 / (l[j] * l[j]);
        for (int k = 0; k < below; k++) {
            z[j] -= weights[k] * z[j + 1 + k];
        }
        for (int i = j; i < height; i++) {
            front[j][i] = z[i];
            front[i][j] = z[i];
        }
    }
}
