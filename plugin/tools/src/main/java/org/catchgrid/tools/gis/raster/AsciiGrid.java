package org.catchgrid.tools.gis.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;

/** An ESRI ASCII grid. Opening it counts the values and notes where each row starts; only windows are then parsed. */
final class AsciiGrid implements PixelSource {
    private enum Key {
        NCOLS,
        NROWS,
        XLLCORNER,
        YLLCORNER,
        XLLCENTER,
        YLLCENTER,
        CELLSIZE,
        DX,
        DY,
        NODATA_VALUE;

        static Optional<Key> of(String word) {
            String bare = word.replace("\ufeff", "");
            return Arrays.stream(values())
                    .filter(key -> key.name().equalsIgnoreCase(bare))
                    .findFirst();
        }
    }

    /** What the format takes for NoData when the header does not say. */
    private static final double DEFAULT_NO_DATA = -9999;

    private final Map<Key, Double> header = new EnumMap<>(Key.class);
    private final FileChannel channel;
    private final String source;
    private final int columns;
    private final long[] rowStarts;

    /** Takes over an open file. */
    AsciiGrid(FileChannel channel, String source) throws IOException {
        this.channel = channel;
        this.source = source;
        AsciiWords words = new AsciiWords(channel, 0);
        boolean more = words.next();
        for (Optional<Key> key = Key.of(words.text()); key.isPresent(); key = Key.of(words.text())) {
            words.next();
            header.put(key.get(), BandCoding.number(words.text(), source));
            more = words.next();
        }
        columns = count(Key.NCOLS);
        int rows = count(Key.NROWS);
        long expected = (long) columns * rows;
        if (expected > channel.size() / 2) {
            throw InputFiles.damaged(source, "it is too short for " + rows + " rows of " + columns + " values");
        }
        rowStarts = new long[rows];
        long found = 0;
        for (; more; more = words.next()) {
            if (found < expected && found % columns == 0) {
                rowStarts[(int) (found / columns)] = words.start();
            }
            found++;
        }
        if (found != expected) {
            throw InputFiles.damaged(source, "it holds " + found + " values, not " + rows + " rows of " + columns);
        }
    }

    /** Tells whether a file begins as such a grid does. ArcGIS often names one .txt. */
    static boolean startsWithHeader(FileChannel channel) throws IOException {
        AsciiWords words = new AsciiWords(channel, 0);
        return words.next() && Key.of(words.text()).isPresent();
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public int rows() {
        return rowStarts.length;
    }

    @Override
    public AffineTransform placement() {
        double width = value(header.containsKey(Key.DX) ? Key.DX : Key.CELLSIZE);
        double height = value(header.containsKey(Key.DY) ? Key.DY : Key.CELLSIZE);
        double west = header.containsKey(Key.XLLCENTER) ? value(Key.XLLCENTER) - width / 2 : value(Key.XLLCORNER);
        double south = header.containsKey(Key.YLLCENTER) ? value(Key.YLLCENTER) - height / 2 : value(Key.YLLCORNER);
        return new AffineTransform(width, 0, 0, -height, west, south + rows() * height);
    }

    @Override
    public @Nullable Crs crs() {
        return null;
    }

    @Override
    public BandCoding coding(int band) {
        return BandCoding.plain(header.getOrDefault(Key.NODATA_VALUE, DEFAULT_NO_DATA));
    }

    /** Grids exported from floats often spell NoData with different digits in the header and in the rows. */
    @Override
    public boolean singlePrecision() {
        return true;
    }

    @Override
    public double[] read(int band, Rectangle window) throws IOException {
        double[] values = new double[window.width * window.height];
        for (int row = 0; row < window.height; row++) {
            AsciiWords words = new AsciiWords(channel, rowStarts[window.y + row]);
            String place = source + ", row " + (window.y + row + 1);
            for (int column = -window.x; column < window.width; column++) {
                words.next();
                if (column >= 0) {
                    values[row * window.width + column] = BandCoding.number(words.text(), place);
                }
            }
        }
        return values;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private double value(Key key) {
        Double value = header.get(key);
        if (value == null) {
            throw new InputException(source + " is not an ESRI ASCII grid: its header has no "
                    + key.name().toLowerCase(Locale.ROOT) + ". Export it again, or as a GeoTIFF.");
        }
        return value;
    }

    private int count(Key key) {
        double value = value(key);
        if (!(value >= 1 && value <= Integer.MAX_VALUE && value == Math.rint(value))) {
            throw InputFiles.damaged(source, key.name().toLowerCase(Locale.ROOT) + " is not a count");
        }
        return (int) value;
    }
}
