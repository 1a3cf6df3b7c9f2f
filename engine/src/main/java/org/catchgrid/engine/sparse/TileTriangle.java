package org.catchgrid.engine.sparse;

import static org.catchgrid.engine.sparse.Tiles.SIDE;

/** A diagonal tile of L, arranged for substitution in either direction. One lane owns it. */
final class TileTriangle {
    /** For each step, the reciprocal of its pivot, and then minus the multiplier for each step that follows. */
    final double[] steps = new double[Tiles.AREA];

    /** Where in a tile the column of the first step starts, and how far on that of each next one does. */
    int start;

    int stride;

    /** Prepares for {@code X L⁻ᵀ}. */
    void forward(double[] l, int at) {
        start = 0;
        stride = SIDE;
        for (int j = 0; j < SIDE; j++) {
            int pivot = at + Tiles.diagonal(j);
            steps[j * SIDE] = 1 / l[pivot];
            for (int i = 1; i < SIDE - j; i++) {
                steps[j * SIDE + i] = -l[pivot + i];
            }
        }
    }

    /** Prepares for {@code X L⁻¹}. */
    void backward(double[] l, int at) {
        start = Tiles.AREA - SIDE;
        stride = -SIDE;
        for (int j = 0; j < SIDE; j++) {
            int pivot = at + Tiles.diagonal(SIDE - 1 - j);
            steps[j * SIDE] = 1 / l[pivot];
            for (int i = 1; i < SIDE - j; i++) {
                steps[j * SIDE + i] = -l[pivot - i * SIDE];
            }
        }
    }
}
