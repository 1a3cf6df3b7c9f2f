package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.NearestPoints;
import org.catchgrid.tools.study.records.Sites;
import org.jspecify.annotations.Nullable;

/** Finds the prediction point that stands for a place. */
public final class GridLocator {
    /** A place is on the grid if it is within so many of a point's sides of it. */
    private static final double REACH = 1.5;

    private final PredictionGrid grid;
    private final double unitsPerKm;

    /** The points are gathered in squares of this side, which is the reach of all but unusually large ones. */
    private final double side;

    private final PairNumbers squares = new PairNumbers();

    /** The last point of each square, and for each point the one before it in its square; -1 for none. */
    private final int[] last;

    private final int[] before;
    private final double largestKm2;
    private @Nullable NearestPoints tree;

    private GridLocator(PredictionGrid grid) {
        this.grid = grid;
        unitsPerKm = 1000 / grid.sites().crs().metresPerUnit();
        largestKm2 = StatUtils.max(grid.km2());
        double typicalKm2 = GridSpacing.median(Vectors.select(grid.km2(), Vectors.evenly(grid.size(), 1000)));
        side = reach(Math.min(largestKm2, 4 * typicalKm2));
        last = new int[grid.size()];
        before = new int[grid.size()];
        Arrays.fill(last, -1);
        for (int point = 0; point < grid.size(); point++) {
            int square = squares.add(
                    square(grid.sites().x()[point]), square(grid.sites().y()[point]));
            before[point] = last[square];
            last[square] = point;
        }
    }

    /** Returns the point whose polygon holds each place, if the grid is of polygons, and else the nearest; or -1. */
    public static int[] holding(PredictionGrid grid, Sites sites) {
        if (PointOutlines.of(grid.habitat(), 0).isEmpty()) {
            return nearest(grid, sites);
        }
        PolygonIndex outlines = new PolygonIndex(IntStream.range(0, grid.size())
                .mapToObj(point -> PointOutlines.of(grid.habitat(), point).orElseThrow())
                .toList());
        Sites places = sites.in(grid.pixels().crs());
        return IntStream.range(0, places.size())
                .map(row -> outlines.locate(places.x()[row], places.y()[row], 0))
                .toArray();
    }

    /** Returns the point nearest to each place; -1 for a place that is off the grid. */
    static int[] nearest(PredictionGrid grid, Sites sites) {
        GridLocator locator = new GridLocator(grid);
        Sites places = sites.in(grid.sites().crs());
        return IntStream.range(0, places.size())
                .map(row -> locator.nearest(places.x()[row], places.y()[row]))
                .toArray();
    }

    private double reach(double km2) {
        return REACH * Math.max(grid.pixels().km(), Math.sqrt(km2)) * unitsPerKm;
    }

    private long square(double ordinate) {
        return (long) Math.floor(ordinate / side);
    }

    private double distance(int point, double x, double y) {
        double east = grid.sites().x()[point] - x;
        double north = grid.sites().y()[point] - y;
        return Math.sqrt(east * east + north * north);
    }

    private int nearest(double x, double y) {
        int best = -1;
        double least = side;
        for (int around = 0; around < 9; around++) {
            int square = squares.find(square(x) + around % 3 - 1, square(y) + around / 3 - 1);
            for (int point = square < 0 ? -1 : last[square]; point >= 0; point = before[point]) {
                double distance = distance(point, x, y);
                if (distance < least || (distance == least && point < best)) {
                    best = point;
                    least = distance;
                }
            }
        }
        if (best < 0 && reach(largestKm2) > side) {
            best = farther(x, y);
        }
        return best >= 0 && distance(best, x, y) < reach(grid.km2()[best]) ? best : -1;
    }

    /** Searches all the points, as one that is far larger than most may reach from beyond the nearest squares. */
    private int farther(double x, double y) {
        if (tree == null) {
            Sites points = grid.sites();
            tree = GridSpacing.tree(IntStream.range(0, grid.size())
                    .mapToObj(point -> new double[] {points.x()[point], points.y()[point], 0})
                    .toList());
        }
        return tree.nearest(new double[] {x, y, 0}, 1)[0];
    }
}
