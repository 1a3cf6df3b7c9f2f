package org.catchgrid.tools.study.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class LonLatPlaneTest {
    private static Geometry place(double meridian, String wkt) throws ParseException {
        return new LonLatPlane(meridian).place(new WKTReader().read(wkt), LonLatPlane.Seam.AS_DRAWN);
    }

    /** GeographicLib joins corners by geodesics, so it is given a great many. */
    private static double geodesicKm2(double west, double east, double south, double north) {
        PolygonArea area = new PolygonArea(Geodesic.WGS84, false);
        Geometry box = new GeometryFactory().toGeometry(new Envelope(west, east, south, north));
        Arrays.stream(Densifier.densify(box, 0.05).getCoordinates())
                .forEach(corner -> area.AddPoint(corner.y, corner.x));
        return Math.abs(area.Compute().area) / 1e6;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON((170 -50, -160 -50, -160 -30, 170 -30, 170 -50))",
                "POLYGON((170 -50, 200 -50, 200 -30, 170 -30, 170 -50))",
                "POLYGON((-190 -50, -160 -50, -160 -30, -190 -30, -190 -50))",
                "MULTIPOLYGON(((170 -50, 180 -50, 180 -30, 170 -30, 170 -50)), ((-180 -50, -160 -50, -160 -30, -180"
                        + " -30, -180 -50)))"
            })
    void everyWayToDrawAcross180IsOneShape(String wkt) throws ParseException {
        Geometry whole = place(175, wkt);

        assertThat(whole.getNumGeometries()).isEqualTo(1);
        assertThat((Object) whole.getEnvelopeInternal()).isEqualTo(new Envelope(170, 200, -50, -30));
        assertThat(LonLatPlane.km2(whole)).isCloseTo(geodesicKm2(170, 200, -50, -30), withinPercentage(1e-4));
        assertThat(LonLatPlane.km2(place(0, wkt))).isCloseTo(LonLatPlane.km2(whole), withinPercentage(1e-9));
    }

    @Test
    void longEdgesAreAsWrittenAndARingRoundAPoleHoldsIt() throws ParseException {
        double band = 2 * geodesicKm2(0, 180, -70, -60);

        assertThat(place(0, "POLYGON((-20 0, 170 0, 170 9, -20 9, -20 0))").getArea())
                .isEqualTo(190 * 9);
        assertThat(LonLatPlane.km2(place(33, "POLYGON((-180 -70, 180 -70, 180 -60, -180 -60, -180 -70))")))
                .isCloseTo(band, withinPercentage(1e-4));
        assertThat(LonLatPlane.km2(
                        place(33, "POLYGON((0 -60, 120 -60, -120 -60, 0 -60), (0 -70, -120 -70, 120 -70, 0 -70))")))
                .isCloseTo(band, withinPercentage(1e-4));
    }

    @Test
    void aRingThatCrossesItselfKeepsBothLoops() throws ParseException {
        assertThat(place(0, "POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))").getArea()).isCloseTo(2, within(1e-12));
    }
}
