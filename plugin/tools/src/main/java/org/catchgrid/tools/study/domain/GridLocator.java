package org.catchgrid.tools.study.domain;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.term.NearestPoints;
import org.catchgrid.tools.study.records.Sites;

/** Finds the prediction point that stands for a place. */
public final class GridLocator {
    /** A place is on the grid if it is within so many of a point's sides of it. */
    private static final double REACH = 1.5;

    private GridLocator() {}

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
        Distances flat = new Distances(true);
        List<double[]> points = flat.inSpace(grid.sites());
        NearestPoints tree = GridSpacing.tree(points);
        double pixelKm = grid.pixels().km();
        return flat.inSpace(sites.in(grid.sites().crs())).stream()
                .mapToInt(place -> {
                    int point = tree.nearest(place, 1)[0];
                    double side = Math.max(pixelKm, Math.sqrt(grid.km2()[point]));
                    return Distances.between(place, points.get(point)) < REACH * side ? point : -1;
                })
                .toArray();
    }
}
