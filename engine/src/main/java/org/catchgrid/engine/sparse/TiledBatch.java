package org.catchgrid.engine.sparse;

import static org.catchgrid.engine.sparse.Tiles.AREA;
import static org.catchgrid.engine.sparse.Tiles.SIDE;

/** Vectors laid out as the rows of strips, so that solving with a tiled factor is a product of matrices. */
final class TiledBatch {
    /** This many slots of a strip stay in the first-level cache while its eight vectors are copied. */
    private static final int STRETCH = 256;

    private final TilePlan plan;
    private final TilePanel[] panels;
    private final double[][] factor;
    private final int count;

    /** The length of a strip, which has a column for every slot. */
    private final int length;

    /** Two strips in each array. */
    private final double[][] pairs;

    /** Takes the slot for each place of the vectors. */
    TiledBatch(TilePlan plan, double[][] factor, double[][] vectors, int[] slots) {
        this.plan = plan;
        this.factor = factor;
        panels = plan.layout.panels;
        count = vectors.length;
        length = plan.layout.size() * SIDE;
        pairs = new double[(Tiles.covering(count) + 1) / 2][2 * length];
        for (int first = 0; first < count; first += SIDE) {
            for (int from = 0; from < slots.length; from += STRETCH) {
                for (int v = first; v < Math.min(count, first + SIDE); v++) {
                    scatter(vectors[v], slots, from, pairs[v / (2 * SIDE)], start(v));
                }
            }
        }
    }

    private static void scatter(double[] vector, int[] slots, int from, double[] pair, int start) {
        for (int i = from; i < Math.min(slots.length, from + STRETCH); i++) {
            pair[start + slots[i] * SIDE] = vector[i];
        }
    }

    private int start(int vector) {
        return vector / SIDE % 2 * length + vector % SIDE;
    }

    /** Returns the vectors in the matrix's own order. */
    double[][] vectors() {
        int[] slots = plan.layout.slots;
        double[][] vectors = new double[count][slots.length];
        for (int first = 0; first < count; first += SIDE) {
            for (int from = 0; from < slots.length; from += STRETCH) {
                for (int v = first; v < Math.min(count, first + SIDE); v++) {
                    gather(pairs[v / (2 * SIDE)], start(v), slots, from, vectors[v]);
                }
            }
        }
        return vectors;
    }

    private static void gather(double[] pair, int start, int[] slots, int from, double[] vector) {
        for (int i = from; i < Math.min(slots.length, from + STRETCH); i++) {
            vector[i] = pair[start + slots[i] * SIDE];
        }
    }

    /** Replaces each x by {@code L⁻¹ x}. */
    void forward() {
        TileTriangle triangle = new TileTriangle();
        for (int p = 0; p < panels.length; p++) {
            for (int strip = 0; strip < panels[p].height(); strip++) {
                forward(panels[p], factor[p], strip, triangle);
            }
        }
    }

    private void forward(TilePanel panel, double[] l, int strip, TileTriangle triangle) {
        int first = panel.rows()[0] * AREA;
        int row = panel.rows()[strip] * AREA;
        int depth = Math.min(strip * SIDE, panel.columns());
        if (depth > 0) {
            long own = Tiles.pair(first, first + length);
            for (double[] x : pairs) {
                plan.products.subtract(x, own, l, panel.strip(strip), depth, x, Tiles.pair(row, row + length));
            }
        }
        if (strip < panel.width()) {
            triangle.forward(l, panel.tile(strip, strip));
            for (double[] x : pairs) {
                plan.products.divide(x, row, triangle);
                plan.products.divide(x, row + length, triangle);
            }
        }
    }

    /** Replaces each x by {@code L⁻ᵀ x}. */
    void backward() {
        TransposedPanel transposed = new TransposedPanel(plan);
        int half = plan.tallest * AREA;
        double[] near = new double[2 * half];
        for (int p = panels.length - 1; p >= 0; p--) {
            transposed.set(panels[p], factor[p]);
            int[] rows = panels[p].rows();
            int own = panels[p].width() * AREA;
            for (double[] x : pairs) {
                for (int strip = 0; strip < rows.length; strip++) {
                    System.arraycopy(x, rows[strip] * AREA, near, strip * AREA, AREA);
                    System.arraycopy(x, length + rows[strip] * AREA, near, half + strip * AREA, AREA);
                }
                transposed.solve(near, 0, half);
                System.arraycopy(near, 0, x, rows[0] * AREA, own);
                System.arraycopy(near, half, x, length + rows[0] * AREA, own);
            }
        }
    }
}
