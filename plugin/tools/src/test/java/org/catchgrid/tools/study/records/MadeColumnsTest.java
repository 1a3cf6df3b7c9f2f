package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MadeColumnsTest {
    private Logbook logbook;

    @BeforeEach
    void open(@TempDir Path folder) {
        logbook = new Logbook(folder);
    }

    @Test
    void aFishingYearRunsFromItsFirstMonthAndSeasonsMayCrossTheNewYear() {
        Records records = logbook.read(
                """
                lon,lat,date,kg
                1,1,2005-03-31,1
                1,1,2005-04-01,1
                1,1,2000-01-15,1
                1,1,1999-11-01,1
                """,
                "time = 'date' | [prepare] | fishing_year = 'April' | seasons = ['Nov-Jan', '2-3', 'april-October']"
                        + " | [model] | formula = 'year + season + calendar_year'");
        assertThat(Logbook.texts(records, "year")).containsExactly("2004/05", "2005/06", "1999/00", "1999/00");
        assertThat(records.times().labels()).containsExactly("1999/00", "2004/05", "2005/06");
        assertThat(Logbook.texts(records, "season")).containsExactly("Feb-Mar", "Apr-Oct", "Nov-Jan", "Nov-Jan");
        assertThat(records.covariates().numbers("calendar_year")).containsExactly(2005, 2005, 2000, 1999);
        assertThat(logbook.notes.remarks()).noneMatch(remark -> remark.contains("runs across"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"year", "yr"})
    void aFishingYearIsAlsoMadeFromColumnsOfYearsAndMonths(String name) {
        Records records = logbook.read(
                "lon,lat," + name + ",month,kg\n1,1,2005,3,1\n1,1,2005,4,1\n1,1,2006,9,1\n",
                "time = '" + name + "' | where = \"year < '2006/07'\" | [prepare] | fishing_year = 4");
        assertThat(Logbook.texts(records, "year")).containsExactly("2004/05", "2005/06");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1998/99 1999/00 2000/01 2004/05",
                "98/99 99/00 00/01 04/05",
                "98-99 99-00 00-01 04-05",
                "1998-1999 1999-2000 2000-2001 2004-2005",
                "1998-99 1999-00 2000-01 2004-05"
            })
    void seasonsAreOrderedAndPrintedAsTyped(String labels) {
        List<String> typed = List.of(labels.split(" "));
        Records records = logbook.read(
                Logbook.table("lon,lat,season,kg", 4, i -> "1,1," + typed.get(3 - i) + ",1"), "time = 'season'");
        assertThat(records.times().labels()).isEqualTo(typed);
    }

    /** On a sphere, two ends 10° either side of a meridian at 60° have their middle at atan(tan 60° / cos 10°). */
    @Test
    void aTowStandsHalfWayAlongTheGreatCircle() {
        Sites sites = logbook.read("""
                lon,lat,lon2,lat2,year,kg
                -10,60,10,60,2001,1
                179,0,-177,0,2001,1
                181,0,187,0,2001,1
                5,5,,,2001,1
                """, "time = 'year' | [prepare] | x_end = 'lon2' | y_end = 'lat2'")
                .sites();
        double middle = Math.toDegrees(Math.atan(Math.tan(Math.toRadians(60)) / Math.cos(Math.toRadians(10))));
        assertThat(sites.x()).containsExactly(new double[] {0, -179, 184, 5}, within(1e-9));
        assertThat(sites.y()).containsExactly(new double[] {middle, 0, 0, 5}, within(1e-9));
        assertThat(logbook.notes.remarks()).anyMatch(remark -> remark.contains("stand at their start: 1"));
    }

    @Test
    void aMistypedEndIsAWarningAndEndsAreInTheUnitOfTheStart() {
        Sites sites = logbook.read(
                        Logbook.table("x,y,x2,y2,year,kg", 5, i -> "500,5000," + (i == 3 ? 604 : 504) + ",5002,2001,1"),
                        "time = 'year' | crs = 'EPSG:32609' | xy_unit = 'km' | [prepare] | x_end = 'x2' | y_end = 'y2'")
                .sites();
        assertThat(new double[] {sites.x()[0], sites.y()[0]}).containsExactly(502_000, 5_001_000);
        assertThat(logbook.notes.warnings()).singleElement().asString().contains("doubtful midpoint: 1", "line 5");
    }

    @Test
    void aLineStandsHalfWayAlongItsLength() {
        logbook.bench.write("tows.geojson", """
                {"type": "FeatureCollection", "features": [
                 {"type": "Feature", "properties": {"year": 2001, "kg": 1},
                  "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 0], [1, 3]]}},
                 {"type": "Feature", "properties": {"year": 2001, "kg": 1},
                  "geometry": {"type": "MultiLineString",
                               "coordinates": [[[179, 0], [180, 0]], [[-180, 0], [-177, 0]]]}},
                 {"type": "Feature", "properties": {"year": 2001, "kg": 1}, "geometry": null}]}
                """);
        Sites sites = logbook.readFile("tows.geojson", "time = 'year'").sites();
        assertThat(sites.x()).containsExactly(new double[] {1, -179}, within(1e-9));
        assertThat(sites.y()).containsExactly(new double[] {1, 0}, within(1e-9));
    }

    @Test
    void onlyMissingDepthsAreFilledFromTheRaster() {
        logbook.bench.raster("floor.tif", (x, y) -> -100 - 10 * y);
        Records records = logbook.read(
                "x,y,fdep,year,kg\n510,5010,333,2001,1\n510,5010,,2001,1\n510,5020,0,2001,1\n",
                "time = 'year' | crs = 'EPSG:32609' | xy_unit = 'km' | [prepare] | fill_depth = true"
                        + " | [habitat] | depth = { raster = 'floor.tif', column = 'fdep' }");
        assertThat(records.covariates().numbers("depth")).containsExactly(new double[] {333, 200, 300}, within(1e-6));
    }

    @Test
    void aCornerIsMovedToItsSquare() {
        Sites sites = logbook.read(
                        "lon,lat,year,kg\n175,-5,2001,1\n-180,0,2001,1\n177,0,2001,1\n",
                        "time = 'year' | square = { degrees = 5, corner = 'nw' }")
                .sites();
        assertThat(sites.x()).containsExactly(177.5, -177.5);
        assertThat(sites.y()).containsExactly(-7.5, -2.5);
    }
}
