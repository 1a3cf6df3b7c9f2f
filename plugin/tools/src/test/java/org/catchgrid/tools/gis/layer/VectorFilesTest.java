package org.catchgrid.tools.gis.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Fixtures;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

class VectorFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyFixtures() throws Exception {
        Fixtures.copy(getClass(), "areas.shp", folder);
    }

    private VectorLayer read(String name) {
        return VectorFiles.read(folder.resolve(name), null);
    }

    private static void assertAreas(VectorLayer layer) {
        Table table = layer.table();
        assertThat(table.names()).containsExactly("name", "hooks", "kg", "day");
        assertThat(IntStream.range(0, 3).mapToObj(table.column("name")::text))
                .containsExactly("Skagerrak Ø", "", "007");
        assertThat(table.numbers("hooks")).containsExactly(1200, Double.NaN, -3);
        assertThat(table.numbers("kg")).containsExactly(12.5, Double.NaN, 0.125);
        assertThat(IntStream.range(0, 3).mapToObj(table.column("day")::text))
                .containsExactly("2004-03-09", "", "1999-12-31");
        // The last is an island with a pond, in a lake on an island.
        assertThat(layer.geometries())
                .allMatch(Geometry::isValid)
                .extracting(Geometry::getArea)
                .containsExactly(100.0 - 4, 0.0, 81.0 - 49 + 25 - 1);
        assertThat(layer.crs().epsg()).hasValue(32609);
    }

    @ParameterizedTest
    @ValueSource(strings = {"areas.shp", "areas.gpkg", "areas.geojson"})
    void readsWhatGdalWroteAndLeavesItAlone(String name) throws IOException {
        List<String> before = Fixtures.listing(folder);
        assertAreas(read(name));
        assertThat(VectorFiles.fields(folder.resolve(name), null)).containsExactly("name", "hooks", "kg", "day");
        assertThat(Fixtures.listing(folder)).isEqualTo(before);
    }

    @Test
    void readsMeasuredLinesAndMultipoints() {
        assertThat(read("tracks.shp").geometries())
                .extracting(Geometry::getLength)
                .containsExactly(5.0, 0.0, 3.0);
        assertThat(read("sets.shp").geometries().get(0).toText()).isEqualTo("MULTIPOINT ((1 2), (3 4))");
    }

    @Test
    void takesAnyCaseOfExtensionAndNoIndex() throws IOException {
        for (String extension : List.of("Shp", "DBF", "pRj", "CPG")) {
            Files.move(
                    folder.resolve("areas." + extension.toLowerCase(Locale.ROOT)),
                    folder.resolve("other." + extension));
        }
        assertAreas(read("other.Shp"));
    }

    @Test
    void deletedRowsTakeTheirShapesWithThem() throws IOException {
        byte[] dbf = Files.readAllBytes(folder.resolve("areas.dbf"));
        dbf[32 + 4 * 32 + 1] = '*';
        Files.write(folder.resolve("areas.dbf"), dbf);
        VectorLayer layer = read("areas.shp");
        assertThat(layer.table().place(1)).isEqualTo("areas.shp, feature 3");
        assertThat(layer.geometries()).extracting(Geometry::getArea).containsExactly(0.0, 56.0);
    }

    @ParameterizedTest
    @CsvSource({
        "areas.shp, areas.shp",
        "areas.shx, areas.shp",
        "areas.dbf, areas.shp",
        "areas.prj, areas.shp",
        "areas.gpkg, areas.gpkg",
        "areas.geojson, areas.geojson"
    })
    void aTruncatedFileIsNamed(String part, String file) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(part));
        for (int length : new int[] {3, whole.length / 2, whole.length - 10}) {
            Files.write(folder.resolve(part), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> read(file), "cut to " + length)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(part);
        }
    }

    @ParameterizedTest
    @CsvSource({"areas.shp, areas.shp", "areas.shx, areas.shp", "areas.dbf, areas.shp", "areas.geojson, areas.geojson"})
    void aChangedByteGivesALayerOrAnInputError(String part, String file) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(part));
        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] = (byte) (i % 8 < 4 ? 0x7f : 0xff);
            Files.write(folder.resolve(part), changed);
            try {
                assertThat(read(file).table().size()).isLessThanOrEqualTo(3);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("areas.");
            }
        }
    }

    @Test
    void namesMissingFilesFoldersAndOtherKinds() throws IOException {
        Files.createDirectory(folder.resolve("folder.shp"));
        Files.writeString(folder.resolve("settings.json"), "{\"a\": 1}");
        Files.delete(folder.resolve("sets.dbf"));
        for (String name : List.of("missing.csv", "folder.shp", "areas.prj", "settings.json", "sets.shp")) {
            assertThatThrownBy(() -> read(name))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(name);
        }
    }

    @Test
    void geoJsonDefaultsToWgs84AndFillsMissingProperties() throws IOException {
        Files.writeString(folder.resolve("a.json"), """
                {"features": [
                  {"type": "Feature", "properties": {"a": 1}, "geometry": {"type": "Point", "coordinates": [5, 60]}},
                  {"type": "Feature", "properties": {"b": true}, "geometry": null}], "type": "FeatureCollection"}""");
        VectorLayer layer = read("a.json");
        assertThat(layer.crs()).isEqualTo(Crs.wgs84());
        assertThat(layer.table().numbers("a")).containsExactly(1, Double.NaN);
        assertThat(layer.table().column("b").text(1)).isEqualTo("true");
    }

    @Test
    void seesTheEditsOfAnOpenGeoPackageAndAsksWhichLayer() throws Exception {
        Path file = folder.resolve("areas.gpkg");
        try (Connection gis = Sqlite.open(file)) {
            for (String sql : List.of(
                    "PRAGMA journal_mode = WAL",
                    "CREATE TABLE ports AS SELECT * FROM areas LIMIT 1",
                    "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('ports', 'features')",
                    "INSERT INTO gpkg_geometry_columns VALUES ('ports', 'geom', 'GEOMETRY', 0, 0, 0)")) {
                GeoPackageSchema.run(gis, sql);
            }
            assertThatThrownBy(() -> read("areas.gpkg")).hasMessageContaining("areas, ports");
        }
        List<String> before = Fixtures.listing(folder);
        assertThat(VectorFiles.read(file, "Ports").crs()).isNull();
        assertThatThrownBy(() -> VectorFiles.read(file, "port")).hasMessageContaining("Did you mean 'ports'");
        assertThat(Fixtures.listing(folder)).isEqualTo(before);
    }

    @Test
    void bothWritersRoundTrip() throws IOException {
        ShapefileWriter.write(folder.resolve("out.shp"), read("areas.gpkg"));
        assertAreas(read("out.shp"));
        GeoPackageWriter.write(folder.resolve("out #1 o%.gpkg"), "my \"areas\"", read("areas.shp"));
        assertAreas(read("out #1 o%.gpkg"));
    }

    @Test
    void shapesAreWrittenAsGdalWritesThem() throws IOException {
        ShapefileWriter.write(folder.resolve("out.shp"), read("sets.shp"));
        for (String extension : List.of("shp", "shx", "prj")) {
            assertThat(folder.resolve("out." + extension)).hasSameBinaryContentAs(folder.resolve("sets." + extension));
        }
    }

    @Test
    void writersKeepNamesApartAndNumbersExact() throws Exception {
        double[] values = {-1.2345678901234567e-9, 1e300};
        Table table = Table.ofFeatures("t", 2)
                .plus("estimate_lower", new NumberColumn(values))
                .plus("ESTIMATE_LOWER", new NumberColumn(new double[] {1, 4e15}))
                .plus("fid", NumberColumn.constant(7, 2));
        Geometry point = new WKTReader().read("POINT (1 2)");
        VectorLayer layer = new VectorLayer(table, List.of(point, point), null);
        ShapefileWriter.write(folder.resolve("areas.shp"), layer);
        GeoPackageWriter.write(folder.resolve("areas.gpkg"), "t", layer);
        assertThat(read("areas.shp").table().names()).containsExactly("estimate_l", "ESTIMATE_2", "fid");
        assertThat(read("areas.gpkg").table().names()).containsExactly("estimate_lower", "ESTIMATE_LOWER_2", "fid");
        for (VectorLayer back : List.of(read("areas.shp"), read("areas.gpkg"))) {
            assertThat(back.table().numbers(back.table().names().get(0))).containsExactly(values);
            assertThat(back.table().column(1).number(1)).isEqualTo(4e15);
            assertThat(back.geometries()).containsExactly(point, point);
            assertThat(back.crs()).isNull();
        }
    }
}
