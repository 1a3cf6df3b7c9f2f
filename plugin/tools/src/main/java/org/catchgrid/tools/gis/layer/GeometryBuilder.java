package org.catchgrid.tools.gis.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Builds geometries from the lists of vertices that files hold. Parts with too few vertices come out empty. */
final class GeometryBuilder {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private record Shell(LinearRing ring, double area, IndexedPointInAreaLocator locator, List<LinearRing> holes) {
        Shell(LinearRing ring) {
            this(
                    ring,
                    Area.ofRing(ring.getCoordinateSequence()),
                    new IndexedPointInAreaLocator(FACTORY.createPolygon(ring)),
                    new ArrayList<>());
        }

        /** A hole may touch its shell, so the first vertex that is off the shell decides. */
        boolean surrounds(LinearRing hole) {
            if (!ring.getEnvelopeInternal().covers(hole.getEnvelopeInternal())) {
                return false;
            }
            for (Coordinate vertex : hole.getCoordinates()) {
                int location = locator.locate(vertex);
                if (location != Location.BOUNDARY) {
                    return location == Location.INTERIOR;
                }
            }
            return Area.ofRing(hole.getCoordinateSequence()) < area;
        }
    }

    private GeometryBuilder() {}

    /** Returns what stands for a feature with no shape. */
    static Geometry none() {
        return FACTORY.createGeometryCollection();
    }

    static LineString line(Coordinate[] vertices) {
        return vertices.length < 2 ? FACTORY.createLineString() : FACTORY.createLineString(vertices);
    }

    /** Returns a ring, closing it if the file did not. */
    static LinearRing ring(Coordinate[] vertices) {
        Coordinate[] closed = vertices;
        if (vertices.length > 0 && !vertices[0].equals2D(vertices[vertices.length - 1])) {
            closed = Arrays.copyOf(vertices, vertices.length + 1);
            closed[vertices.length] = vertices[0].copy();
        }
        return closed.length < 4 ? FACTORY.createLinearRing() : FACTORY.createLinearRing(closed);
    }

    /** Returns the polygon whose first ring is its shell. It is empty if the shell is. */
    static Polygon polygon(List<LinearRing> rings) {
        if (rings.isEmpty() || rings.get(0).isEmpty()) {
            return FACTORY.createPolygon();
        }
        return FACTORY.createPolygon(
                rings.get(0),
                rings.stream().skip(1).filter(ring -> !ring.isEmpty()).toArray(LinearRing[]::new));
    }

    /**
     * Sorts a shapefile's rings into polygons. Clockwise rings are shells; each of the others is a hole in the smallest
     * shell around it, or a shell wound the wrong way if there is none.
     */
    static Geometry polygons(List<LinearRing> rings) {
        if (rings.size() == 1) {
            return FACTORY.createPolygon(rings.get(0));
        }
        List<Shell> shells = new ArrayList<>();
        List<LinearRing> others = new ArrayList<>();
        STRtree index = new STRtree();
        for (LinearRing ring : rings) {
            if (Area.ofRingSigned(ring.getCoordinateSequence()) > 0) {
                shells.add(new Shell(ring));
                index.insert(ring.getEnvelopeInternal(), shells.get(shells.size() - 1));
            } else {
                others.add(ring);
            }
        }
        // Largest first, so that a shell wound the wrong way is known before its own holes are met.
        others.sort(Comparator.comparingDouble(ring -> -Area.ofRing(ring.getCoordinateSequence())));
        List<Shell> reversed = new ArrayList<>();
        for (LinearRing ring : others) {
            List<Shell> near = new ArrayList<>(reversed);
            index.query(ring.getEnvelopeInternal(), shell -> near.add((Shell) shell));
            near.stream()
                    .filter(shell -> shell.surrounds(ring))
                    .min(Comparator.comparingDouble(Shell::area))
                    .ifPresentOrElse(shell -> shell.holes().add(ring), () -> reversed.add(new Shell(ring)));
        }
        shells.addAll(reversed);
        return FACTORY.buildGeometry(shells.stream()
                .map(shell -> FACTORY.createPolygon(shell.ring(), shell.holes().toArray(LinearRing[]::new)))
                .toList());
    }
}
