package org.catchgrid.engine.term;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A k-d tree over some of a list of points in three dimensions. It stays shallow if they are added in a random order.
 */
public final class NearestPoints {
    private final List<double[]> points;
    private final int[] lower;
    private final int[] upper;
    private int root = -1;

    private record Found(int point, double distance) {}

    public NearestPoints(List<double[]> points) {
        this.points = points;
        lower = new int[points.size()];
        upper = new int[points.size()];
    }

    static double distance(double[] a, double[] b) {
        return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]));
    }

    public void add(int point) {
        lower[point] = -1;
        upper[point] = -1;
        if (root < 0) {
            root = point;
            return;
        }
        int node = root;
        for (int axis = 0; ; axis = (axis + 1) % 3) {
            int[] side = points.get(point)[axis] < points.get(node)[axis] ? lower : upper;
            if (side[node] < 0) {
                side[node] = point;
                return;
            }
            node = side[node];
        }
    }

    /** Returns up to {@code count} of the added points, nearest first. */
    public int[] nearest(double[] place, int count) {
        Comparator<Found> nearer = Comparator.comparingDouble(Found::distance).thenComparingInt(Found::point);
        PriorityQueue<Found> best = new PriorityQueue<>(nearer.reversed());
        search(root, 0, place, count, best);
        return best.stream().sorted(nearer).mapToInt(Found::point).toArray();
    }

    private void search(int node, int axis, double[] place, int count, PriorityQueue<Found> best) {
        if (node < 0) {
            return;
        }
        double distance = distance(place, points.get(node));
        if (best.size() < count || distance < best.element().distance()) {
            best.add(new Found(node, distance));
            if (best.size() > count) {
                best.remove();
            }
        }
        double across = place[axis] - points.get(node)[axis];
        search(across < 0 ? lower[node] : upper[node], (axis + 1) % 3, place, count, best);
        if (best.size() < count || Math.abs(across) < best.element().distance()) {
            search(across < 0 ? upper[node] : lower[node], (axis + 1) % 3, place, count, best);
        }
    }
}
