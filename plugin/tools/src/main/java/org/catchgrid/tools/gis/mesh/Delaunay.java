package org.catchgrid.tools.gis.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * A growing Delaunay triangulation of a convex region, in a {@link MeshCoordinates}. No vertex is left inside the
 * circle that has a boundary edge for its diameter, so the boundary's edges are always edges of the triangulation.
 */
final class Delaunay {
    /** Points this close are one. It is far below any edge, as the cover is one unit across. */
    private static final double TOLERANCE = 1e-9;

    private final QuadEdgeSubdivision subdivision;
    private final IncrementalDelaunayTriangulator triangulator;
    private final List<Coordinate> boundary;
    private int size;

    /** A triangle as it was when listed, anticlockwise, to the left of an edge. */
    record Face(QuadEdge edge, Coordinate a, Coordinate b, Coordinate c) {
        /** Tells whether the triangle has survived the insertions since. */
        boolean stands() {
            return edge.isLive()
                    && edge.orig().getCoordinate().equals2D(a)
                    && edge.dest().getCoordinate().equals2D(b)
                    && edge.lNext().dest().getCoordinate().equals2D(c);
        }

        List<Coordinate> corners() {
            return List.of(a, b, c);
        }

        Coordinate centroid() {
            return Triangle.centroid(a, b, c);
        }

        Coordinate circumcentre() {
            return Triangle.circumcentre(a, b, c);
        }

        double radius() {
            return circumcentre().distance(a);
        }
    }

    /** Starts from the corners of the boundary, in order and not closed, and points well inside it. */
    Delaunay(List<Coordinate> boundary, List<Coordinate> inside) {
        this.boundary = new ArrayList<>(boundary);
        Envelope extent = new Envelope();
        boundary.forEach(extent::expandToInclude);
        subdivision = new QuadEdgeSubdivision(extent, TOLERANCE);
        triangulator = new IncrementalDelaunayTriangulator(subdivision);
        // Forcing a convex hull would make flat triangles of the midpoints of boundary edges.
        triangulator.forceConvex(false);
        boundary.forEach(this::add);
        for (Coordinate point : inside) {
            while (splitBoundaryNear(point)) {
                // Each pass halves one edge, until the point is clear of them all.
            }
            add(point);
        }
    }

    int size() {
        return size;
    }

    /** Adds a point, unless it crowds the boundary: then the boundary edge is halved in its place. */
    void insert(Coordinate point) {
        if (!splitBoundaryNear(point)) {
            add(point);
        }
    }

    List<Face> faces() {
        List<Face> faces = new ArrayList<>();
        subdivision.visitTriangles(
                edges -> {
                    QuadEdge first = Arrays.stream(edges)
                            .min(Comparator.comparing(edge -> edge.orig().getCoordinate()))
                            .orElseThrow();
                    faces.add(new Face(
                            first,
                            first.orig().getCoordinate(),
                            first.dest().getCoordinate(),
                            first.lNext().dest().getCoordinate()));
                },
                false);
        faces.sort(Comparator.comparing(Face::a).thenComparing(Face::b));
        return faces;
    }

    Triangulation triangulation() {
        List<Coordinate> corners =
                faces().stream().map(Face::corners).flatMap(List::stream).toList();
        List<Coordinate> vertices = corners.stream().distinct().toList();
        Map<Coordinate, Integer> numbers = new HashMap<>();
        vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
        return new Triangulation(
                vertices.stream().mapToDouble(Coordinate::getX).toArray(),
                vertices.stream().mapToDouble(Coordinate::getY).toArray(),
                corners.stream().mapToInt(c -> numbers.getOrDefault(c, -1)).toArray());
    }

    private boolean splitBoundaryNear(Coordinate point) {
        for (int i = 0; i < boundary.size(); i++) {
            Coordinate from = boundary.get(i);
            Coordinate to = boundary.get((i + 1) % boundary.size());
            if ((from.x - point.x) * (to.x - point.x) + (from.y - point.y) * (to.y - point.y) < 0) {
                Coordinate middle = new Coordinate((from.x + to.x) / 2, (from.y + to.y) / 2);
                boundary.add(i + 1, middle);
                add(middle);
                return true;
            }
        }
        return false;
    }

    private void add(Coordinate point) {
        triangulator.insertSite(new Vertex(point));
        size++;
    }
}
