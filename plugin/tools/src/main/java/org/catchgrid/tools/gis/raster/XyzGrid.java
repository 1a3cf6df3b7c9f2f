package org.catchgrid.tools.gis.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;

/** A grid as text, with a line for each pixel's centre, in any order. Pixels that have no line are gaps. */
final class XyzGrid implements PixelSource {
    /**
     * Scattered soundings with rounded positions lie on a very fine grid, but fill far less of it than this share. Sea
     * along a coast fills more.
     */
    private static final double LEAST_FILLED = 0.02;

    /** The evenly spaced coordinates along one direction. */
    private record Axis(double first, double step, int length) {
        /** Coordinates are printed to few digits. This is how far one may lie from its even place, in pixels. */
        private static final double UNEVENNESS = 0.2;

        /** Returns null if the coordinates are not evenly spaced, apart from whole steps that are left out. */
        static @Nullable Axis through(double[] coordinates) {
            double[] sorted = coordinates.clone();
            Arrays.sort(sorted);
            double range = sorted[sorted.length - 1] - sorted[0];
            double[] gaps = IntStream.range(1, sorted.length)
                    .mapToDouble(i -> sorted[i] - sorted[i - 1])
                    .filter(gap -> gap > 1e-7 * range)
                    .toArray();
            double least = Arrays.stream(gaps).min().orElse(Double.NaN);
            double single = Arrays.stream(gaps)
                    .filter(gap -> gap < 1.5 * least)
                    .average()
                    .orElse(Double.NaN);
            double steps =
                    Arrays.stream(gaps).map(gap -> Math.rint(gap / single)).sum();
            Axis axis = new Axis(sorted[0], range / steps, (int) steps + 1);
            return steps > 0 && Arrays.stream(sorted).allMatch(axis::holds) ? axis : null;
        }

        int index(double coordinate) {
            return (int) Math.rint((coordinate - first) / step);
        }

        private boolean holds(double coordinate) {
            return Math.abs((coordinate - first) / step - index(coordinate)) <= UNEVENNESS;
        }
    }

    private final Axis x;
    private final Axis y;
    private final double[] values;

    XyzGrid(Path file) throws IOException {
        String source = InputFiles.name(file);
        XyzLines lines = XyzLines.read(file);
        Axis east = Axis.through(lines.x());
        Axis north = Axis.through(lines.y());
        if (east == null || north == null || lines.x().length < LEAST_FILLED * east.length() * north.length()) {
            throw new InputException(source + " holds points that are not on an even grid."
                    + " Interpolate them to one in your GIS, and save it as a GeoTIFF.");
        }
        x = east;
        y = north;
        Limits.checkMemory((long) x.length() * y.length() * Double.BYTES, source);
        values = new double[Math.multiplyExact(x.length(), y.length())];
        Arrays.fill(values, Double.NaN);
        for (int i = 0; i < lines.x().length; i++) {
            int pixel = (y.length() - 1 - y.index(lines.y()[i])) * x.length() + x.index(lines.x()[i]);
            double value = lines.z()[i];
            if (!Double.isNaN(value) && !BandCoding.isUsualMark(value)) {
                if (!Double.isNaN(values[pixel]) && values[pixel] != value) {
                    throw new InputException(source + " has two values at (" + lines.x()[i] + ", " + lines.y()[i]
                            + "). Keep one for each position.");
                }
                values[pixel] = value;
            }
        }
    }

    /** Tells whether every position could be a longitude and a latitude. */
    boolean couldBeDegrees() {
        return Math.max(-x.first(), x.first() + x.step() * (x.length() - 1)) <= 360
                && Math.max(-y.first(), y.first() + y.step() * (y.length() - 1)) <= 90;
    }

    @Override
    public int columns() {
        return x.length();
    }

    @Override
    public int rows() {
        return y.length();
    }

    @Override
    public AffineTransform placement() {
        return new AffineTransform(
                x.step(), 0, 0, -y.step(), x.first() - x.step() / 2, y.first() + (y.length() - 0.5) * y.step());
    }

    @Override
    public @Nullable Crs crs() {
        return null;
    }

    @Override
    public BandCoding coding(int band) {
        return BandCoding.plain(Double.NaN);
    }

    @Override
    public boolean singlePrecision() {
        return true;
    }

    @Override
    public double[] read(int band, Rectangle window) {
        double[] part = new double[window.width * window.height];
        for (int row = 0; row < window.height; row++) {
            System.arraycopy(values, (window.y + row) * x.length() + window.x, part, row * window.width, window.width);
        }
        return part;
    }

    @Override
    public void close() {
        // The file was closed once it had been read.
    }
}
