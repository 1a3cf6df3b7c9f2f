package org.catchgrid.tools.gis.mesh;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Triangles that meet corner to corner. Every vertex belongs to a triangle. The mesh owns the arrays: do not change
 * them.
 *
 * @param x the vertices' first coordinates
 * @param y their second coordinates
 * @param corners three vertex numbers for each triangle, anticlockwise
 */
public record Triangulation(double[] x, double[] y, int[] corners) {
    static final GeometryFactory FACTORY = new GeometryFactory();

    public Triangulation {
        if (x.length != y.length || corners.length == 0 || corners.length % 3 != 0) {
            throw new IllegalArgumentException("A mesh needs an x and a y for each vertex, and whole triangles");
        }
    }

    /**
     * Reads a layer of triangles, in the layer's order. Corners within a millionth of the layer's diagonal, and a
     * hundredth of its shortest edge, are one vertex.
     *
     * @param table the layer's table, which names a row in a message
     * @throws InputException if there is no shape, or one is not a triangle, is flat, repeats or overlaps another, or
     *     has a corner partway along another's edge
     */
    public static Triangulation of(List<Geometry> polygons, Table table) {
        return new TriangleLayer(polygons, table).read();
    }

    public int vertices() {
        return x.length;
    }

    public int triangles() {
        return corners.length / 3;
    }

    /** Returns a new polygon for each triangle, in order. */
    public List<Geometry> polygons() {
        return IntStream.range(0, triangles()).mapToObj(this::polygon).toList();
    }

    Geometry polygon(int triangle) {
        return FACTORY.createPolygon(
                IntStream.rangeClosed(0, 3).mapToObj(k -> corner(triangle, k)).toArray(Coordinate[]::new));
    }

    /** Returns the vertex at a triangle's corner {@code k}, which counts on round the triangle past 2. */
    int vertex(int triangle, int k) {
        return corners[3 * triangle + k % 3];
    }

    Coordinate corner(int triangle, int k) {
        int vertex = vertex(triangle, k);
        return new Coordinate(x[vertex], y[vertex]);
    }
}
