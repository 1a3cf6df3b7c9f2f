package org.catchgrid.tools.gis.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;

/** Turns a user's polygons into a mesh, and refuses those on which a field would not be continuous. */
final class TriangleLayer {
    private static final double SHARE_OF_DIAGONAL = 1e-6;
    private static final double SHARE_OF_EDGE = 0.01;

    private final Table table;
    private final List<Coordinate[]> shapes = new ArrayList<>();
    private final double tolerance;

    TriangleLayer(List<Geometry> polygons, Table table) {
        this.table = table;
        if (polygons.isEmpty()) {
            throw new InputException(table.source() + " holds no triangles. Choose a layer of triangular polygons.");
        }
        Envelope extent = new Envelope();
        double shortest = Double.POSITIVE_INFINITY;
        for (int row = 0; row < polygons.size(); row++) {
            Coordinate[] ring = ring(polygons.get(row), row);
            shapes.add(ring);
            for (int k = 0; k < 3; k++) {
                extent.expandToInclude(ring[k]);
                shortest = Math.min(shortest, ring[k].distance(ring[k + 1]));
            }
        }
        tolerance = Math.min(SHARE_OF_DIAGONAL * extent.getDiameter(), SHARE_OF_EDGE * shortest);
    }

    Triangulation read() {
        PointSet vertices = new PointSet(tolerance);
        int[] corners = new int[3 * shapes.size()];
        for (int row = 0; row < shapes.size(); row++) {
            Coordinate[] ring = shapes.get(row);
            double height = 2
                    * Triangle.area(ring[0], ring[1], ring[2])
                    / Triangle.longestSideLength(ring[0], ring[1], ring[2]);
            // Merging can move each corner by the tolerance, and must not turn a triangle over.
            if (!(height > 2 * tolerance)) {
                throw fault(row, "the triangle is flat. Delete it, or move a corner off the line of the other two.");
            }
            boolean anticlockwise = Orientation.index(ring[0], ring[1], ring[2]) == Orientation.COUNTERCLOCKWISE;
            for (int k = 0; k < 3; k++) {
                corners[3 * row + k] = vertices.merge(ring[anticlockwise ? k : 3 - k]);
            }
        }
        Triangulation mesh = new Triangulation(
                vertices.points().stream().mapToDouble(Coordinate::getX).toArray(),
                vertices.points().stream().mapToDouble(Coordinate::getY).toArray(),
                corners);
        checkPairs(mesh);
        return mesh;
    }

    private Coordinate[] ring(Geometry shape, int row) {
        if (shape.getNumGeometries() == 1 && shape.getGeometryN(0) instanceof Polygon polygon) {
            Coordinate[] ring = CoordinateArrays.removeRepeatedPoints(polygon.getCoordinates());
            if (ring.length == 4 && Arrays.stream(ring).allMatch(Coordinate::isValid)) {
                return ring;
            }
        }
        throw fault(row, "the shape is not a triangle. Give each feature one polygon with three corners.");
    }

    private void checkPairs(Triangulation mesh) {
        STRtree index = new STRtree();
        List<Envelope> boxes =
                mesh.polygons().stream().map(Geometry::getEnvelopeInternal).toList();
        for (int row = 0; row < boxes.size(); row++) {
            boxes.get(row).expandBy(tolerance);
            index.insert(boxes.get(row), row);
        }
        for (int row = 0; row < boxes.size(); row++) {
            for (Object near : index.query(boxes.get(row))) {
                if ((Integer) near < row) {
                    checkPair(mesh, row, (Integer) near);
                }
            }
        }
    }

    private void checkPair(Triangulation mesh, int row, int other) {
        String name = table.rowWord() + " " + table.rowNumber(other);
        if (IntStream.range(0, 3).allMatch(k -> has(mesh, other, mesh.vertex(row, k)))) {
            throw fault(row, "the triangle repeats " + name + ". Delete one of the two.");
        }
        if (!beyondAnEdge(mesh, row, other) && !beyondAnEdge(mesh, other, row)) {
            throw fault(row, "the triangle overlaps " + name + ". Redraw the two so that they share only an edge.");
        }
        if (hangsOn(mesh, row, other) || hangsOn(mesh, other, row)) {
            throw fault(
                    row,
                    "the triangle meets " + name
                            + " partway along an edge. Split that edge, so that they meet corner to corner.");
        }
    }

    /** Two convex shapes are apart exactly when one of them lies wholly beyond an edge of the other. */
    private boolean beyondAnEdge(Triangulation mesh, int triangle, int other) {
        return IntStream.range(0, 3).anyMatch(k -> {
            Coordinate a = mesh.corner(triangle, k);
            Coordinate b = mesh.corner(triangle, k + 1);
            return IntStream.range(0, 3)
                    .mapToObj(j -> mesh.corner(other, j))
                    .allMatch(p -> (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x) <= tolerance * a.distance(b));
        });
    }

    private boolean hangsOn(Triangulation mesh, int triangle, int other) {
        return IntStream.range(0, 3)
                .filter(j -> !has(mesh, other, mesh.vertex(triangle, j)))
                .mapToObj(j -> mesh.corner(triangle, j))
                .anyMatch(p ->
                        Distance.pointToSegmentString(p, mesh.polygon(other).getCoordinates()) <= tolerance);
    }

    private static boolean has(Triangulation mesh, int triangle, int vertex) {
        return IntStream.range(0, 3).anyMatch(k -> mesh.vertex(triangle, k) == vertex);
    }

    private InputException fault(int row, String what) {
        return new InputException(table.place(row) + ": " + what);
    }
}
