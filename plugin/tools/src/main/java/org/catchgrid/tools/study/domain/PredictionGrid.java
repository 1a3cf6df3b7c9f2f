package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.records.HabitatSlices;
import org.catchgrid.tools.study.records.Sites;

/**
 * The prediction points. Each array has one entry for each point.
 *
 * @param sites where they lie, in the domain's system
 * @param km2 the true sea area that each stands for
 * @param habitat the columns that vary over the map
 * @param pixels where they fall in the rasters
 */
public record PredictionGrid(Sites sites, double[] km2, int[] cell, Table habitat, PixelLattice pixels) {
    public int size() {
        return km2.length;
    }

    /** Tells whether a column varies over the map, and perhaps with time. */
    public boolean knows(String name) {
        return habitat.has(name) || HabitatSlices.has(habitat, name);
    }

    public double totalKm2() {
        return Arrays.stream(km2).sum();
    }

    /** Returns one point with no habitat, for a prediction that does not depend on the place. */
    public PredictionGrid anywhere() {
        int[] first = {0};
        return new PredictionGrid(
                sites.select(first),
                new double[] {1},
                new int[] {cell[0]},
                new Table("the standard set", "row", new int[] {1}),
                pixels.select(first));
    }

    PredictionGrid select(IntPredicate keep) {
        return select(IntStream.range(0, size()).filter(keep).toArray());
    }

    /** Returns the given points, in the given order. */
    public PredictionGrid select(int[] rows) {
        return new PredictionGrid(
                sites.select(rows),
                Vectors.select(km2, rows),
                Vectors.select(cell, rows),
                habitat.select(rows),
                pixels.select(rows));
    }

    PredictionGrid with(String name, double[] values) {
        return with(name, new NumberColumn(values));
    }

    PredictionGrid with(String name, Column values) {
        return new PredictionGrid(sites, km2, cell, habitat.with(name, values), pixels);
    }

    PredictionGrid inCells(int[] other) {
        return new PredictionGrid(sites, km2, other, habitat, pixels);
    }
}
