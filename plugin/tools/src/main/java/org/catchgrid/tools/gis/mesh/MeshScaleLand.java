package org.catchgrid.tools.gis.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Tells which land matters at a mesh's scale. Land parts two places if, in a disc round them that is at least two knot
 * spacings across, they lie in separate and sizeable bodies of water. A small island does not cut such a disc in two,
 * and a fjord fills too little of it. One thread owns an instance.
 */
final class MeshScaleLand {
    /** The least share of a disc that counts as a body of water. */
    private static final double SIZEABLE = 0.12;

    // These three are in knot spacings.
    private static final double SMALLEST_ISLAND = 0.5;
    private static final double COAST_TOLERANCE = 0.01;
    private static final double DISC_STEP = 0.25;

    private final double spacing;
    private final IndexedPointInAreaLocator wholeLand;
    private final Geometry coarseLand;
    private final PreparedGeometry obstacles;
    private final IndexedPointInAreaLocator onObstacle;
    private final CoastWalker walker;
    private final Map<Disc, Waters> waters = new HashMap<>();

    /** Discs are centred on a lattice, so that nearby questions share one answer. */
    private record Disc(long column, long row, long radius) {}

    /** The bodies of water in a disc, innermost first, and the least area of one that counts. */
    private record Waters(List<CoastWalker.Body> bodies, double leastArea) {
        /** Returns the number of the body that holds a place on the water, or -1 if it is too small. */
        int bodyOf(Coordinate point) {
            for (int body = 0; body < bodies.size(); body++) {
                if (bodies.get(body).surrounds(point)) {
                    return bodies.get(body).area() > leastArea ? body : -1;
                }
            }
            return -1;
        }
    }

    /** Takes polygons that may overlap or be invalid, of which only the parts in a region are kept. */
    MeshScaleLand(List<Geometry> land, Envelope region, double spacing) {
        this.spacing = spacing;
        List<Polygon> parts = land.stream()
                .flatMap(shape -> polygons(shape).stream())
                .filter(part -> part.getEnvelopeInternal().intersects(region))
                .map(part -> part.isValid() ? part : GeometryFixer.fix(part))
                .flatMap(part -> clip(part, region).stream())
                .toList();
        Geometry whole = LandUnion.of(
                parts.stream().map(PreparedGeometryFactory::prepare).toList());
        wholeLand = new IndexedPointInAreaLocator(whole);
        Geometry large = together(polygons(whole).stream()
                .filter(part -> part.getEnvelopeInternal().getDiameter() > SMALLEST_ISLAND * spacing)
                .toList());
        Geometry simple = TopologyPreservingSimplifier.simplify(large.norm(), COAST_TOLERANCE * spacing);
        coarseLand = together(polygons(GeometryFixer.fix(simple))).norm();
        obstacles = PreparedGeometryFactory.prepare(coarseLand);
        onObstacle = new IndexedPointInAreaLocator(coarseLand);
        walker = new CoastWalker(coasts());
    }

    /** Returns the simplified coast as closed rings, with the land on their right. */
    List<Coordinate[]> coasts() {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Polygon part : polygons(coarseLand)) {
            rings.add(part.getExteriorRing().getCoordinates());
            for (int hole = 0; hole < part.getNumInteriorRing(); hole++) {
                rings.add(part.getInteriorRingN(hole).getCoordinates());
            }
        }
        return rings;
    }

    boolean isLand(Coordinate point) {
        return wholeLand.locate(point) != Location.EXTERIOR;
    }

    /** Tells whether land that matters lies between two places on the water. */
    boolean parts(Coordinate a, Coordinate b) {
        if (onObstacle.locate(a) == Location.INTERIOR
                || onObstacle.locate(b) == Location.INTERIOR
                || !obstacles.intersects(Triangulation.FACTORY.createLineString(new Coordinate[] {a, b}))) {
            return false;
        }
        double step = DISC_STEP * spacing;
        Disc disc = new Disc(Math.round((a.x + b.x) / (2 * step)), Math.round((a.y + b.y) / (2 * step)), (long)
                Math.ceil(Math.max(spacing, a.distance(b) / 2 + 2 * step) / step));
        Waters near = waters.computeIfAbsent(disc, this::watersIn);
        int first = near.bodyOf(a);
        int second = near.bodyOf(b);
        return first >= 0 && second >= 0 && first != second;
    }

    private Waters watersIn(Disc disc) {
        double step = DISC_STEP * spacing;
        Geometry round = Triangulation.FACTORY
                .createPoint(new Coordinate(disc.column() * step, disc.row() * step))
                .buffer(disc.radius() * step, 4);
        Coordinate[] window = round.reverse().getCoordinates();
        return new Waters(
                walker.bodies(window, onObstacle.locate(window[0]) == Location.EXTERIOR), SIZEABLE * round.getArea());
    }

    private static List<Polygon> clip(Geometry shape, Envelope box) {
        return polygons(
                box.covers(shape.getEnvelopeInternal())
                        ? shape
                        : OverlayNGRobust.overlay(
                                shape, Triangulation.FACTORY.toGeometry(box), OverlayNG.INTERSECTION));
    }

    private static Geometry together(List<Polygon> parts) {
        return Triangulation.FACTORY.createMultiPolygon(parts.toArray(Polygon[]::new));
    }

    private static List<Polygon> polygons(Geometry shape) {
        List<Polygon> parts = new ArrayList<>();
        shape.apply((GeometryFilter) part -> {
            if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                parts.add(polygon);
            }
        });
        return parts;
    }
}
