package org.catchgrid.engine.sparse;

/**
 * A <em>tile</em> is 8 by 8 numbers, stored by columns, so that a column fills the widest vector of any processor.
 * Tiles side by side form a <em>strip</em>: eight rows, in which column k starts at 8k.
 */
final class Tiles {
    static final int SIDE = 8;
    static final int AREA = SIDE * SIDE;

    private Tiles() {}

    /** Returns how many tiles it takes to cover a number of rows or columns. */
    static int covering(int count) {
        return (count + SIDE - 1) / SIDE;
    }

    /** Returns the place in a tile of its jth diagonal entry. */
    static int diagonal(int j) {
        return j * (SIDE + 1);
    }

    static void transpose(double[] source, int from, double[] target, int to) {
        for (int j = 0; j < SIDE; j++) {
            int row = from + j;
            int column = to + j * SIDE;
            target[column] = source[row];
            target[column + 1] = source[row + SIDE];
            target[column + 2] = source[row + 2 * SIDE];
            target[column + 3] = source[row + 3 * SIDE];
            target[column + 4] = source[row + 4 * SIDE];
            target[column + 5] = source[row + 5 * SIDE];
            target[column + 6] = source[row + 6 * SIDE];
            target[column + 7] = source[row + 7 * SIDE];
        }
    }

    /** Copies a tile's lower triangle over its upper one. */
    static void mirror(double[] tile, int at) {
        for (int j = 1; j < SIDE; j++) {
            for (int i = 0; i < j; i++) {
                tile[at + j * SIDE + i] = tile[at + i * SIDE + j];
            }
        }
    }

    /** Sets {@code x = L⁻¹ x}, for the lower triangle L of a tile. */
    static void solve(double[] l, int at, double[] x, int from) {
        for (int j = 0; j < SIDE; j++) {
            double value = x[from + j] / l[at + diagonal(j)];
            x[from + j] = value;
            for (int i = j + 1; i < SIDE; i++) {
                x[from + i] -= l[at + j * SIDE + i] * value;
            }
        }
    }

    /** Sets {@code x = L⁻ᵀ x}, for the lower triangle L of a tile. */
    static void solveTransposed(double[] l, int at, double[] x, int from) {
        for (int i = SIDE - 1; i >= 0; i--) {
            double value = x[from + i] / l[at + diagonal(i)];
            x[from + i] = value;
            for (int j = 0; j < i; j++) {
                x[from + j] -= l[at + j * SIDE + i] * value;
            }
        }
    }

    /** Sets {@code y -= A x}, for a strip A of {@code depth} columns. */
    static void subtractProduct(double[] a, int at, int depth, double[] x, int from, double[] y, int to) {
        double y0 = y[to];
        double y1 = y[to + 1];
        double y2 = y[to + 2];
        double y3 = y[to + 3];
        double y4 = y[to + 4];
        double y5 = y[to + 5];
        double y6 = y[to + 6];
        double y7 = y[to + 7];
        for (int k = 0; k < depth; k++) {
            int column = at + k * SIDE;
            double weight = x[from + k];
            y0 -= a[column] * weight;
            y1 -= a[column + 1] * weight;
            y2 -= a[column + 2] * weight;
            y3 -= a[column + 3] * weight;
            y4 -= a[column + 4] * weight;
            y5 -= a[column + 5] * weight;
            y6 -= a[column + 6] * weight;
            y7 -= a[column + 7] * weight;
        }
        y[to] = y0;
        y[to + 1] = y1;
        y[to + 2] = y2;
        y[to + 3] = y3;
        y[to + 4] = y4;
        y[to + 5] = y5;
        y[to + 6] = y6;
        y[to + 7] = y7;
    }

    /** Sets {@code y -= Aᵀ x}, for a strip A of {@code depth} columns. */
    static void subtractTransposed(double[] a, int at, int depth, double[] x, int from, double[] y, int to) {
        double x0 = x[from];
        double x1 = x[from + 1];
        double x2 = x[from + 2];
        double x3 = x[from + 3];
        double x4 = x[from + 4];
        double x5 = x[from + 5];
        double x6 = x[from + 6];
        double x7 = x[from + 7];
        for (int k = 0; k < depth; k++) {
            int column = at + k * SIDE;
            double low = (a[column] * x0 + a[column + 1] * x1) + (a[column + 2] * x2 + a[column + 3] * x3);
            double high = (a[column + 4] * x4 + a[column + 5] * x5) + (a[column + 6] * x6 + a[column + 7] * x7);
            y[to + k] -= low + high;
        }
    }
}
