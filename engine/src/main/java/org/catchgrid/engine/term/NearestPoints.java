package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.List;

/**
 * A k-d tree over some of a list of points in three dimensions. It stays shallow if they are added in a random order.
 */
public final class NearestPoints {
    private final List<double[]> points;
    private final int[] lower;
    private final int[] upper;
    private int root = -1;

    /** The nearest points found so far, in order. Of two that are equally near, the lower number comes first. */
    private static final class Best {
        private final int[] points;
        private final double[] distances;
        private int count;

        Best(int most) {
            points = new int[most];
            distances = new double[most];
        }

        boolean admits(double distance) {
            return count < points.length || distance < distances[count - 1];
        }

        void add(int point, double distance) {
            count = Math.min(count + 1, points.length);
            int place = count - 1;
            while (place > 0
                    && (distances[place - 1] > distance
                            || (distances[place - 1] == distance && points[place - 1] > point))) {
                points[place] = points[place - 1];
                distances[place] = distances[place - 1];
                place--;
            }
            points[place] = point;
            distances[place] = distance;
        }
    }

    public NearestPoints(List<double[]> points) {
        this.points = points;
        lower = new int[points.size()];
        upper = new int[points.size()];
    }

    /** Returns the length of the straight line between two points. */
    public static double distance(double[] a, double[] b) {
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
        Best best = new Best(count);
        if (count > 0) {
            search(root, 0, place, best);
        }
        return Arrays.copyOf(best.points, best.count);
    }

    private void search(int node, int axis, double[] place, Best best) {
        if (node < 0) {
            return;
        }
        double[] point = points.get(node);
        double distance = distance(place, point);
        if (best.admits(distance)) {
            best.add(node, distance);
        }
        double across = place[axis] - point[axis];
        search(across < 0 ? lower[node] : upper[node], (axis + 1) % 3, place, best);
        if (best.admits(Math.abs(across))) {
            search(across < 0 ? upper[node] : lower[node], (axis + 1) % 3, place, best);
        }
    }
}
