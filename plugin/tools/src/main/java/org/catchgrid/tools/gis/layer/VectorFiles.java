package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Notes;
import org.jspecify.annotations.Nullable;

/** Reads tables and vector layers, by their extensions. Nothing is written to the files or beside them. */
public final class VectorFiles {
    private static final Set<String> PRIMARY =
            Set.of("csv", "txt", "tsv", "xlsx", "xlsm", "zip", "shp", "geojson", "json", "gpkg");

    private VectorFiles() {}

    /**
     * Tells whether a file is of a kind in which data are usually kept. Programs differ in the layers and fields that
     * they make of the other kinds that can be read, such as KML.
     */
    public static boolean isPrimary(Path file) {
        return PRIMARY.contains(InputFiles.extension(file));
    }

    /** Tells whether a file's extension, in any case, is one that {@link #read} knows. The file is not opened. */
    public static boolean canRead(Path file) {
        return format(file) != null;
    }

    /**
     * Reads a layer. Its table's source is the file's name.
     *
     * @param layer the table of a GeoPackage, the sheet of a workbook, the folder of a KML file, the kind of GPX
     *     feature or the member of a zip file; ignored for other formats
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
     * Returns the names of a layer's columns. Only the header is read, except where the format has none, or must be
     * unpacked.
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
        String path = file.toString().replace('\\', '/');
        Optional<InputException> unread =
                UnreadFormats.refusal(path.replaceFirst("(?i)\\.gz$", ""), InputFiles.name(file) + " is");
        if (unread.isPresent() && Files.exists(file)) {
            throw unread.get();
        }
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
            case "csv", "txt", "tsv", "dat" -> new CsvFormat();
            case "xlsx", "xlsm", "xls", "ods" -> new WorkbookFormat();
            case "dbf" -> new DbfFormat();
            case "kml", "kmz" -> new KmlFormat();
            case "gpx" -> new GpxFormat();
            case "gz" -> isWhole(GzipFormat.inner(file)) ? new GzipFormat() : null;
            case "zip" -> new ZipFormat();
            case "shp" -> new ShapefileFormat();
            case "geojson", "json" -> new GeoJsonFormat();
            case "gpkg" -> new GeoPackageFormat();
            default -> null;
        };
    }

    /** Under gzip a shapefile would lack its other parts, and an archive could nest without end. */
    private static boolean isWhole(Path unpacked) {
        return !Set.of("shp", "gz", "zip").contains(InputFiles.extension(unpacked)) && canRead(unpacked);
    }
}
