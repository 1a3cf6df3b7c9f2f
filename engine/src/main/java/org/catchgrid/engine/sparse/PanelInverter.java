package org.catchgrid.engine.sparse;

import static org.catchgrid.engine.sparse.Tiles.AREA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds one panel of {@code Z = (L Lᵀ)⁻¹} from the later ones. {@code Z L = L⁻ᵀ}, which is zero below the diagonal, so
 * each strip of Z follows by substitution from the last column back (Takahashi's recurrence). One lane owns it.
 */
final class PanelInverter {
    /** Copying a tile takes about as long as a product with this many more columns of tiles would. */
    private static final int WIDTH_OF_A_COPY = 2;

    private final TilePlan plan;
    private final TilePanel[] panels;
    private final TransposedPanel transposed;
    private final TileTriangle triangle = new TileTriangle();

    /** Z in each panel, in the shape of L. Only the current panel and those on its way to the root need be there. */
    private final double[][] inverse;

    /** Z in the current panel's own rows: a whole strip for each, with a tile for every strip of the panel. */
    private final double[] ownRows;

    /** {@code [i][j]}, for strips {@code j <= i} below the current diagonal block, is where Z has their tile. */
    private final int[][] places;

    /** For each such strip j, the array that has it. */
    private final double[][] holders;

    /** For each lane, room for two strips. */
    private final List<double[]> pairs = new ArrayList<>();

    PanelInverter(TilePlan plan, double[][] inverse) {
        this.plan = plan;
        this.inverse = inverse;
        panels = plan.layout.panels;
        transposed = new TransposedPanel(plan);
        ownRows = new double[plan.largest * AREA];
        places = new int[plan.tallest][];
        Arrays.setAll(places, i -> new int[i + 1]);
        holders = new double[plan.tallest][];
    }

    /** Returns about how many operations a panel takes. */
    static double operations(TilePanel panel) {
        return 2.0 * AREA * Tiles.SIDE * panel.height() * panel.height() * (panel.width() + WIDTH_OF_A_COPY);
    }

    /** Finds Z in a panel, on so many lanes, and writes its entries of the pattern among the values. */
    void invert(int p, double[] l, int lanes, double[] values) {
        transposed.set(panels[p], l);
        locate(panels[p]);
        invertBelow(panels[p], inverse[p], lanes);
        invertBlock(panels[p], l, inverse[p]);
        pick(inverse[p], plan.places[p], plan.entries[p], values);
    }

    private static void pick(double[] z, int[] places, int[] entries, double[] values) {
        for (int e = 0; e < entries.length; e++) {
            values[entries[e]] = z[places[e]];
        }
    }

    private void locate(TilePanel panel) {
        int[] rows = panel.rows();
        for (int j = panel.width(); j < rows.length; j++) {
            int p = plan.layout.panelOf[rows[j]];
            TilePanel holder = panels[p];
            holders[j] = inverse[p];
            int column = rows[j] - holder.rows()[0];
            int strip = column;
            for (int i = j; i < rows.length; i++) {
                while (holder.rows()[strip] != rows[i]) {
                    strip++;
                }
                places[i][j] = holder.tile(strip, column);
            }
        }
    }

    /** The strips below the diagonal block do not depend on each other, so lanes share them. */
    private void invertBelow(TilePanel panel, double[] z, int lanes) {
        int count = (panel.height() - panel.width() + 1) / 2;
        while (pairs.size() < lanes) {
            pairs.add(new double[2 * plan.tallest * AREA]);
        }
        Lanes.run(lanes, count, (lane, pair) -> invertPair(panel, panel.width() + 2 * pair, pairs.get(lane), z));
    }

    private void invertPair(TilePanel panel, int first, double[] x, double[] z) {
        int count = Math.min(2, panel.height() - first);
        int length = panel.height() * AREA;
        for (int k = 0; k < count; k++) {
            gather(panel, first + k, x, k * length);
        }
        transposed.solve(x, 0, (count - 1) * length);
        for (int k = 0; k < count; k++) {
            System.arraycopy(x, k * length, z, panel.strip(first + k), panel.width() * AREA);
            for (int column = 0; column < panel.width(); column++) {
                Tiles.transpose(x, k * length + column * AREA, ownRows, column * length + (first + k) * AREA);
            }
        }
    }

    /** Makes a strip of Z as far as it is known, with zeros in the panel's own columns. */
    private void gather(TilePanel panel, int i, double[] x, int start) {
        Arrays.fill(x, start, start + panel.width() * AREA, 0);
        for (int j = panel.width(); j <= i; j++) {
            System.arraycopy(holders[j], places[i][j], x, start + j * AREA, AREA);
        }
        for (int j = i + 1; j < panel.height(); j++) {
            Tiles.transpose(holders[i], places[j][i], x, start + j * AREA);
        }
    }

    private void invertBlock(TilePanel panel, double[] l, double[] z) {
        int width = panel.width();
        int length = panel.height() * AREA;
        for (int column = width - 1; column >= 0; column--) {
            int offset = column * AREA;
            for (int i = column; i < width; i++) {
                Arrays.fill(ownRows, i * length + offset, i * length + offset + AREA, 0);
            }
            for (int i = column + 1; i < width; i += 2) {
                transposed.solve(ownRows, i * length, Math.min(i + 1, width - 1) * length, column);
            }
            int own = column * length;
            for (int i = column + 1; i < width; i++) {
                Tiles.transpose(ownRows, i * length + offset, ownRows, own + i * AREA);
            }
            // On the diagonal the right-hand side is not zero, but the tile's own L⁻ᵀ.
            for (int j = 0; j < Tiles.SIDE; j++) {
                ownRows[own + offset + Tiles.diagonal(j)] = 1;
            }
            triangle.forward(l, panel.tile(column, column));
            plan.products.divide(ownRows, own + offset, triangle);
            transposed.solve(ownRows, own, own, column);
            Tiles.mirror(ownRows, own + offset);
        }
        for (int i = 0; i < width; i++) {
            System.arraycopy(ownRows, i * length, z, panel.strip(i), (i + 1) * AREA);
        }
    }
}
