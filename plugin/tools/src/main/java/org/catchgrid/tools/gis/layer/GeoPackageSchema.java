package org.catchgrid.tools.gis.layer;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The tables and rows that version 1.2 of the GeoPackage standard requires in every file of features. */
final class GeoPackageSchema {
    private static final int UNDEFINED = -1;

    /** An id above every EPSG code, for a system that has none. */
    private static final int CUSTOM = 100_000;

    private static final List<String> STATEMENTS =
            List.of("PRAGMA application_id = 0x47504B47", "PRAGMA user_version = 10200", """
            CREATE TABLE gpkg_spatial_ref_sys (
              srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
              organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT)""", """
            CREATE TABLE gpkg_contents (
              table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
              description TEXT DEFAULT '',
              last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
              srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))""", """
            CREATE TABLE gpkg_geometry_columns (
              table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
              geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
              z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))""", """
            INSERT INTO gpkg_spatial_ref_sys VALUES
              ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
              ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL)""");

    private GeoPackageSchema() {}

    /** Sets up an empty database, and returns the id under which it knows a coordinate system. */
    static int create(Connection database, @Nullable Crs crs) throws SQLException {
        for (String sql : STATEMENTS) {
            run(database, sql);
        }
        addSystem(database, Crs.wgs84());
        return crs == null ? UNDEFINED : addSystem(database, crs);
    }

    /** Lists a table, as features if it has a geometry column and otherwise as attributes. */
    static void register(Connection database, GeoPackageTable table, String geometryType, Envelope box)
            throws SQLException {
        String geometry = table.geometry();
        run(
                database,
                "INSERT INTO gpkg_contents (table_name, identifier, data_type, srs_id) VALUES (?, ?, ?, ?)",
                table.name(),
                table.name(),
                geometry == null ? "attributes" : "features",
                table.srsId());
        if (geometry != null) {
            run(
                    database,
                    "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, 0, 0)",
                    table.name(),
                    geometry,
                    geometryType,
                    table.srsId());
        }
        if (!box.isNull()) {
            run(
                    database,
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?",
                    box.getMinX(),
                    box.getMinY(),
                    box.getMaxX(),
                    box.getMaxY());
        }
    }

    static void run(Connection database, String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = Sqlite.prepare(database, sql, parameters)) {
            statement.execute();
        }
    }

    private static int addSystem(Connection database, Crs crs) throws SQLException {
        int id = crs.epsg().orElse(CUSTOM);
        String organization = crs.epsg().isPresent() ? "EPSG" : "NONE";
        run(
                database,
                "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
                crs.name(),
                id,
                organization,
                id,
                crs.wkt());
        return id;
    }
}
