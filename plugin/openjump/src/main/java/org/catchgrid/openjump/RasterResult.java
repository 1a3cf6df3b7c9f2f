package org.catchgrid.openjump;

import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.Raster;
import org.catchgrid.host.StyledLayer;
import org.locationtech.jts.geom.Envelope;
import org.openjump.core.ccordsys.utils.SRSInfo;
import org.openjump.core.rasterimage.RasterImageIO;
import org.openjump.core.rasterimage.RasterImageLayer;
import org.openjump.core.rasterimage.RasterSymbology;

/** Makes a styled raster layer from a result file. */
final class RasterResult {
    static final String INTERVALS = "INTERVALS";

    private RasterResult() {}

    static LoadedLayer read(StyledLayer result) throws Exception {
        String file = result.file().toAbsolutePath().toString();
        Envelope extent = RasterImageIO.getGeoReferencing(file, true, RasterImageIO.getImageDimensions(file));
        // A ramp's legend would show the data's range, whatever the colours stand for.
        RasterSymbology symbology = new RasterSymbology(INTERVALS);
        LegendClasses.forRaster(result.legend(), maximum(RasterImageIO.loadRasterData(file, null)))
                .forEach(symbology::addColorMapEntry);
        return project -> {
            RasterImageLayer layer = new RasterImageLayer(result.name(), project, file, null, extent);
            layer.setSrsInfo(new SRSInfo().setCode(Integer.toString(result.epsg())));
            try {
                layer.setSymbology(symbology);
            } catch (NoninvertibleTransformException e) {
                throw new IllegalStateException(e);
            }
            if (!result.visible()) {
                HiddenRasters.hide(layer);
            }
            return layer;
        };
    }

    private static double maximum(Raster cells) {
        double maximum = Double.NEGATIVE_INFINITY;
        double[] row = new double[cells.getWidth()];
        for (int y = 0; y < cells.getHeight(); y++) {
            for (double value : cells.getSamples(cells.getMinX(), cells.getMinY() + y, row.length, 1, 0, row)) {
                if (value > maximum && value != LegendClasses.NO_DATA) {
                    maximum = value;
                }
            }
        }
        return maximum;
    }
}
