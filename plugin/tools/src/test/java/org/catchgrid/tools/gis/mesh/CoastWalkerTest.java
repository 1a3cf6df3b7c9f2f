package org.catchgrid.tools.gis.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The reference is JTS's overlay. Random pixels of land give islands, lakes and coasts that touch at corners. */
class CoastWalkerTest {
    private final Random random = new Random(1);

    private List<Geometry> pixels() {
        return IntStream.range(0, 400)
                .filter(i -> random.nextDouble() < 0.1 + i / 600.0)
                .mapToObj(i -> box(i % 20, Math.floorDiv(i, 20), 1))
                .toList();
    }

    private static Geometry box(double west, double south, double side) {
        return Triangulation.FACTORY.toGeometry(new Envelope(west, west + side, south, south + side));
    }

    @Test
    void unitingOnlyWhatMeetsGivesTheWholeUnion() {
        List<Geometry> pixels = pixels();
        Geometry united = LandUnion.of(
                pixels.stream().map(PreparedGeometryFactory::prepare).toList());

        assertThat(united.isValid()).isTrue();
        assertThat(united.equalsTopo(OverlayNGRobust.union(pixels))).isTrue();
    }

    @Test
    void theBodiesOfWaterAreThoseOfAnOverlay() {
        Geometry land = OverlayNGRobust.union(pixels()).norm();
        for (int trial = 0; trial < 100; trial++) {
            Coordinate centre = new Coordinate(20 * random.nextDouble(), 20 * random.nextDouble());
            agree(land, centre, 0.2 + 6 * random.nextDouble());
        }
    }

    @Test
    void anIslandInALakeBelongsToTheLake() {
        agree(box(0, 0, 9).difference(box(2, 2, 5)).union(box(4, 4, 1)).norm(), new Coordinate(4, 4), 10);
    }

    private static void agree(Geometry land, Coordinate centre, double radius) {
        List<Coordinate[]> coasts = new ArrayList<>();
        for (int i = 0; i < land.getNumGeometries(); i++) {
            Geometry rings = ((Polygon) land.getGeometryN(i)).getBoundary();
            IntStream.range(0, rings.getNumGeometries())
                    .forEach(ring -> coasts.add(rings.getGeometryN(ring).getCoordinates()));
        }
        Geometry disc = Triangulation.FACTORY.createPoint(centre).buffer(radius, 4);
        Coordinate[] window = disc.reverse().getCoordinates();
        Geometry water = OverlayNGRobust.overlay(disc, land, OverlayNG.DIFFERENCE);

        assertThat(new CoastWalker(coasts)
                        .bodies(window, land.disjoint(Triangulation.FACTORY.createPoint(window[0]))).stream()
                                .mapToDouble(CoastWalker.Body::area)
                                .sorted()
                                .toArray())
                .containsExactly(
                        IntStream.range(0, water.getNumGeometries())
                                .mapToDouble(i -> water.getGeometryN(i).getArea())
                                .filter(area -> area > 0)
                                .sorted()
                                .toArray(),
                        within(1e-9));
    }
}
