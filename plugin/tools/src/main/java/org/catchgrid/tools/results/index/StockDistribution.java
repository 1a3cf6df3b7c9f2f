package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Percentiles;
import org.catchgrid.engine.predict.Statistic;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.domain.Study;

/** How the stock lies over the ground at one time, in each draw. Its percentiles must be shown the draws as well. */
public final class StockDistribution implements DrawEvaluator.Tally {
    public static final String HETEROGENEITY = "heterogeneity";
    public static final String AREA_OCCUPIED = "area_occupied_km2";
    public static final String LONGITUDE = "centre_longitude";
    public static final String LATITUDE = "centre_latitude";

    private static final int[] PERCENTS = {10, 30, 50, 70, 90};

    private final List<Double> ends;
    private final Percentiles percentiles;
    private final Statistic occupied;
    private final Map<String, Statistic> range;

    /** One measure of the distribution, at each time step. */
    public record Quantity(String name, List<Index.Value> values) {}

    StockDistribution(Study study, Map<String, Statistic> range, Fit fit, IndexPlan plan) {
        double[] weights = plan.weights();
        ends = study.analysis().get(IndexKeys.HETEROGENEITY);
        percentiles = new Percentiles(
                fit.draws(),
                weights,
                DoubleStream.concat(
                                Arrays.stream(PERCENTS).mapToDouble(percent -> percent / 100.0),
                                ends.stream().mapToDouble(Double::doubleValue))
                        .toArray());
        occupied = Statistic.above(fit, weights, plan.occupiedAbove());
        this.range = range;
    }

    Percentiles percentiles() {
        return percentiles;
    }

    @Override
    public void see(int draw, DrawEvaluator at) {
        occupied.see(draw, at);
        range.values().forEach(statistic -> statistic.see(draw, at));
    }

    /** Summarises each quantity, once every draw has been seen. */
    Map<String, Index.Value> summarise(IntervalLevel level) {
        Map<String, Index.Value> all = new LinkedHashMap<>();
        BiConsumer<String, double[]> add = (name, draws) -> all.put(name, Index.Value.of(draws, level));
        Arrays.stream(PERCENTS).forEach(percent -> add.accept("p" + percent, percentiles.at(percent / 100.0)));
        add.accept(
                HETEROGENEITY,
                Vectors.plus(percentiles.at(Collections.max(ends)), -1, percentiles.at(Collections.min(ends))));
        add.accept(AREA_OCCUPIED, occupied.draws());
        range.forEach((name, statistic) -> add.accept(name, statistic.draws()));
        return all;
    }

    /** Gathers the summaries of all the time steps. */
    static List<Quantity> overTime(List<Map<String, Index.Value>> times) {
        return times.get(0).keySet().stream()
                .map(name -> new Quantity(
                        name,
                        times.stream()
                                .map(at -> Objects.requireNonNull(at.get(name)))
                                .toList()))
                .toList();
    }
}
