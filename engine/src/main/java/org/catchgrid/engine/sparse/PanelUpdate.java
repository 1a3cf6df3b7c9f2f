package org.catchgrid.engine.sparse;

/**
 * Subtracts the outer products of some finished columns from later ones. A target is named by its last row {@code r}:
 * {@code target[i] -= Σ column[k][r] × column[k][i]} for i up to r. One lane owns it.
 */
final class PanelUpdate {
    private final Products products;
    private final double[][] columns;
    private final double[] weights;
    private final double[] otherWeights;

    PanelUpdate(Products products, double[][] columns) {
        this.products = products;
        this.columns = columns;
        weights = new double[columns.length];
        otherWeights = new double[columns.length];
    }

    /** Updates one target by the columns in {@code [first, end)}. */
    void subtract(int first, int end, double[] target, int last) {
        for (int k = first; k < end; k++) {
            weights[k] = columns[k][last];
        }
        products.subtract(new Products.Block(columns, first, end, 0, last + 1), target, weights);
    }

    /** Updates some targets that follow each other, each one row shorter than the one before. */
    void subtract(int first, int end, double[][] targets, int from, int to, int lastOfFirst) {
        int t = from;
        for (; t + 2 <= to; t += 2) {
            int last = lastOfFirst - (t - from);
            double corner = 0;
            for (int k = first; k < end; k++) {
                weights[k] = columns[k][last];
                otherWeights[k] = columns[k][last - 1];
                corner += weights[k] * weights[k];
            }
            targets[t][last] -= corner;
            products.subtract(
                    new Products.Block(columns, first, end, 0, last),
                    targets[t],
                    weights,
                    targets[t + 1],
                    otherWeights);
        }
        if (t < to) {
            subtract(first, end, targets[t], lastOfFirst - (t - from));
        }
    }
}
