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

    /** Packs the places of two tiles or strips in one number, so that the kernels' callers allocate nothing. */
    static long pair(int upper, int lower) {
        return (long) upper << Integer.SIZE | lower;
    }

    static int upper(long pair) {
        return (int) (pair >>> Integer.SIZE);
    }

    static int lower(long pair) {
        return (int) pair;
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

    /** Subtracts the sum of each column of a tile from its own entry of x. */
    static void subtractColumnSums(double[] tile, int at, double[] x, int from) {
        for (int j = 0; j < SIDE; j++) {
            int i = at + j * SIDE;
            double upper = (tile[i] + tile[i + 1]) + (tile[i + 2] + tile[i + 3]);
            double lower = (tile[i + 4] + tile[i + 5]) + (tile[i + 6] + tile[i + 7]);
            x[from + j] -= upper + lower;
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
}
