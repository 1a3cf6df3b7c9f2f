package org.catchgrid.tools.gis.raster;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads a raster at scattered positions, a block at a time, and of each block only the window that they need. */
final class RasterSampler {
    /** Reads the real values of a window, row by row, with NaN at the gaps. */
    interface Pixels {
        double[] read(Rectangle window) throws IOException;
    }

    private final PixelSource source;
    private final AffineTransform placement;
    private final boolean geographic;

    RasterSampler(PixelSource source, AffineTransform placement, boolean geographic) {
        this.source = source;
        this.placement = placement;
        this.geographic = geographic;
    }

    /** Tells whether the raster covers any ground. */
    boolean placed() {
        double determinant = placement.getDeterminant();
        return determinant != 0
                && Double.isFinite(determinant + placement.getTranslateX() + placement.getTranslateY())
                && source.columns() > 0
                && source.rows() > 0;
    }

    double[] sample(Pixels pixels, double[] x, double[] y, Interpolation how) throws IOException {
        double[] values = new double[x.length];
        Arrays.fill(values, Double.NaN);
        double[] columns = new double[x.length];
        double[] rows = new double[x.length];
        Dimension size = source.block();
        Map<Long, IntStream.Builder> blocks = new TreeMap<>();
        for (int i = 0; i < x.length; i++) {
            if (locate(x[i], y[i], i, columns, rows)
                    || (geographic
                            && (locate(x[i] - 360, y[i], i, columns, rows)
                                    || locate(x[i] + 360, y[i], i, columns, rows)))) {
                long block = ((long) ((int) rows[i] / size.height) << Integer.SIZE) + (int) columns[i] / size.width;
                blocks.computeIfAbsent(block, unused -> IntStream.builder()).add(i);
            }
        }
        for (IntStream.Builder block : blocks.values()) {
            int[] points = block.build().toArray();
            Window window = read(pixels, points, columns, rows);
            for (int i : points) {
                values[i] = how == Interpolation.NEAREST
                        ? window.at((int) columns[i], (int) rows[i])
                        : window.bilinear(columns[i], rows[i]);
            }
        }
        return values;
    }

    /** Stores a position in pixels from the raster's corner, and tells whether it is on the raster or its edge. */
    private boolean locate(double x, double y, int i, double[] columns, double[] rows) {
        double east = x - placement.getTranslateX();
        double north = y - placement.getTranslateY();
        double column =
                snapped((east * placement.getScaleY() - north * placement.getShearX()) / placement.getDeterminant());
        double row =
                snapped((north * placement.getScaleX() - east * placement.getShearY()) / placement.getDeterminant());
        columns[i] = Math.min(column, Math.nextDown((double) source.columns()));
        rows[i] = Math.min(row, Math.nextDown((double) source.rows()));
        return column >= 0 && column <= source.columns() && row >= 0 && row <= source.rows();
    }

    /** Logbook positions are round and often lie on pixel edges, where rounding error must not pick the side. */
    private static double snapped(double pixels) {
        double edge = Math.rint(pixels);
        return Math.abs(pixels - edge) < 1e-9 ? edge : pixels;
    }

    private Window read(Pixels pixels, int[] points, double[] columns, double[] rows) throws IOException {
        Rectangle box = new Rectangle((int) columns[points[0]], (int) rows[points[0]], 0, 0);
        for (int i : points) {
            box.add((int) columns[i], (int) rows[i]);
        }
        Rectangle withNeighbours = new Rectangle(box.x - 1, box.y - 1, box.width + 3, box.height + 3)
                .intersection(new Rectangle(source.columns(), source.rows()));
        return new Window(withNeighbours, pixels.read(withNeighbours));
    }

    private record Window(Rectangle box, double[] values) {
        double at(int column, int row) {
            return box.contains(column, row) ? values[(row - box.y) * box.width + column - box.x] : Double.NaN;
        }

        double bilinear(double column, double row) {
            if (Double.isNaN(at((int) column, (int) row))) {
                return Double.NaN;
            }
            // Pixel centres lie at half-integers.
            int left = (int) Math.floor(column - 0.5);
            int top = (int) Math.floor(row - 0.5);
            double sum = 0;
            double weights = 0;
            for (int r = top; r <= top + 1; r++) {
                for (int c = left; c <= left + 1; c++) {
                    double value = at(c, r);
                    if (!Double.isNaN(value)) {
                        double weight = (1 - Math.abs(column - 0.5 - c)) * (1 - Math.abs(row - 0.5 - r));
                        sum += weight * value;
                        weights += weight;
                    }
                }
            }
            return sum / weights;
        }
    }
}
