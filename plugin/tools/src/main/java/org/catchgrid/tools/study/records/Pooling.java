package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Adds up the sets that share a time step, a square and the columns that the analysis lists. */
final class Pooling {
    private final KeptRows selection;
    private final RecordColumns columns;
    private final Arguments analysis;
    private final Records sets;
    private final RowGroups pools;
    /** For each pool, its set of most effort, which lends it a row number and the columns that are not in the model. */
    private final int[] leaders;

    /**
     * Finds the pools.
     *
     * @param sets every row of the selection's table
     */
    Pooling(KeptRows selection, Records sets) {
        this.selection = selection;
        this.sets = sets;
        columns = selection.columns();
        analysis = columns.analysis();
        List<Column> keys = new ArrayList<>(List.of(sets.covariates().column(sets.time())));
        names(columns).forEach(name -> keys.add(columns.column(PrepareKeys.POOL, name)));
        RowGroups all = RowGroups.by(keys).and(RecordSquares.of(columns).groups());
        BitSet in = new BitSet();
        Arrays.stream(selection.rows()).forEach(in::set);
        pools = all.and(new RowGroups(
                IntStream.range(0, sets.size()).map(row -> in.get(row) ? 0 : -1).toArray(), 1));
        // Ties are broken by the columns, so that the choice does not depend on the order of the rows.
        Comparator<Integer> order =
                Comparator.comparingDouble(row -> -sets.catches().effort()[row]);
        for (String name : sets.covariates().names()) {
            Column column = sets.covariates().column(name);
            order = column instanceof NumberColumn
                    ? order.thenComparingDouble(column::number)
                    : order.thenComparing(column::text);
        }
        leaders = pools.firsts(selection.rows(), order);
    }

    /** Lists the columns to pool by. The square is always one, so the word needs no column. */
    static List<String> names(RecordColumns columns) {
        return columns.analysis().find(PrepareKeys.POOL).orElse(List.of()).stream()
                .filter(name -> !Names.fold(name).equals("square") || columns.has(name))
                .toList();
    }

    /**
     * Returns the pooled records, in the order of their keys.
     *
     * @param inputs what the model takes from each record
     * @throws InputException if one of those, other than depth, varies within a pool
     */
    Records pooled(List<Expression> inputs) {
        boolean depth = Habitat.of(analysis).stream().anyMatch(Habitat::isDepth);
        for (Expression input : inputs) {
            boolean averaged = depth && input.columns().map(Names::fold).allMatch(HabitatSource.DEPTH::equals);
            if (!averaged && !mixed(columns.scope().evaluate(input)).isEmpty()) {
                throw analysis.fault(
                        PrepareKeys.POOL,
                        "The model uses " + input.text()
                                + ", which differs among the sets of a pool."
                                + " Add its column here, or take it out of the model.");
            }
        }
        Catches catches = sets.catches();
        Table table = sets.covariates().select(leaders);
        if (depth) {
            table = table.with(
                    HabitatSource.DEPTH, new NumberColumn(mean(sets.covariates().numbers(HabitatSource.DEPTH))));
        }
        for (String vessel : analysis.find(RecordKeys.VESSEL).stream().toList()) {
            BitSet mixed = mixed(sets.covariates().column(vessel));
            Column own = table.column(vessel);
            table = mixed.isEmpty()
                    ? table
                    : table.with(vessel, TextColumn.of(leaders.length, pool -> mixed.get(pool) ? "" : own.text(pool)));
        }
        for (int row : selection.rows()) {
            selection.ledger().pool(sets.covariates().rowNumber(row), table.rowNumber(pools.ofRow()[row]));
        }
        return new Records(
                table,
                sets.factors(),
                sets.time(),
                new Catches(
                        sum(catches.amount()),
                        sum(catches.effort()),
                        catches.per(),
                        Vectors.filled(leaders.length, 1),
                        sum(catches.trials()),
                        sum(catches.successes())),
                sites());
    }

    /** Returns each set's pool, from 1. */
    Column numbers() {
        return NumberColumn.of(sets.size(), row -> pools.ofRow()[row] < 0 ? Double.NaN : pools.ofRow()[row] + 1);
    }

    private BitSet mixed(Column column) {
        BitSet mixed = new BitSet();
        Arrays.stream(selection.rows())
                .filter(row -> !column.text(row).equals(column.text(leaders[pools.ofRow()[row]])))
                .forEach(row -> mixed.set(pools.ofRow()[row]));
        return mixed;
    }

    private double[] sum(double[] values) {
        return pools.sum(selection.rows(), row -> values[row]);
    }

    /** Returns each pool's mean of the values that are known, weighted by effort. */
    private double[] mean(double[] values) {
        int[] known = Arrays.stream(selection.rows())
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        double[] effort = sets.catches().effort();
        double[] sums = pools.sum(known, row -> effort[row] * values[row]);
        double[] weights = pools.sum(known, row -> effort[row]);
        return IntStream.range(0, sums.length)
                .mapToDouble(pool -> sums[pool] / weights[pool])
                .toArray();
    }

    /** A pool stands at its square's centre if positions name squares, and otherwise amid its effort. */
    private Sites sites() {
        if (analysis.find(RecordKeys.SQUARE).isPresent()) {

            return sets.sites().select(leaders);
        }
        Sites degrees = sets.sites().in(Crs.wgs84());
        double[] east = new double[degrees.size()];
        for (int row : selection.rows()) {
            double near = degrees.x()[leaders[pools.ofRow()[row]]];
            east[row] = near + Math.IEEEremainder(degrees.x()[row] - near, 360);
        }
        Sites means = new Sites(Crs.wgs84(), mean(east), mean(degrees.y()), Optional.empty())
                .in(sets.sites().crs());
        return new Sites(means.crs(), means.x(), means.y(), sets.sites().axes());
    }
}
