package org.catchgrid.engine.sparse;

import static org.catchgrid.engine.sparse.Tiles.AREA;
import static org.catchgrid.engine.sparse.Tiles.SIDE;

import java.util.Arrays;

/**
 * A panel of L turned so that each column of tiles is a strip, for solving {@code X L = Y} from the last column back. X
 * is given as strips too, with one tile for each strip of the panel. Once it is set, any lanes may use it.
 */
final class TransposedPanel {
    private final TileProducts products;
    private final double[] strips;
    private final TileTriangle[] triangles = new TileTriangle[TileLayout.WIDEST];
    private int width;
    private int height;

    TransposedPanel(TilePlan plan) {
        products = plan.products;
        strips = new double[plan.largest * AREA];
        Arrays.setAll(triangles, column -> new TileTriangle());
    }

    void set(TilePanel panel, double[] l) {
        width = panel.width();
        height = panel.height();
        for (int strip = 0; strip < height; strip++) {
            int start = panel.strip(strip);
            for (int column = 0; column < Math.min(strip, width); column++) {
                Tiles.transpose(l, start + column * AREA, strips, (column * height + strip) * AREA);
            }
            if (strip < width) {
                triangles[strip].backward(l, start + strip * AREA);
            }
        }
    }

    /** Replaces Y by X in the panel's own columns of two strips, which hold X in the rest. */
    void solve(double[] x, int upper, int lower) {
        for (int column = width - 1; column >= 0; column--) {
            solve(x, upper, lower, column);
        }
    }

    /** Does so for one column of tiles, once those after it are done. A strip with no partner is named twice. */
    void solve(double[] x, int upper, int lower, int column) {
        int own = column * AREA;
        int known = own + AREA;
        int weights = column * height * AREA + known;
        int depth = (height - column - 1) * SIDE;
        if (depth > 0) {
            long tiles = Tiles.pair(upper + own, lower + own);
            products.subtract(x, Tiles.pair(upper + known, lower + known), strips, weights, depth, x, tiles);
        }
        products.divide(x, upper + own, triangles[column]);
        if (lower != upper) {
            products.divide(x, lower + own, triangles[column]);
        }
    }
}
