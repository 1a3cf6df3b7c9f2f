package org.openjump.core.rasterimage;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;
import org.locationtech.jts.geom.Envelope;

/** The reader of raster files. */
public class RasterImageIO {
    public static native Point getImageDimensions(String file) throws Exception;

    public static native Envelope getGeoReferencing(String file, boolean lookForTfw, Point size) throws Exception;

    public static native Raster loadRasterData(String file, Rectangle subset) throws IOException;
}
