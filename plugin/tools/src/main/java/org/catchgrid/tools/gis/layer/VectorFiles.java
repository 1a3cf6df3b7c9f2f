package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Notes;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV, Excel, shapefile, GeoJSON and GeoPackage files, by extension. Nothing is written to them or beside them.
 */
public final class VectorFiles {
    private VectorFiles() {}

    /** Tells whether a file's extension, in any case, is one that {@link #read} knows. The file is not opened. */
    public static boolean canRead(Path file) {
        return format(file) != null;
    }

    /**
     * Reads a layer. Its table's source is the file's name.
     *
     * @param layer the table of a GeoPackage, the sheet of a workbook or the member of a zip file; ignored for other
     *     formats
     * @throws InputException if the file is missing, damaged or of another kind
     */
    public static VectorLayer read(Path file, @Nullable String layer, FormatHints hints, Notes notes) {
        ReadRequest reading = new ReadRequest(layer, hints, notes);
        try {
            VectorLayer read = require(file).read(file, reading);
            return new VectorLayer(TextColumnParser.read(read.table(), reading), read.geometries(), read.crs());
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** Reads a layer that needs no hints, such as one that was written here. */
    public static VectorLayer read(Path file, @Nullable String layer) {
        return read(file, layer, FormatHints.NONE, new Notes());
    }

    /**
     * Returns the names of a layer's columns. Only the header is read, except in GeoJSON, which has none.
     *
     * @throws InputException as {@link #read} does
     */
    public static List<String> fields(Path file, @Nullable String layer) {
        try {
            return require(file).fields(file, new ReadRequest(layer, FormatHints.NONE, new Notes()));
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    static VectorFormat require(Path file) {
        InputFiles.require(file);
        VectorFormat format = format(file);
        if (format == null) {
            throw new InputException(InputFiles.name(file) + " is not a kind of table or vector layer that can be read."
                    + " Save it as .csv, .xlsx, .shp, .geojson or .gpkg.");
        }
        return format;
    }

    private static @Nullable VectorFormat format(Path file) {
        return switch (InputFiles.extension(file)) {
            case "csv", "txt", "tsv" -> new CsvFormat();
            case "xlsx", "xlsm" -> new WorkbookFormat();
            case "zip" -> new ZipFormat();
            case "shp" -> new ShapefileFormat();
            case "geojson", "json" -> new GeoJsonFormat();
            case "gpkg" -> new GeoPackageFormat();
            default -> null;
        };
    }
}
