package org.catchgrid.tools.gis.raster;

import org.catchgrid.tools.gis.crs.Crs;
import org.locationtech.jts.geom.Envelope;

/**
 * A north-up grid of pixels, in the units of its coordinate system.
 *
 * @param west the outer edge of the first column
 * @param north the outer edge of the first row
 * @param pixelHeight positive, though rows run southward
 */
public record RasterGrid(
        Crs crs, double west, double north, double pixelWidth, double pixelHeight, int columns, int rows) {
    public RasterGrid {
        if (!(pixelWidth > 0 && pixelHeight > 0 && columns > 0 && rows > 0)
                || !Double.isFinite(west + north + pixelWidth + pixelHeight)) {
            throw new IllegalArgumentException("A grid needs a finite corner and at least one pixel of positive size");
        }
    }

    /** Returns the box that it covers. */
    public Envelope extent() {
        return new Envelope(west, west + columns * pixelWidth, north - rows * pixelHeight, north);
    }
}
