package org.catchgrid.tools.gis.raster;

/** Which level to read, of a grid that has several. */
public sealed interface RasterLevel {
    /** The level nearest a coordinate, in the axis's own unit. An axis without coordinates is counted from 1. */
    record At(double coordinate) implements RasterLevel {}

    /** An end of a vertical axis. */
    enum End implements RasterLevel {
        SURFACE,

        /** At each pixel, the deepest level that has a value. */
        BOTTOM
    }
}
