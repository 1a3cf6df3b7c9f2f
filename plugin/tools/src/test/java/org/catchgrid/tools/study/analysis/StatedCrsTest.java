package org.catchgrid.tools.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.PointList;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.gis.raster.RasterSeries;
import org.catchgrid.tools.study.declare.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stated system takes the place of one that cannot be read, and of no other. */
class StatedCrsTest {
    private static final String UNREADABLE = "{B286C06B-0879-11D2-AACA-00C04FA33C20}";

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    private Value source(String key, String file, String crs) {
        Value path = new Value.Location(folder.resolve(file));
        return new Value.Group(crs.isEmpty() ? Map.of(key, path) : Map.of(key, path, "crs", new Value.Text(crs)));
    }

    @Test
    void inALayer() throws IOException {
        Table table = Table.ofFeatures("a", 1).plus("n", NumberColumn.constant(1, 1));
        ShapefileWriter.write(
                folder.resolve("a.shp"), new VectorLayer(table, new PointList(new double[1], new double[1]), null));
        Files.writeString(folder.resolve("a.prj"), UNREADABLE);
        Files.writeString(folder.resolve("a.geojson"), """
                {"type": "FeatureCollection", "crs": {"properties": {"name": "site grid"}}, "features": [
                {"type": "Feature", "properties": {"n": 1}, "geometry": {"type": "Point", "coordinates": [0, 0]}}]}""");
        for (String file : List.of("a.shp", "a.geojson")) {
            assertThatThrownBy(
                            () -> LayerSource.read(source("source", file, "")).open(notes))
                    .hasMessageContaining("stated as crs");
            assertThat(LayerSource.read(source("source", file, "32609"))
                            .open(notes)
                            .crs())
                    .isEqualTo(Crs.parse("32609"));
        }
        assertThat(notes.remarks())
                .filteredOn(remark -> remark.contains("cannot be read"))
                .hasSize(2);
    }

    @Test
    void inARaster() throws IOException {
        Files.writeString(folder.resolve("a.asc"), "ncols 1 nrows 1 xllcorner 0 yllcorner 0 cellsize 1 7");
        Files.writeString(folder.resolve("a.prj"), UNREADABLE);
        assertThatThrownBy(() -> openRaster("")).hasMessageContainingAll("a.prj", "stated as crs");
        openRaster("32609");
        assertThat(notes.remarks()).singleElement().asString().contains("EPSG:32609");
        assertThat(notes.warnings()).isEmpty();
        Files.writeString(folder.resolve("a.prj"), "Projection GEOGRAPHIC\nDatum WGS84\nUnits DD\nParameters");
        openRaster("32609");
        assertThat(notes.warnings()).singleElement().asString().contains("(EPSG:4326), which was used");
    }

    private void openRaster(String crs) {
        new RasterSeries(HabitatSource.read(source("raster", "a.asc", crs)).raster(), notes).close();
    }
}
