package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes GeoPackages of one layer, in two dimensions and without a spatial index. */
public final class GeoPackageWriter {
    private static final int BATCH_ROWS = 10_000;

    private GeoPackageWriter() {}

    /**
     * Writes a layer in place of any file at the path. Field names are kept, but numbered where they differ only in
     * case. Columns of whole numbers become integer fields. If single and multi-part shapes of one kind are mixed, all
     * are written as multi-part. A table with rows but no geometries becomes an attribute table.
     */
    public static void write(Path gpkg, String layerName, VectorLayer layer) throws IOException {
        Sqlite.delete(gpkg);
        try (Connection database = Sqlite.open(gpkg)) {
            database.setAutoCommit(false);
            GeoPackageTable layout = layout(layerName, layer, GeoPackageSchema.create(database, layer.crs()));
            List<Geometry> geometries = layer.geometries();
            if (types(geometries).size() > 1 && types(multiPart(geometries)).size() == 1) {
                geometries = multiPart(geometries);
            }
            List<String> types = types(geometries);
            String type = types.size() == 1 ? types.get(0) : "GEOMETRY";
            Envelope box = new Envelope();
            geometries.forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
            GeoPackageSchema.run(database, create(layout, layer.table(), type));
            GeoPackageSchema.register(database, layout, type, box);
            insert(database, layout, layer.table(), geometries);
            database.commit();
        } catch (SQLException e) {
            Sqlite.delete(gpkg);
            throw new IOException(gpkg + " cannot be written: " + e.getMessage(), e);
        }
    }

    /** The user's fields are named first, so on a clash it is the key or geometry column that is renamed. */
    private static GeoPackageTable layout(String name, VectorLayer layer, int srsId) {
        FieldNames names = new FieldNames(Integer.MAX_VALUE);
        List<String> fields = layer.table().names().stream().map(names::claim).toList();
        boolean plain = layer.geometries().isEmpty() && layer.table().size() > 0;
        return new GeoPackageTable(name, fields, names.claim("fid"), plain ? null : names.claim("geom"), srsId);
    }

    private static List<String> types(List<Geometry> geometries) {
        return geometries.stream()
                .filter(shape -> !shape.isEmpty())
                .map(shape -> shape instanceof LineString ? Geometry.TYPENAME_LINESTRING : shape.getGeometryType())
                .distinct()
                .map(type -> type.toUpperCase(Locale.ROOT))
                .toList();
    }

    private static List<Geometry> multiPart(List<Geometry> geometries) {
        return geometries.stream().map(GeoPackageWriter::multiPart).toList();
    }

    private static Geometry multiPart(Geometry shape) {
        if (shape instanceof Point point) {
            return GeometryBuilder.FACTORY.createMultiPoint(new Point[] {point});
        }
        if (shape instanceof LineString line) {
            return GeometryBuilder.FACTORY.createMultiLineString(new LineString[] {line});
        }
        return shape instanceof Polygon polygon
                ? GeometryBuilder.FACTORY.createMultiPolygon(new Polygon[] {polygon})
                : shape;
    }

    private static String create(GeoPackageTable layout, Table table, String geometryType) {
        List<String> columns = new ArrayList<>();
        columns.add(Sqlite.quote(Objects.requireNonNull(layout.key())) + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
        for (int i = 0; i < layout.fields().size(); i++) {
            columns.add(Sqlite.quote(layout.fields().get(i)) + " "
                    + FieldType.of(table.column(i)).name());
        }
        String geometry = layout.geometry();
        if (geometry != null) {
            columns.add(Sqlite.quote(geometry) + " " + geometryType);
        }
        return "CREATE TABLE " + Sqlite.quote(layout.name()) + " (" + String.join(", ", columns) + ")";
    }

    private static void insert(Connection database, GeoPackageTable layout, Table table, List<Geometry> geometries)
            throws SQLException {
        int fields = layout.fields().size();
        String places = ", ?".repeat(layout.geometry() == null ? fields : fields + 1);
        try (PreparedStatement insert = database.prepareStatement(
                "INSERT INTO " + Sqlite.quote(layout.name()) + " VALUES (NULL" + places + ")")) {
            for (int row = 0; row < table.size(); row++) {
                for (int i = 0; i < fields; i++) {
                    insert.setObject(i + 1, value(table.column(i), row));
                }
                if (layout.geometry() != null) {
                    Geometry shape = geometries.get(row);
                    insert.setBytes(fields + 1, shape.isEmpty() ? null : GeoPackageBlob.write(shape, layout.srsId()));
                }
                insert.addBatch();
                if ((row + 1) % BATCH_ROWS == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
        }
    }

    /** SQLite itself stores a whole double as an integer when the column is declared so. */
    private static @Nullable Object value(Column column, int row) {
        if (column.isBlank(row)) {
            return null;
        }
        return column instanceof NumberColumn ? column.number(row) : column.text(row);
    }
}
