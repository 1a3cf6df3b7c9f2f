package org.catchgrid.tools.gis.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in formulas against GeoTools, which agrees with PROJ. */
class Wgs84TransformTest {
    @ParameterizedTest
    @CsvSource({"EPSG:32609, -129, 50, 40", "EPSG:32760, 177, -40, 40", "EPSG:32633, 15, 78, 14"})
    void zonesAgreeWithTheLibraryWithinAndBeyondTheirReach(String code, double lon, double lat, double span) {
        assertAgree(Crs.parse(code), lon, lat, span);
    }

    @ParameterizedTest
    @CsvSource({"5, 60", "-178, -35", "0, 0", "0, 90"})
    void equalAreaProjectionsAgreeOverTheWholeGlobe(double lon, double lat) {
        assertAgree(Crs.equalArea(lon, lat), lon, lat, 175);
    }

    private static void assertAgree(Crs projected, double lon, double lat, double span) {
        Transform forward = Objects.requireNonNull(Transform.between(Crs.wgs84(), projected));
        Transform back = Objects.requireNonNull(Transform.between(projected, Crs.wgs84()));
        Projection ownForward = Crs.wgs84().to(projected);
        Projection ownBack = projected.to(Crs.wgs84());
        Random random = new Random(1);
        double[] expected = new double[4];
        for (int i = 0; i < 500; i++) {
            double[] x = {Wgs84Projection.wrapped(lon + span * (2 * random.nextDouble() - 1))};
            double[] y = {Math.IEEEremainder(lat + span * (2 * random.nextDouble() - 1), 180)};
            boolean placed = forward.apply(x[0], y[0], expected);
            ownForward.apply(x, y);
            assertThat(Double.isFinite(x[0])).isEqualTo(placed);
            if (placed) {
                assertThat(Math.hypot(x[0] - expected[0], y[0] - expected[1])).isLessThan(1e-4);
                if (back.apply(x[0], y[0], expected)) {
                    ownBack.apply(x, y);
                    // About a millimetre, by which the library's series for the latitude is short.
                    assertThat(Math.hypot(Wgs84Projection.wrapped(x[0] - expected[0]), y[0] - expected[1]))
                            .isLessThan(2e-8);
                }
            }
        }
    }

    @Test
    void theirOwnTextsAreKnownAndEditedOnesAreNotMistakenForThem() {
        Crs zone = Crs.parse("EPSG:32709");
        assertThat(Wgs84Systems.ofText(zone.wkt().replace(".0]", "]"))).hasValue(32709);
        assertThat(Wgs84Systems.ofText(Crs.wgs84().wkt())).hasValue(4326);
        assertThat(Wgs84Systems.ofText(zone.wkt().replace("-129.0", "-128.0"))).isEmpty();
        assertThat(Wgs84Systems.ofText(zone.wkt().replace("9S", "9N"))).isEmpty();
    }
}
