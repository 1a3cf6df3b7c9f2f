package org.catchgrid.tools.gis.layer;

import java.util.Locale;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;

/** Says what a file is that holds a table or a layer and is not read, and how to convert it. */
final class UnreadFormats {
    private static final String TO_GEOPACKAGE =
            "Export the layer as a GeoPackage from QGIS or ArcGIS, or with ogr2ogr.";

    private UnreadFormats() {}

    /**
     * Recognises a file by its name, or by the geodatabase that it lies in.
     *
     * @param path with slashes between its folders
     * @param subject how the message starts, as in "a.gdb is" or "a.zip holds"
     */
    static Optional<InputException> refusal(String path, String subject) {
        String name = path.toLowerCase(Locale.ROOT);
        if (name.matches("(?s).*\\.gdb(?:/(?:a\\p{XDigit}{8}\\.[^/]*|gdb|timestamps)?)?")) {
            return of(subject, "an Esri File Geodatabase", TO_GEOPACKAGE);
        }
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "parquet", "geoparquet", "feather", "arrow" ->
                of(
                        subject,
                        "a Parquet or Arrow file",
                        "Save it as CSV from R, Python or DuckDB."
                                + " If it has shapes, export it as a GeoPackage from QGIS.");
            case "mdb", "accdb" -> of(subject, "an Access database", "Export the table as .xlsx or .csv.");
            case "rds", "rda", "rdata" -> of(subject, "a file of R's own", "Save the table with write.csv().");
            case "xlsb", "numbers", "fods" -> of(subject, "a kind of spreadsheet", "Save it as .xlsx or .csv.");
            case "gml", "fgb", "mif", "topojson", "geodatabase", "sqlite", "jml" ->
                of(subject, "a kind of vector layer", TO_GEOPACKAGE);
            case "7z", "rar", "tar", "tgz", "bz2", "xz", "zst" ->
                of(subject, "a kind of archive", "Unpack it, and choose the file inside.");
            case "shx", "prj", "cpg", "sbn", "sbx", "qix" ->
                Optional.of(new InputException(subject + " only a part of a shapefile. Choose the .shp file."));
            default -> Optional.empty();
        };
    }

    /** Refuses a .json file that is in a format other than GeoJSON. */
    static InputException otherJson(String name, String format) {
        return new InputException(name + " is " + format + ", which is not read. Export it as GeoJSON or a GeoPackage"
                + " from QGIS, or with ogr2ogr."
                + (format.startsWith("Esri") ? " An ArcGIS service gives GeoJSON for f=geojson." : ""));
    }

    private static Optional<InputException> of(String subject, String kind, String remedy) {
        return Optional.of(new InputException(subject + " " + kind + ", which is not read. " + remedy));
    }
}
