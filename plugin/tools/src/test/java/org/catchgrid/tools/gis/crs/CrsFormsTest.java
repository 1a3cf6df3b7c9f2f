package org.catchgrid.tools.gis.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The ways in which a system can be written. Expected positions are from gdaltransform 3.6.2. */
class CrsFormsTest {
    private static final String NAD83 = """
            GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",
            SPHEROID["GRS_1980",6378137.0,298.257222101]],
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]""";

    private static final String ALASKA_WKT2 = """
            PROJCRS["Alaska",BASEGEOGCRS["NAD83",DATUM["North American Datum 1983",
            ELLIPSOID["GRS 1980",6378137,298.257222101]]],CONVERSION["c",METHOD["Albers Equal Area"],
            PARAMETER["Latitude of false origin",50],PARAMETER["Longitude of false origin",-154],
            PARAMETER["Latitude of 1st standard parallel",55],
            PARAMETER["Latitude of 2nd standard parallel",72.2222222222222,ANGLEUNIT["grad",0.015707963267949]]],
            CS[Cartesian,2],AXIS["(N)",north],AXIS["(E)",east],LENGTHUNIT["metre",1]]""";

    private static void assertProjects(String text, double lon, double lat, double east, double north) {
        Crs crs = Crs.parse(text);
        for (Crs read : new Crs[] {crs, Crs.parse(crs.definition())}) {
            double[] x = {lon};
            double[] y = {lat};
            Crs.wgs84().to(read).apply(x, y);
            assertThat(Math.hypot(x[0] - east, y[0] - north) * read.metresPerUnit())
                    .isLessThan(0.05);
        }
    }

    static Stream<String> alaskaAlbers() {
        return Stream.of(
                "ESRI:102006",
                "urn:ogc:def:crs:ESRI::102006",
                "+init=epsg:3338",
                "http://www.opengis.net/def/crs/EPSG/0/3338",
                "EPSG:3338+5715",
                "+proj=aea +lat_0=50 +lon_0=206 +lat_1=55 +lat_2=65 +datum=NAD83 +units=m +no_defs +type=crs",
                ALASKA_WKT2,
                "COMPOUNDCRS[\"both\"," + ALASKA_WKT2 + ",VERTCRS[\"depth\",VDATUM[\"MSL\"],ID[\"EPSG\",5715]]]",
                "PROJCS[\"Alaska\"," + NAD83 + """
                        ,PROJECTION["Albers"],PARAMETER["Central_Meridian",-154.0],
                        PARAMETER["Standard_Parallel_1",55.0],
                        PARAMETER["Standard_Parallel_2",65.0],PARAMETER["Latitude_Of_Origin",50.0],UNIT["Meter",1.0],
                        VERTCS["MSL",VDATUM["Mean_Sea_Level"],PARAMETER["Direction",-1.0],UNIT["Foot",0.3048]]]""",
                """
                Projection    ALBERS
                Datum         NAD83
                Units         METERS
                Parameters
                  55  0  0.0 /* 1st standard parallel
                  64 59 60.0 /* 2nd standard parallel
                -153 60  0.0 /* central meridian
                  50  0  0.0 /* latitude of projection's origin
                0.0 /* false easting (meters)
                0.0 /* false northing (meters)""");
    }

    @ParameterizedTest
    @MethodSource("alaskaAlbers")
    void everyFormGivesTheSamePlace(String text) {
        assertProjects(text, -160, 56, -373391.500, 682395.115);
    }

    /** A sphere's latitudes are not converted, and the Dutch datum's shift is a coordinate frame rotation. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        +proj=sinu +R=6371007.181                               | -30  | 45 | -2358803.259 | 5003777.339
        +proj=utm +zone=31 +ellps=intl +towgs84=-87,-98,-121    | 3    | 56 | 500093.276   | 6206292.781
        +proj=utm +zone=9 +datum=WGS84 +units=km                | -128 | 51 | 570.168862   | 5650.300787
        ESRI:102100                                             | 10   | 60 | 1113194.908  | 8399737.890
        EPSG:28992                                              | 4    | 53 | 61874.141    | 557899.452
        """)
    void datumsAndUnitsAgreeWithProj(String text, double lon, double lat, double east, double north) {
        assertProjects(text, lon, lat, east, north);
    }

    @ParameterizedTest
    @CsvSource({"6378137, 8399737.890", "3189068.5, 4199868.945"})
    void anExtensionOverridesItsText(double radius, double north) {
        assertProjects(
                "PROJCS[\"web\"," + NAD83 + ",PROJECTION[\"Mercator_1SP\"],UNIT[\"metre\",1],"
                        + "EXTENSION[\"PROJ4\",\"+proj=merc +a=" + radius + " +b=" + radius + " +nadgrids=@null\"]]",
                0,
                60,
                0,
                north);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        +proj=robin                     | its projection, robin
        +proj=utm +datum=WGS84          | zone
        +proj=utm +zone=9 +axis=wsu     | axes
        +proj=longlat +pm=paris         | prime meridian
        +proj=laea +lat_0=52d30         | lat_0
        +proj=laea +R_A                 | +R_A
        +proj=laea +datum=tokyo         | tokyo
        ESRI:102172                     | ESRI:102172 is not
        ESRI:999999                     | ESRI:999999 is not
        PROJCRS["cut",BASEGEOGCRS["     | cut short
        """)
    void aRefusalGivesItsReason(String text, String reason) {
        assertThatThrownBy(() -> Crs.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
