package org.catchgrid.engine.sparse;

import java.util.function.IntUnaryOperator;

/** Vectors turned so that each of their places is an array, which makes a solve by columns a product of matrices. */
final class ColumnBatch {
    private final ColumnPlan plan;
    private final double[][] columns;
    private final int count;

    /** For each column of L, what the vectors have in its place. */
    private final double[][] values;

    /** The same for each row of the current supernode. */
    private final double[][] near;

    /** Takes the values for column j from place {@code source(j)} of each vector. */
    ColumnBatch(ColumnPlan plan, double[][] columns, double[][] vectors, IntUnaryOperator source) {
        this.plan = plan;
        this.columns = columns;
        count = vectors.length;
        values = new double[columns.length][];
        for (int j = 0; j < columns.length; j++) {
            values[j] = across(vectors, source.applyAsInt(j));
        }
        near = new double[plan.tallest()][];
    }

    /** Returns the vectors in the matrix's own order. */
    double[][] vectors() {
        int[] places = EliminationTree.inverse(plan.order);
        double[][] original = new double[places.length][];
        for (int i = 0; i < places.length; i++) {
            original[i] = values[places[i]];
        }
        double[][] vectors = new double[count][];
        for (int v = 0; v < count; v++) {
            vectors[v] = across(original, v);
        }
        return vectors;
    }

    private static double[] across(double[][] arrays, int place) {
        double[] picked = new double[arrays.length];
        for (int i = 0; i < arrays.length; i++) {
            picked[i] = arrays[i][place];
        }
        return picked;
    }

    /** Replaces each x by {@code L⁻¹ x}. */
    void forward() {
        double[] weights = new double[columns.length];
        for (int s = 0; s < plan.rows.length; s++) {
            for (int i = plan.rows[s].length - 1; i >= 0; i--) {
                forward(s, i, weights);
            }
        }
    }

    private void forward(int s, int i, double[] weights) {
        int row = plan.rows[s][i];
        int end = Math.min(row, plan.first[s + 1]);
        for (int k = plan.first[s]; k < end; k++) {
            weights[k] = columns[k][i];
        }
        PlainProducts.subtract(new PlainProducts.Block(values, plan.first[s], end, 0, count), values[row], weights);
        if (row < plan.first[s + 1]) {
            DenseKernels.scale(values[row], count, 1 / columns[row][i]);
        }
    }

    /** Replaces each x by {@code L⁻ᵀ x}. */
    void backward() {
        for (int s = plan.rows.length - 1; s >= 0; s--) {
            backward(s);
        }
    }

    private void backward(int s) {
        int[] rows = plan.rows[s];
        for (int i = 0; i < rows.length; i++) {
            near[i] = values[rows[i]];
        }
        for (int j = plan.first[s + 1] - 1; j >= plan.first[s]; j--) {
            int last = columns[j].length - 1;
            PlainProducts.subtract(new PlainProducts.Block(near, 0, last, 0, count), values[j], columns[j]);
            DenseKernels.scale(values[j], count, 1 / columns[j][last]);
        }
    }
}
