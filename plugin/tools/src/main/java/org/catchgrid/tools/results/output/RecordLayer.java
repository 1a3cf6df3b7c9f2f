package org.catchgrid.tools.results.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.GeoPackageWriter;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.StyleFiles;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.records.RecordSheet;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Some rows of a layer of records, ready to be written.
 *
 * @param stem the files' name without an ending
 * @param lead columns that go before the sheet's, where no format will cut them off
 */
public record RecordLayer(String stem, RecordSheet sheet, int[] rows, Table lead) {
    private static final int MOST_SHAPEFILE_FIELDS = 255;

    /**
     * Names a layer's files. A further layer's name ends in its number, since the name that the user gave it may not
     * suit a file.
     */
    public static String stem(String kind, int layer) {
        return layer == 0 ? kind : kind + "_" + (layer + 1);
    }

    /** Starts with no leading columns. */
    public static RecordLayer of(String stem, RecordSheet sheet, int[] rows) {
        return new RecordLayer(stem, sheet, rows, sheet.table().withoutColumns().select(rows));
    }

    /** Adds a leading column, under a name that the sheet does not use. */
    public RecordLayer led(String name, Column column) {
        return new RecordLayer(stem, sheet, rows, lead.plus(RecordSheet.freeName(sheet.table(), name), column));
    }

    private Table table(int mostColumns) {
        Table table = lead;
        for (int c = 0;
                c
                        < Math.min(
                                sheet.table().names().size(),
                                mostColumns - lead.names().size());
                c++) {
            table = table.plus(
                    sheet.table().names().get(c), sheet.table().column(c).select(rows));
        }
        return table;
    }

    /** Writes every column as CSV, and returns the file's name. */
    public String writeTable(Path folder) throws IOException {
        return writeTable(folder.resolve(stem + ".csv"), table(Integer.MAX_VALUE));
    }

    public static String writeTable(Path file, Table table) throws IOException {
        CsvOutput.write(
                file,
                table.names(),
                IntStream.range(0, table.size())
                        .mapToObj(row -> IntStream.range(0, table.names().size())
                                .mapToObj(c -> table.column(c).text(row))
                                .toList()));
        return String.valueOf(file.getFileName());
    }

    /** Writes every column as a GeoPackage in the records' own system, and returns the file's name. */
    public String writeGeoPackage(Path folder) throws IOException {
        GeoPackageWriter.write(
                folder.resolve(stem + ".gpkg"),
                stem,
                points(table(Integer.MAX_VALUE), sheet.given().select(rows)));
        return stem + ".gpkg";
    }

    /** Writes a shapefile for the map, styled by the first leading column. */
    public Outcome.Layer writeMap(Path folder, MapFrame frame, String title, Scale scale, boolean visible)
            throws IOException {
        Path file = Path.of(stem + ".shp");
        String field = lead.names().get(0);
        ShapefileWriter.write(
                folder.resolve(file),
                points(table(MOST_SHAPEFILE_FIELDS), frame.place(sheet.sites().select(rows))));
        StyleFiles.writeForVector(folder.resolve(file), title, field, false, scale);
        return new Outcome.Layer(title, Control.Shape.POINTS, file, field, scale, frame.epsg(), visible);
    }

    /** A record with no position is a feature with no shape. */
    private static VectorLayer points(Table table, Sites sites) {
        GeometryFactory factory = new GeometryFactory();
        return new VectorLayer(
                table,
                IntStream.range(0, sites.size())
                        .<Geometry>mapToObj(row -> sites.known(row)
                                ? factory.createPoint(new Coordinate(sites.x()[row], sites.y()[row]))
                                : factory.createPoint())
                        .toList(),
                sites.crs());
    }
}
