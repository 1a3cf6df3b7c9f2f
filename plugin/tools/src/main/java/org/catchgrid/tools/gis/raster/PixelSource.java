package org.catchgrid.tools.gis.raster;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;

/** The bands, from 0, of an open raster file. Faults in the content are thrown as input exceptions. */
interface PixelSource extends Closeable {
    /** The side of a square that has about as many pixels as are held at once. */
    int BLOCK_SIDE = 2048;

    int columns();

    int rows();

    default int bands() {
        return 1;
    }

    /** Tells whether the file has one more band, which is taken for a mask. */
    default boolean hasAlpha() {
        return false;
    }

    /** Returns the months or years for which each band holds, if the file has a time axis. */
    default List<List<RasterTime>> times() {
        return List.of();
    }

    /** Returns how much it is cheap to read together: by default, whole rows. */
    default Dimension block() {
        return new Dimension(columns(), Math.max(1, BLOCK_SIDE * BLOCK_SIDE / columns()));
    }

    /** Returns the map from (column, row), counted from the outer corner of the first pixel, to (x, y). */
    AffineTransform placement();

    /** Tells whether the placement is in km, whatever the unit of the coordinate system is. */
    default boolean inKilometres() {
        return false;
    }

    /** Returns the coordinate system that the file itself declares, if any. */
    @Nullable
    Crs crs();

    /** Returns what the file itself says of a band's values. */
    BandCoding coding(int band);

    /** Tells whether values are stored in single precision, so that NoData must be rounded alike. */
    boolean singlePrecision();

    /** Reads the stored values of a window, row by row. NaN marks a gap that the coding does not. */
    double[] read(int band, Rectangle window) throws IOException;
}
