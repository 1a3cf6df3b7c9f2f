package org.catchgrid.tools.gis.mesh;

import java.util.Arrays;
import org.catchgrid.engine.sparse.SparseRows;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds where points lie on a mesh. Any number of threads may share one. */
public final class MeshLocator {
    /** How far beyond an edge a point still counts as inside, as a share of the triangle's height. */
    private static final double TOLERANCE = 1e-6;

    private static final int NODE_CAPACITY = 4;

    private final Triangulation mesh;
    private final STRtree index = new STRtree(NODE_CAPACITY);

    public MeshLocator(Triangulation mesh) {
        this.mesh = mesh;
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            Envelope box = mesh.polygon(triangle).getEnvelopeInternal();
            box.expandBy(2 * TOLERANCE * box.getDiameter());
            index.insert(box, triangle);
        }
        index.build();
    }

    /** Returns the triangle that holds each point, or -1 if none does. A point on a shared edge gets one of the two. */
    public int[] triangleOf(double[] x, double[] y) {
        checkLengths(x, y);
        int[] triangles = new int[x.length];
        Arrays.setAll(triangles, i -> find(x[i], y[i]));
        return triangles;
    }

    /**
     * Returns each point's barycentric weights: a row for each point, a column for each vertex. They are not negative
     * and sum to 1. A point outside takes the weights of the nearest point of the mesh.
     *
     * @throws IllegalArgumentException if a coordinate is not finite
     */
    public SparseRows weights(double[] x, double[] y) {
        checkLengths(x, y);
        SparseRows.Builder rows = new SparseRows.Builder(x.length, mesh.vertices());
        double[] weights = new double[3];
        for (int i = 0; i < x.length; i++) {
            int triangle = find(x[i], y[i]);
            if (triangle >= 0) {
                for (int k = 0; k < 3; k++) {
                    weights[k] = Math.max(0, weight(triangle, k, x[i], y[i]));
                }
            } else {
                triangle = project(new Coordinate(x[i], y[i]), weights);
            }
            addRow(rows, triangle, weights);
        }
        return rows.build();
    }

    private void addRow(SparseRows.Builder rows, int triangle, double[] weights) {
        double sum = weights[0] + weights[1] + weights[2];
        int previous = -1;
        for (int entry = 0; entry < 3; entry++) {
            int next = -1;
            for (int k = 0; k < 3; k++) {
                int vertex = mesh.vertex(triangle, k);
                if (vertex > previous && (next < 0 || vertex < mesh.vertex(triangle, next))) {
                    next = k;
                }
            }
            previous = mesh.vertex(triangle, next);
            rows.add(previous, weights[next] / sum);
        }
        rows.endRow();
    }

    private int find(double x, double y) {
        if (!Double.isFinite(x + y)) {
            return -1;
        }
        int best = -1;
        double deepest = -TOLERANCE;
        for (Object item : index.query(new Envelope(x, x, y, y))) {
            int triangle = (Integer) item;
            double depth =
                    Math.min(weight(triangle, 0, x, y), Math.min(weight(triangle, 1, x, y), weight(triangle, 2, x, y)));
            if (depth > deepest) {
                deepest = depth;
                best = triangle;
            }
        }
        return best;
    }

    /** The weight of corner k is the area that the point makes with the opposite edge, over the triangle's. */
    private double weight(int triangle, int k, double x, double y) {
        int own = mesh.vertex(triangle, k);
        int from = mesh.vertex(triangle, k + 1);
        int to = mesh.vertex(triangle, k + 2);
        double[] xs = mesh.x();
        double[] ys = mesh.y();
        double dx = xs[to] - xs[from];
        double dy = ys[to] - ys[from];
        return (dx * (y - ys[from]) - dy * (x - xs[from])) / (dx * (ys[own] - ys[from]) - dy * (xs[own] - xs[from]));
    }

    /** Returns the triangle nearest to a point outside, and fills in the weights of its nearest point. */
    private int project(Coordinate point, double[] weights) {
        if (!point.isValid()) {
            throw new IllegalArgumentException("The point " + point + " is not finite");
        }
        int triangle = (Integer) index.nearestNeighbour(new Envelope(point), point, (first, second) -> {
            int near = (Integer) (first.getItem() instanceof Integer ? first : second).getItem();
            return edge(near, nearestEdge(near, point)).distance(point);
        });
        int k = nearestEdge(triangle, point);
        double along = edge(triangle, k).segmentFraction(point);
        weights[k] = 1 - along;
        weights[(k + 1) % 3] = along;
        weights[(k + 2) % 3] = 0;
        return triangle;
    }

    private int nearestEdge(int triangle, Coordinate point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 3; k++) {
            double distance = edge(triangle, k).distance(point);
            if (distance < least) {
                least = distance;
                nearest = k;
            }
        }
        return nearest;
    }

    private LineSegment edge(int triangle, int k) {
        return new LineSegment(mesh.corner(triangle, k), mesh.corner(triangle, k + 1));
    }

    private static void checkLengths(double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " x coordinates do not match " + y.length + " of y");
        }
    }
}
