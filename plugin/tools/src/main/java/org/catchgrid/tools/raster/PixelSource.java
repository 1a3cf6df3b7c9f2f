package org.catchgrid.tools.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.Closeable;
import java.io.IOException;
import org.catchgrid.tools.crs.Crs;
import org.jspecify.annotations.Nullable;

/** The first band of an open raster file. Faults in the content are thrown as input exceptions. */
interface PixelSource extends Closeable {
    /** About how many pixels to hold at once. */
    int BLOCK_PIXELS = 1 << 22;

    int columns();

    int rows();

    /** Returns how many columns it is cheap to read together: all of them, unless the file is tiled. */
    int blockColumns();

    /** Returns the map from (column, row), counted from the outer corner of the first pixel, to (x, y). */
    AffineTransform placement();

    /** Returns the coordinate system that the file itself declares, if any. */
    @Nullable
    Crs crs();

    /** Returns what the file itself says of its values. */
    BandCoding coding();

    /** Tells whether values are stored in single precision, so that NoData must be rounded alike. */
    boolean singlePrecision();

    /** Reads the stored values of a window, row by row. */
    double[] read(Rectangle window) throws IOException;
}
