package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class PositionsTest {
    private static final String ANALYSIS = "[records]\nsource = 'sets.csv'\ntime = 'year'\ncatch = 'kg'\n";

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    private Study study(String positions, String keys) {
        Bench bench = new Bench(folder);
        bench.write("sets.csv", "x,y,year,kg\n" + positions.replace("|", ",2001,1\n") + ",2001,1\n");
        return bench.study(ANALYSIS + keys, notes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"179.5,-0.5|180.5,0.5", "179.5E,0.5S|179.5W,0.5N", "179°30'E,0°30'S|179°30'W,0°30'N"})
    void anySpellingOfPlacesAcrossTheDateLineGivesTheSameGround(String positions) {
        String cells = "[domain]\ncell_km = 100";
        PredictionGrid clean = study("179.5,-0.5|-179.5,0.5", cells).domain().ground();
        PredictionGrid other = study(positions, cells).domain().ground();
        assertThat(other.sites().x()).containsExactly(clean.sites().x(), within(1e-3));
        assertThat(other.sites().y()).containsExactly(clean.sites().y(), within(1e-3));
        assertThat(other.sites().extent().getWidth()).isLessThan(200_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            25,-85|26,-88|27,-92; ``; x and y may be swapped
            500000,5500000; ``; are not degrees
            500000,5500000; crs = 'EPSG:4326'; may be metres or km
            500000,5500000; crs = 'EPSG:32609'|xy_unit = 'km'; check crs and xy_unit
            500,5500; crs = 'EPSG:32609'; look like km
            -129,50; crs = 'EPSG:32609'; look like degrees
            """)
    void wrongAxesOrUnitsAreNamed(String positions, String keys, String message) {
        assertThatThrownBy(() -> study(positions, keys.replace('|', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void polygonsWithNoPrjAreDegreesIfTheyCanBe() throws IOException {
        Geometry box = new GeometryFactory().toGeometry(new Envelope(-130, -128, 49, 51));
        ShapefileWriter.write(
                folder.resolve("area.shp"),
                new VectorLayer(Table.ofFeatures("", 1).plus("id", NumberColumn.constant(1, 1)), List.of(box), null));
        // Two degrees square at 50°N.
        assertThat(study("-129,50", "[domain]\ncell_km = 100\narea = 'area.shp'")
                        .domain()
                        .ground()
                        .totalKm2())
                .isCloseTo(2 * 111.23 * 2 * 71.7, withinPercentage(0.5));
        assertThat(notes.remarks()).anyMatch(remark -> remark.startsWith("area.shp gives no coordinate system"));
    }

    @Test
    void onlyADatumWithNoKnownShiftIsWarnedOf() {
        String system = "GEOGCS[\"Old\",DATUM[\"%s\"," + "SPHEROID[\"Clarke_1866\",6378206.4,294.9786982]%s],"
                + "PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]";
        Crs.parse(system.formatted("Harbour", ",TOWGS84[-8,160,176]")).checkDatum("a.shp", notes);
        Bench.UTM.checkDatum("a.shp", notes);
        assertThat(notes.warnings()).isEmpty();
        study("-129,50", "crs = '" + system.formatted("Harbour", "") + "'");
        assertThat(notes.warnings()).anyMatch(warning -> warning.contains("datum of sets.csv"));
    }

    @Test
    void labelsThatDifferOnlyInCaseAreWarnedOf() {
        Bench bench = new Bench(folder);
        bench.write("sets.csv", "x,y,year,kg,gear\n1,1,2001,1,trawl\n1,1,2001,1,Trawl\n");
        bench.study(ANALYSIS + "[model]\nformula = 'gear'", notes);
        assertThat(notes.warnings()).anyMatch(warning -> warning.contains("'trawl' and 'Trawl'"));
    }
}
