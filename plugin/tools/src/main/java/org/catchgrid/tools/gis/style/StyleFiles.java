package org.catchgrid.tools.gis.style;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.catchgrid.tools.base.input.InputFiles;

/** Writes a scale beside a layer's file, as a .sld and as a .qml with the same classes, in place of any that exist. */
public final class StyleFiles {
    private static final int SHAPE_TYPE_POSITION = 32;

    private StyleFiles() {}

    /** Styles a raster. QGIS alone puts a pixel that exactly equals a bound in the class below. */
    public static void writeForRaster(Path tif, String title, Scale scale) throws IOException {
        write(tif, Sld.raster(title, scale), Qml.raster(title, scale));
    }

    /**
     * Styles a shapefile by a numeric field. Polygons in which it is blank get a grey class of their own.
     *
     * @param field as it is spelt in the file; may be empty for a scale of one band
     * @param polygons false for lines, or for points if the shapefile is already written and holds points
     */
    public static void writeForVector(Path shp, String title, String field, boolean polygons, Scale scale)
            throws IOException {
        Symbol symbol = polygons ? Symbol.FILL : holdsPoints(shp) ? Symbol.MARKER : Symbol.LINE;
        write(shp, Sld.vector(title, field, symbol, scale), Qml.vector(title, field, symbol, scale));
    }

    private static boolean holdsPoints(Path shp) throws IOException {
        if (!Files.isRegularFile(shp) || !InputFiles.extension(shp).equals("shp")) {
            return false;
        }
        try (InputStream in = Files.newInputStream(shp)) {
            byte[] header = in.readNBytes(SHAPE_TYPE_POSITION + 1);
            // Types 1 and 8 are points and multipoints.
            return header.length > SHAPE_TYPE_POSITION
                    && (header[SHAPE_TYPE_POSITION] == 1 || header[SHAPE_TYPE_POSITION] == 8);
        }
    }

    private static void write(Path layer, String sld, String qml) throws IOException {
        Files.writeString(InputFiles.withExtension(layer, "sld"), sld);
        Files.writeString(InputFiles.withExtension(layer, "qml"), qml);
    }
}
