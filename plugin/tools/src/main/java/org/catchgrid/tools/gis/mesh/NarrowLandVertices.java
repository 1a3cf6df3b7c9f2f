package org.catchgrid.tools.gis.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.catchgrid.engine.run.Progress;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Lays pairs of vertices across narrow land, like the rungs of a ladder. The triangles between two rungs have their
 * centroids a sixth of a rung from the middle, so a rung can be twice as long as the land is wide and they still count
 * as land. That takes half the vertices of following the coast.
 */
final class NarrowLandVertices {
    /** In knot spacings. Wider land is cheaper to cover by splitting triangles. */
    private static final double WIDEST = 0.4;

    /** In knot spacings: the narrowest land that gets rungs, and the step in which the coast is walked. */
    static final double NARROWEST = 1.0 / 64;

    private static final double LENGTH_IN_WIDTHS = 2;
    private static final double GAP_IN_LENGTHS = 1.5;

    private final double spacing;
    private final MeshScaleLand shore;
    private final STRtree coast = new STRtree();
    private final List<LineSegment> rungs = new ArrayList<>();

    /** Finds the rungs whose middles are in a zone. */
    NarrowLandVertices(MeshScaleLand shore, Predicate<Coordinate> zone, double spacing, Progress progress) {
        this.shore = shore;
        this.spacing = spacing;
        List<LineSegment> stretches = new ArrayList<>();
        for (Coordinate[] ring : shore.coasts()) {
            for (int i = 1; i < ring.length; i++) {
                stretches.add(new LineSegment(ring[i - 1], ring[i]));
            }
        }
        stretches.forEach(stretch -> coast.insert(new Envelope(stretch.p0, stretch.p1), stretch));
        for (LineSegment stretch : stretches) {
            progress.check();
            int steps = (int) Math.ceil(stretch.getLength() / (NARROWEST * spacing));
            for (int step = 0; step < steps; step++) {
                double along = (step + 0.5) / steps;
                if (zone.test(stretch.pointAlong(along))) {
                    tryRung(stretch, along);
                }
            }
        }
    }

    /** Returns the knots and the rungs across land of at least a width, less the knots that would break a ladder. */
    List<Coordinate> among(List<Coordinate> knots, double leastWidth) {
        List<LineSegment> kept = rungs.stream()
                .filter(rung -> rung.getLength() >= LENGTH_IN_WIDTHS * leastWidth)
                .toList();
        List<Coordinate> points = new ArrayList<>();
        kept.forEach(rung -> points.addAll(List.of(rung.p0, rung.p1)));
        knots.stream()
                .filter(knot -> kept.stream().allMatch(rung -> rung.midPoint().distance(knot) > 1.2 * rung.getLength()))
                .forEach(points::add);
        return points;
    }

    private void tryRung(LineSegment stretch, double along) {
        LineSegment inland =
                new LineSegment(stretch.pointAlong(along), stretch.pointAlongOffset(along, -WIDEST * spacing));
        double share = 1;
        for (Object near : coast.query(new Envelope(inland.p0, inland.p1))) {
            Coordinate crossing = stretch.equals(near) ? null : inland.intersection((LineSegment) near);
            if (crossing != null) {
                share = Math.min(share, inland.segmentFraction(crossing));
            }
        }
        if (share == 1 || share * WIDEST < NARROWEST) {
            return;
        }
        LineSegment rung = new LineSegment(
                inland.pointAlong(share * (1 - LENGTH_IN_WIDTHS) / 2),
                inland.pointAlong(share * (1 + LENGTH_IN_WIDTHS) / 2));
        if (rungs.stream().noneMatch(other -> crowds(rung, other)) && shore.parts(rung.p0, rung.p1)) {
            rungs.add(rung);
        }
    }

    private static boolean crowds(LineSegment rung, LineSegment other) {
        return rung.midPoint().distance(other.midPoint()) < GAP_IN_LENGTHS * (rung.getLength() + other.getLength()) / 2;
    }
}
