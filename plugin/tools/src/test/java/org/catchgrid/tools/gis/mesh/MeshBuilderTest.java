package org.catchgrid.tools.gis.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

class MeshBuilderTest {
    @ParameterizedTest
    @ValueSource(ints = {50, 120, 300})
    void meshesClusteredRecordsThriftily(int knots) {
        Triangulation mesh = builder(clusters()).fromKnots(knots);

        assertSound(mesh, clusters());
        assertThat(mesh.vertices()).isBetween(knots, 2 * knots);
    }

    @Test
    void keepsEdgesShortWhereThereAreNoRecords() {
        Geometry cover = Shapes.shape("POLYGON ((-200 -200, 300 -200, 300 300, -200 300, -200 -200))");

        Triangulation mesh = builder(clusters(), cover, List.of()).fromKnots(100);

        for (Geometry triangle : mesh.polygons()) {
            for (int k = 0; k < 3; k++) {
                Coordinate[] ends = {triangle.getCoordinates()[k], triangle.getCoordinates()[k + 1]};
                Geometry inside = Triangulation.FACTORY.createLineString(ends).intersection(cover);
                assertThat(inside.getLength()).isLessThan(3 * 0.7 * Math.sqrt(cover.getArea() / 100));
            }
        }
    }

    @Test
    void ignoresRowOrderRotationAndUnit() {
        Triangulation mesh = builder(clusters()).fromKnots(60);
        List<Coordinate> shuffled = new ArrayList<>(clusters());
        Collections.shuffle(shuffled, new Random(2));
        AffineTransformation move =
                AffineTransformation.rotationInstance(2).scale(1000, 1000).translate(5e5, 5e6);

        Triangulation turned = builder(shuffled.stream()
                        .map(point -> move.transform(point, new Coordinate()))
                        .toList())
                .fromKnots(60);

        assertThat(builder(shuffled).fromKnots(60)).usingRecursiveComparison().isEqualTo(mesh);
        assertThat(turned.corners()).isEqualTo(mesh.corners());
        for (int t = 0; t < mesh.triangles(); t++) {
            assertThat(turned.polygon(t).equalsExact(move.transform(mesh.polygon(t)), 0.01))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MULTIPOINT (3 4, 3 4)",
                "MULTIPOINT (0 0, 10 0)",
                "MULTIPOINT (0 0, 1 1, 2 2, 3 3, 50 50)",
                "MULTIPOINT (0 0, 0 0.000000001, 0 0.001, 10 0, 5 5)",
                "MULTIPOINT (0 0, 0 1, 0 2, 1 0, 1 1, 1 2, 2 0, 2 1, 2 2)"
            })
    void meshesDegenerateRecords(String text) {
        List<Coordinate> points = List.of(Shapes.shape(text).getCoordinates());

        assertSound(builder(points).fromKnots(50), points);
        assertSound(builder(points).fromKnots(1), points);
        assertSound(builder(points).fromShortestEdge(1e-12), points);
    }

    @Test
    void thinsRecordsToTheShortestEdge() {
        List<Coordinate> points = clusters();

        Triangulation mesh = builder(points).fromShortestEdge(6);

        assertSound(mesh, points);
        List<Coordinate> kept = IntStream.range(0, mesh.vertices())
                .mapToObj(i -> new Coordinate(mesh.x()[i], mesh.y()[i]))
                .filter(vertex -> points.stream().anyMatch(point -> point.distance(vertex) < 1e-6))
                .toList();
        assertThat(points).allMatch(point -> kept.stream().anyMatch(knot -> knot.distance(point) < 6));
        assertThat(kept)
                .allMatch(a -> kept.stream().filter(b -> a.distance(b) < 6).count() == 1);
    }

    @Test
    void refusesAMeshTooLargeToFit() {
        MeshBuilder builder = builder(scatter(21_000));

        assertThatThrownBy(() -> builder.fromShortestEdge(1e-3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("longer shortest edge");
        assertThatThrownBy(() -> builder.fromKnots(20_001)).hasMessageContaining("fewer knots");
        assertThatThrownBy(() -> builder.fromKnots(0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> builder.fromShortestEdge(Double.NaN)).isInstanceOf(InputException.class);
    }

    /** The knots are about 9 apart. The last two spacings before the tip are exempt. */
    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1, 3, 8})
    void noVertexJoinsTheTwoSidesOfAPeninsula(double width) {
        Geometry land = Shapes.shape("LINESTRING (160 50, 70 56, 20 50)").buffer(width / 2);
        Geometry north = Shapes.shape("POLYGON ((160 50, 70 56, 20 50, 20 200, 160 200, 160 50))");
        List<Coordinate> points = scatter(2000);

        Triangulation mesh = builder(points, hull(points), List.of(land)).fromKnots(100);

        assertSound(mesh, points);
        assertThat(mesh.vertices()).isLessThan(builder(points).fromKnots(100).vertices() + 300);
        Set<Coordinate> above = new HashSet<>();
        Set<Coordinate> below = new HashSet<>();
        for (Geometry triangle : mesh.polygons()) {
            Geometry centroid = triangle.getCentroid();
            if (!land.intersects(centroid)) {
                (north.intersects(centroid) ? above : below).addAll(List.of(triangle.getCoordinates()));
            }
        }
        above.retainAll(below);
        assertThat(above).isNotEmpty().noneMatch(vertex -> vertex.x > 38 && vertex.x < 100);
    }

    @Test
    void smallIslandsCostNothing() {
        List<Coordinate> points = scatter(2000);
        List<Geometry> islands = points.stream()
                .limit(300)
                .map(point -> Triangulation.FACTORY.createPoint(point).buffer(0.4))
                .toList();

        assertThat(builder(points, hull(points), islands).fromKnots(100))
                .usingRecursiveComparison()
                .isEqualTo(builder(points).fromKnots(100));
    }

    @Test
    void defaultKnotsGrowWithTheRecords() {
        assertThat(IntStream.of(1, 2500, 100_000).map(MeshBuilder::defaultKnots))
                .containsExactly(50, 100, 300);
    }

    /** Checks the angles, that the triangles tile a convex region, and the margin round the records. */
    private static void assertSound(Triangulation mesh, List<Coordinate> points) {
        for (int t = 0; t < mesh.triangles(); t++) {
            for (int k = 0; k < 3; k++) {
                double angle =
                        Angle.angleBetweenOriented(mesh.corner(t, k + 1), mesh.corner(t, k), mesh.corner(t, k + 2));
                assertThat(Math.toDegrees(angle)).isGreaterThanOrEqualTo(21);
            }
        }
        List<Geometry> polygons = mesh.polygons();
        Geometry whole = Triangulation.FACTORY.buildGeometry(polygons).convexHull();
        assertThat(polygons.stream().mapToDouble(Geometry::getArea).sum() / whole.getArea())
                .isCloseTo(1, within(1e-9));
        assertThat(Triangulation.of(polygons, Table.ofFeatures("mesh", polygons.size()))
                        .vertices())
                .isEqualTo(mesh.vertices());
        Geometry cover = hull(points);
        assertThat(whole.contains(cover)).isTrue();
        assertThat(whole.getBoundary().distance(cover))
                .isGreaterThan(0.15 * 2 * new MinimumBoundingCircle(cover).getRadius());
    }

    private static List<Coordinate> clusters() {
        Random random = new Random(1);
        return IntStream.range(0, 3000)
                .mapToObj(i -> new Coordinate(
                        40 * (i % 3) + (4 + 4 * (i % 3)) * random.nextGaussian(),
                        (i % 3 == 1 ? 50 : 0) + 8 * random.nextGaussian()))
                .toList();
    }

    private static List<Coordinate> scatter(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> new Coordinate(100 * random.nextDouble(), 100 * random.nextDouble()))
                .toList();
    }

    private static Geometry hull(List<Coordinate> points) {
        return Triangulation.FACTORY
                .createMultiPointFromCoords(points.toArray(Coordinate[]::new))
                .convexHull();
    }

    private static MeshBuilder builder(List<Coordinate> points) {
        return builder(points, hull(points), List.of());
    }

    private static MeshBuilder builder(List<Coordinate> points, Geometry cover, List<Geometry> land) {
        return new MeshBuilder(
                points.stream().mapToDouble(Coordinate::getX).toArray(),
                points.stream().mapToDouble(Coordinate::getY).toArray(),
                cover,
                land,
                Progress.NONE);
    }
}
