package org.catchgrid.tools.gis.raster;

/** How a raster is read at a position. */
public enum Interpolation {
    /** The value of the pixel that holds the position. */
    NEAREST,

    /** The distance-weighted mean of the four pixel centres around the position, leaving out any with no data. */
    BILINEAR
}
