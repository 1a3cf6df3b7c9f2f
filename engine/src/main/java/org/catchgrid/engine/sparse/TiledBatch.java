package org.catchgrid.engine.sparse;

import static org.catchgrid.engine.sparse.Tiles.AREA;
import static org.catchgrid.engine.sparse.Tiles.SIDE;

import java.util.Arrays;

/** Vectors laid out as the rows of strips, so that solving with a tiled factor is a product of matrices. */
final class TiledBatch {
    private final TilePlan plan;
    private final TilePanel[] panels;
    private final double[][] factor;
    private final int count;

    /** The length of a strip, which has a column for every slot. */
    private final int length;

    /** Two strips in each array. */
    private final double[][] pairs;

    TiledBatch(TilePlan plan, double[][] factor, double[][] vectors, int[] slots) {
        this.plan = plan;
        this.factor = factor;
        panels = plan.layout.panels;
        count = vectors.length;
        length = plan.layout.size() * SIDE;
        pairs = new double[(Tiles.covering(count) + 1) / 2][2 * length];
        for (int v = 0; v < count; v++) {
            put(vectors[v], slots, pairs[v / (2 * SIDE)], start(v));
        }
    }

    private int start(int vector) {
        return vector / SIDE % 2 * length + vector % SIDE;
    }

    private static void put(double[] vector, int[] slots, double[] pair, int start) {
        for (int i = 0; i < slots.length; i++) {
            pair[start + slots[i] * SIDE] = vector[i];
        }
    }

    double[][] vectors() {
        double[][] vectors = new double[count][];
        Arrays.setAll(vectors, v -> get(pairs[v / (2 * SIDE)], start(v)));
        return vectors;
    }

    private double[] get(double[] pair, int start) {
        int[] slots = plan.layout.slots;
        double[] vector = new double[slots.length];
        for (int i = 0; i < slots.length; i++) {
            vector[i] = pair[start + slots[i] * SIDE];
        }
        return vector;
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
            for (double[] x : pairs) {
                plan.products.subtract(x, first, first + length, l, panel.strip(strip), depth, x, row, row + length);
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
