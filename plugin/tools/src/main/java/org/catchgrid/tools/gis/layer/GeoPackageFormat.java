package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.table.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The feature and attribute tables of a GeoPackage. Features are numbered by their keys, as a GIS shows them. */
final class GeoPackageFormat implements VectorFormat {
    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        String source = InputFiles.name(file);
        return open(
                file,
                database -> read(database, GeoPackageTable.find(database, source, reading.layer()), source, reading));
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        return open(
                file,
                database -> GeoPackageTable.find(database, InputFiles.name(file), reading.layer())
                        .fields());
    }

    private static <T> T open(Path file, Sqlite.Work<T> work) throws IOException {
        if (!Sqlite.hasWholePages(file)) {
            throw InputFiles.damaged(InputFiles.name(file), "it is cut short, or is not a GeoPackage");
        }
        try {
            return Sqlite.read(file, work);
        } catch (SQLException e) {
            throw new InputException(
                    InputFiles.name(file) + " cannot be read as a GeoPackage: " + e.getMessage()
                            + ". Copy or export it again.",
                    e);
        }
    }

    private static VectorLayer read(Connection database, GeoPackageTable layout, String source, ReadRequest reading)
            throws SQLException {
        List<ColumnBuilder> columns = Stream.generate(ColumnBuilder::new)
                .limit(layout.fields().size())
                .toList();
        List<Geometry> geometries = new ArrayList<>();
        IntStream.Builder numbers = IntStream.builder();
        try (Statement query = database.createStatement();
                ResultSet row = query.executeQuery(select(layout))) {
            for (int position = 1; row.next(); position++) {
                int number = row.getObject(1) instanceof Integer key ? key : position;
                Limits.checkTable(position, columns.size(), source);
                numbers.add(number);
                if (layout.geometry() != null) {
                    geometries.add(geometry(row.getBytes(2), source, number));
                }
                for (int i = 0; i < columns.size(); i++) {
                    add(row.getObject(i + 3), columns.get(i));
                }
            }
        }
        Table table = new Table(source, "feature", numbers.build().toArray());
        for (int i = 0; i < columns.size(); i++) {
            table = table.plus(layout.fields().get(i), columns.get(i).build());
        }
        return new VectorLayer(table, geometries, reading.crs(source, () -> layout.crs(database, source)));
    }

    /** Selects the key, the geometry and then the fields. */
    private static String select(GeoPackageTable layout) {
        String columns = Stream.concat(Stream.of(layout.key(), layout.geometry()), layout.fields().stream())
                .map(name -> name == null ? "NULL" : Sqlite.quote(name))
                .collect(Collectors.joining(", "));
        return "SELECT " + columns + " FROM " + Sqlite.quote(layout.name())
                + (layout.key() == null ? "" : " ORDER BY 1");
    }

    private static Geometry geometry(byte @Nullable [] blob, String source, int number) {
        Geometry geometry;
        try {
            geometry = blob == null ? GeometryBuilder.none() : GeoPackageBlob.read(blob);
        } catch (InputException e) {
            throw e.at(source + ", feature " + number);
        }
        if (geometry == null) {
            throw InputFiles.damaged(source + ", feature " + number, "its geometry is malformed");
        }
        return geometry;
    }

    /** Binary values, such as photographs, are of no use here and become blanks. */
    private static void add(@Nullable Object value, ColumnBuilder column) {
        if (value instanceof Double real) {
            column.addNumber(real);
        } else if (value instanceof Number whole) {
            column.addWhole(whole.longValue());
        } else if (value instanceof String text) {
            column.addText(text.strip());
        } else {
            column.addBlank();
        }
    }
}
