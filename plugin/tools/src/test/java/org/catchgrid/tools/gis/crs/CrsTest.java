package org.catchgrid.tools.gis.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.catchgrid.tools.base.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

/** Expected positions are from gdaltransform 3.6.2. */
class CrsTest {
    private static final String WGS84 = "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\","
            + "SPHEROID[\"WGS 84\",6378137,298.257223563]],"
            + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AXIS[\"Lat\",NORTH],AXIS[\"Lon\",EAST]]";

    private static void assertProjects(Crs crs, double lon, double lat, double east, double north) {
        double[] x = {lon};
        double[] y = {lat};
        Crs.wgs84().to(crs).apply(x, y);
        assertThat(x[0]).isCloseTo(east, within(0.01));
        assertThat(y[0]).isCloseTo(north, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:32609, -128, 51, 570168.8615, 5650300.7866",
        "epsg:32609, 232, 51, 570168.8615, 5650300.7866",
        "32755, 146, -42, 417181.9308, 5349740.1524",
        "EPSG:3035, 5, 50, 3962799.4510, 2999718.8532",
        "EPSG:3031, 100, -65, 2716594.1091, -479008.8371",
        "EPSG:2263, -73.5, 40.7, 1122889.6611, 194701.0137",
        "EPSG:27700, -3, 55, 336128.7373, 567727.1070",
        "EPSG:3857, 10, 60, 1113194.9079, 8399737.8898"
    })
    void codesAndTheirTextAgreeWithProj(String code, double lon, double lat, double east, double north) {
        Crs crs = Crs.parse(code);
        assertProjects(crs, lon, lat, east, north);
        assertThat(Crs.parse(crs.definition())).isEqualTo(crs);
        assertThat(Crs.parse(crs.wkt()).epsg()).isEqualTo(crs.epsg());
    }

    @Test
    void equalAreaAgreesWithProjAndReadsBack() {
        Crs crs = Crs.parse(Crs.equalArea(230, 52).definition());
        assertProjects(crs, -128, 51, 140377.8580, -109338.1286);
        assertThat(crs.equalAreaCentre()).contains(new Coordinate(-130, 52));
        assertThat(crs.sameAs(Crs.equalArea(-130, 52))).isTrue();
        assertThat(crs.sameAs(Crs.equalArea(-130, 52.0001))).isFalse();
    }

    @Test
    void knowsItsUnits() {
        assertThat(Crs.parse(WGS84).geographic()).isTrue();
        assertThat(Crs.parse(WGS84).epsg()).hasValue(4326);
        assertThat(Crs.parse("2263").metresPerUnit()).isCloseTo(1200.0 / 3937, within(1e-15));
    }

    @Test
    void esriTextOnAnOldDatumIsShifted() {
        Crs crs = Crs.parse("""
                PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",
                SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],
                UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
                PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],
                PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],
                PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]""");
        assertProjects(crs, -3, 55, 336128.7373, 567727.1070);
    }

    @Test
    void gdalsPolarLatitudeOfOriginIsAStandardParallel() {
        Crs crs = Crs.parse("PROJCS[\"polar\"," + WGS84 + ",PROJECTION[\"Polar_Stereographic\"],"
                + "PARAMETER[\"latitude_of_origin\",-71],PARAMETER[\"central_meridian\",0],UNIT[\"metre\",1]]");
        assertProjects(crs, 100, -65, 2716594.1091, -479008.8371);
    }

    @Test
    void editedTextDoesNotKeepItsCode() {
        Crs edited = Crs.parse(Crs.parse("3035").wkt().replace("4321000", "4000000"));
        assertThat(edited.epsg()).isEmpty();
        assertProjects(edited, 5, 50, 3962799.4510 - 321_000, 2999718.8532);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "utm", "EPSG:1", "EPSG:99999999999", "PROJCS[\"cut", "EPSG:4978", "EPSG:6933", "EPSG:4807"})
    void refusesWhatItCannotUse(String text) {
        assertThatThrownBy(() -> Crs.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("EPSG:4326");
    }

    @Test
    void impossiblePointsBecomeNaN() {
        double[] x = {Double.NaN, -128, -128, 500_000, -50};
        double[] y = {51, Double.NaN, 91, 51, 5};
        Crs.wgs84().to(Crs.parse("32609")).apply(x, y);
        assertThat(Arrays.stream(x)).allMatch(value -> value.isNaN());
        assertThat(Arrays.stream(y)).allMatch(value -> value.isNaN());
    }

    @Test
    void identityKeepsLongitudesButNotImpossibleLatitudes() {
        double[] x = {350, 10};
        double[] y = {5, 95};
        Projection same = Crs.wgs84().to(Crs.parse(WGS84));
        same.apply(x, y);
        assertThat(same.identity()).isTrue();
        assertThat(x[0]).isEqualTo(350);
        assertThat(x[1]).isNaN();
    }

    @Test
    void geometriesAreCopied() throws Exception {
        Geometry line = new WKTReader().read("LINESTRING (-128 51, -129 0)");
        Projection projection = Crs.wgs84().to(Crs.parse("32609"));
        assertThat(projection.apply(line).getEnvelopeInternal().getMinX()).isCloseTo(500_000, within(1e-6));
        assertThat(line.getCoordinate().x).isEqualTo(-128);
        Geometry beyond = new WKTReader().read("POINT (0 95)");
        assertThatThrownBy(() -> projection.apply(beyond))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("95");
    }
}
