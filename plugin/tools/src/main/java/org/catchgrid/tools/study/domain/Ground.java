package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.study.records.HabitatSlices;
import org.catchgrid.tools.study.records.Sites;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;

/**
 * The prediction points. Each array has one entry for each point.
 *
 * @param sites where they lie, in the domain's system
 * @param km2 the true sea area that each stands for
 * @param habitat the columns that vary over the map
 * @param pixels where they fall in the rasters
 */
public record Ground(Sites sites, double[] km2, int[] cell, Table habitat, Pixels pixels) {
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
    public Ground anywhere() {
        int[] first = {0};
        return new Ground(
                sites.select(first),
                new double[] {1},
                new int[] {cell[0]},
                new Table("the standard set", "row", new int[] {1}),
                pixels.select(first));
    }

    Ground select(IntPredicate keep) {
        return select(IntStream.range(0, size()).filter(keep).toArray());
    }

    /** Returns the given points, in the given order. */
    public Ground select(int[] rows) {
        return new Ground(
                sites.select(rows),
                Vectors.select(km2, rows),
                Vectors.select(cell, rows),
                habitat.select(rows),
                pixels.select(rows));
    }

    Ground with(String name, double[] values) {
        return with(name, new NumberColumn(values));
    }

    Ground with(String name, Column values) {
        return new Ground(sites, km2, cell, habitat.with(name, values), pixels);
    }

    Ground inCells(int[] other) {
        return new Ground(sites, km2, other, habitat, pixels);
    }
}
