package org.catchgrid.tools.gis.layer;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;

/**
 * What a GeoPackage says about one of its tables.
 *
 * @param fields the attributes, without the geometry or a key that is merely called fid
 * @param key the integer primary key; views have none
 * @param geometry the geometry column; plain tables have none
 */
record GeoPackageTable(
        String name,
        List<String> fields,
        @Nullable String key,
        @Nullable String geometry,
        int srsId) {
    private static final Pattern PLAIN_KEY = Pattern.compile("(?i)fid(_\\d+)?");

    /** Describes the named table, or the only one if no name is given. */
    static GeoPackageTable find(Connection database, String source, @Nullable String layer) throws SQLException {
        List<String> features = names(database, "features");
        List<String> all = Stream.concat(features.stream(), names(database, "attributes").stream())
                .toList();
        String name = layer == null ? only(features.isEmpty() ? all : features, source) : named(all, source, layer);
        String geometry = null;
        int srsId = -1;
        if (features.contains(name)) {
            String sql = "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE";
            try (PreparedStatement query = Sqlite.prepare(database, sql, name);
                    ResultSet row = query.executeQuery()) {
                if (!row.next()) {
                    throw InputFiles.damaged(source, "the layer '" + name + "' has no geometry column");
                }
                geometry = row.getString(1);
                srsId = row.getInt(2);
            }
        }
        String key = null;
        List<String> fields = new ArrayList<>();
        try (PreparedStatement query =
                        Sqlite.prepare(database, "SELECT name, type, pk FROM pragma_table_info(?)", name);
                ResultSet row = query.executeQuery()) {
            while (row.next()) {
                String field = row.getString(1);
                boolean isKey = row.getInt(3) == 1 && "INTEGER".equalsIgnoreCase(row.getString(2));
                key = isKey ? field : key;
                if (!field.equalsIgnoreCase(geometry)
                        && !(isKey && PLAIN_KEY.matcher(field).matches())) {
                    fields.add(field);
                }
            }
        }
        return new GeoPackageTable(name, List.copyOf(fields), key, geometry, srsId);
    }

    /** Returns the table's coordinate system, or null if it is undefined, as the ids 0 and -1 are by the standard. */
    @Nullable
    Crs crs(Connection database, String source) throws SQLException {
        if (srsId == 0 || srsId == -1) {
            return null;
        }
        String sql =
                "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?";
        try (PreparedStatement query = Sqlite.prepare(database, sql, srsId);
                ResultSet row = query.executeQuery()) {
            if (!row.next()) {
                throw new InputException("The layer's coordinate system is not defined in the file. Export it again.");
            }
            if ("EPSG".equalsIgnoreCase(row.getString(1))) {
                return Crs.parse("EPSG:" + row.getInt(2));
            }
            String definition = String.valueOf(row.getString(3)).strip();
            // Recent GDAL writes a local system for a layer that has none.
            return definition.equalsIgnoreCase("undefined") || definition.startsWith("LOCAL_CS")
                    ? null
                    : Crs.parse(definition);
        } catch (InputException e) {
            throw e.at(source);
        }
    }

    private static String only(List<String> names, String source) {
        if (names.isEmpty()) {
            throw new InputException(source + " holds no vector layer or table. Choose a file that does.");
        }
        if (names.size() > 1) {
            throw new InputException(source + " holds " + names.size() + " layers. Name the one to use as layer: "
                    + Names.list(names) + ".");
        }
        return names.get(0);
    }

    private static String named(List<String> names, String source, String layer) {
        List<String> alike = names.stream()
                .filter(name -> Names.fold(name).equals(Names.fold(layer)))
                .toList();
        if (names.contains(layer) || alike.size() == 1) {
            return names.contains(layer) ? layer : alike.get(0);
        }
        throw new InputException(source + " has no layer '" + layer + "'. " + Names.suggest(layer, names));
    }

    private static List<String> names(Connection database, String type) throws SQLException {
        List<String> names = new ArrayList<>();
        String sql = "SELECT table_name FROM gpkg_contents WHERE data_type = ? AND table_name NOT NULL ORDER BY 1";
        try (PreparedStatement query = Sqlite.prepare(database, sql, type);
                ResultSet row = query.executeQuery()) {
            while (row.next()) {
                names.add(row.getString(1));
            }
        }
        return names;
    }
}
