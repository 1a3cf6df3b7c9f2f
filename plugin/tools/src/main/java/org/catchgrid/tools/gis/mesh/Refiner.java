package org.catchgrid.tools.gis.mesh;

import java.util.Comparator;
import java.util.List;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.gis.mesh.Delaunay.Face;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * Delaunay refinement: adds a vertex inside the circumcircle of each triangle that is too thin or too long, until none
 * is. A thin one gets an off-centre, which mends it with fewer vertices than its circumcentre would.
 */
final class Refiner {
    static final int MOST_VERTICES = 20_000;

    /** A hair over 21 degrees, so that rounding in the user's coordinates cannot take an angle under it. */
    private static final double LEAST_ANGLE = Math.toRadians(21.01);

    private static final double LEAST_SINE = StrictMath.sin(LEAST_ANGLE);

    /** How far from the middle of an edge, in its lengths, the edge subtends slightly more than the least angle. */
    private static final double OFF_CENTRE = 0.95 / (2 * StrictMath.tan(LEAST_ANGLE / 2));

    private final Coordinate[] cover;
    private final double longestEdge;
    private final Progress progress;

    /** Takes a convex polygon, and the greatest length that an edge may have inside it. */
    Refiner(Geometry cover, double longestEdge, Progress progress) {
        this.cover = cover.norm().getCoordinates();
        this.longestEdge = longestEdge;
        this.progress = progress;
    }

    static void checkSize(int vertices) {
        if (vertices > MOST_VERTICES) {
            throw new InputException("The mesh would have more than 20,000 vertices, too many to fit. "
                    + "Ask for fewer knots or a longer shortest edge.");
        }
    }

    void refine(Delaunay mesh) {
        for (List<Face> poor = poor(mesh); !poor.isEmpty(); poor = poor(mesh)) {
            for (Face face : poor) {
                progress.check();
                if (face.stands()) {
                    mesh.insert(remedy(face));
                    checkSize(mesh.size());
                }
            }
        }
    }

    /** Small triangles go first: the vertices that mend them often mend their larger neighbours too. */
    private List<Face> poor(Delaunay mesh) {
        return mesh.faces().stream()
                .filter(face -> thin(face) || edges(face).stream().anyMatch(this::tooLong))
                .sorted(Comparator.comparingDouble(face -> shortest(face).getLength()))
                .toList();
    }

    /** By the law of sines, the smallest angle's sine is the shortest edge over the circumcircle's diameter. */
    private static boolean thin(Face face) {
        return shortest(face).getLength() < 2 * face.radius() * LEAST_SINE;
    }

    /** Clips the edge to each side of the cover, which runs clockwise. */
    private boolean tooLong(LineSegment edge) {
        double from = 0;
        double to = 1;
        double length = edge.getLength();
        for (int i = 1; i < cover.length && (to - from) * length > longestEdge; i++) {
            double start = beyond(cover[i - 1], cover[i], edge.p0);
            double end = beyond(cover[i - 1], cover[i], edge.p1);
            if (start > 0 && end > 0) {
                return false;
            } else if (start > 0) {
                from = Math.max(from, start / (start - end));
            } else if (end > 0) {
                to = Math.min(to, start / (start - end));
            }
        }
        return (to - from) * length > longestEdge;
    }

    private static double beyond(Coordinate a, Coordinate b, Coordinate point) {
        return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
    }

    private static Coordinate remedy(Face face) {
        LineSegment edge = shortest(face);
        LineSegment towards = new LineSegment(edge.midPoint(), face.circumcentre());
        double reach = OFF_CENTRE * edge.getLength();
        return towards.getLength() > reach ? towards.pointAlong(reach / towards.getLength()) : towards.p1;
    }

    private static LineSegment shortest(Face face) {
        return edges(face).stream()
                .min(Comparator.comparingDouble(LineSegment::getLength))
                .orElseThrow();
    }

    private static List<LineSegment> edges(Face face) {
        return List.of(
                new LineSegment(face.a(), face.b()),
                new LineSegment(face.b(), face.c()),
                new LineSegment(face.c(), face.a()));
    }
}
