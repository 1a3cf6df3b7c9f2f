package org.catchgrid.tools.gis.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** Points, in the order of their arrival, of which no two are closer than a given gap. */
final class PointSet {
    private final double gap;
    private final List<Coordinate> points = new ArrayList<>();
    private final Map<Square, List<Integer>> squares = new HashMap<>();

    private record Square(long column, long row) {}

    PointSet(double gap) {
        this.gap = gap;
    }

    /** Keeps each point in turn unless an earlier one that was kept is closer than the gap. */
    static List<Coordinate> thin(List<Coordinate> points, double gap) {
        PointSet kept = new PointSet(gap);
        points.forEach(kept::merge);
        return kept.points;
    }

    /** Returns the number of a point that is closer than the gap, after adding this one if there is none. */
    int merge(Coordinate point) {
        long column = (long) Math.floor(point.x / gap);
        long row = (long) Math.floor(point.y / gap);
        for (long i = -1; i <= 1; i++) {
            for (long j = -1; j <= 1; j++) {
                for (int near : squares.getOrDefault(new Square(column + i, row + j), List.of())) {
                    if (points.get(near).distance(point) < gap) {
                        return near;
                    }
                }
            }
        }
        squares.computeIfAbsent(new Square(column, row), square -> new ArrayList<>())
                .add(points.size());
        points.add(point);
        return points.size() - 1;
    }

    List<Coordinate> points() {
        return points;
    }
}
