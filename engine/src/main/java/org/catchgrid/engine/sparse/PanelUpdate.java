package org.catchgrid.engine.sparse;

/**
 * Subtracts the outer products of some finished columns from later ones. A target is named by its last row {@code r}:
 * {@code target[i] -= Σ column[k][r] × column[k][i]} for i up to r. One lane owns it.
 */
final class PanelUpdate {
    private final double[][] columns;
    private final double[] weights;

    PanelUpdate(double[][] columns) {
        this.columns = columns;
        weights = new double[columns.length];
    }

    /** Updates one target by the columns in {@code [first, end)}. */
    void subtract(int first, int end, double[] target, int last) {
        for (int k = first; k < end; k++) {
            weights[k] = columns[k][last];
        }
        PlainProducts.subtract(new PlainProducts.Block(columns, first, end, 0, last + 1), target, weights);
    }

    /** Updates some targets that follow each other, each one row shorter than the one before. */
    void subtract(int first, int end, double[][] targets, int from, int to, int lastOfFirst) {
        for (int t = from; t < to; t++) {
            subtract(first, end, targets[t], lastOfFirst - (t - from));
        }
    }
}
