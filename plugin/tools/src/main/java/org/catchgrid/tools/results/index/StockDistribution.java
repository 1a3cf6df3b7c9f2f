package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.catchgrid.engine.predict.GroundPrediction;
import org.catchgrid.engine.predict.Percentiles;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.domain.Study;

/** How the stock lies over the ground in each draw, at the time steps of one {@link SharedSurface}. */
public final class StockDistribution {
    public static final String HETEROGENEITY = "heterogeneity";
    public static final String AREA_OCCUPIED = "area_occupied_km2";
    public static final String LONGITUDE = "centre_longitude";
    public static final String LATITUDE = "centre_latitude";

    private static final int[] PERCENTS = {10, 30, 50, 70, 90};

    private final List<Double> ends;
    private final Percentiles percentiles;
    private final List<ScaledStep> steps;
    /** {@code [step][draw]}. */
    private final double[][] occupied;

    private final List<Map<String, Supplier<double[]>>> range;

    /** One measure of the distribution, at each time step. */
    public record Quantity(String name, List<Index.Value> values) {}

    /** Asks a pass over the ground for what it needs. */
    StockDistribution(Study study, StockRange range, GroundPrediction ground, List<ScaledStep> steps, IndexPlan plan) {
        this.steps = steps;
        int draws = steps.get(0).factors().length;
        ends = study.analysis().get(IndexKeys.HETEROGENEITY);
        percentiles = new Percentiles(
                draws,
                plan.weights(),
                DoubleStream.concat(
                                Arrays.stream(PERCENTS).mapToDouble(percent -> percent / 100.0),
                                ends.stream().mapToDouble(Double::doubleValue))
                        .toArray());
        occupied = new double[steps.size()][draws];
        double[] limits = new double[steps.size()];
        ground.read((draw, cpue) -> {
            Arrays.setAll(limits, k -> plan.occupiedAbove() / steps.get(k).factors()[draw]);
            double[] above = percentiles.weightsAbove(draw, cpue, limits);
            for (int k = 0; k < above.length; k++) {
                occupied[k][draw] = above[k];
            }
        });
        this.range = range.of(ground, steps);
    }

    Percentiles percentiles() {
        return percentiles;
    }

    /** Summarises each quantity at one of the steps, after the run. */
    Map<String, Index.Value> summarise(int k, IntervalLevel level) {
        DoubleFunction<double[]> at = share -> steps.get(k).scale(percentiles.at(share));
        Map<String, Index.Value> all = new LinkedHashMap<>();
        BiConsumer<String, double[]> add = (name, draws) -> all.put(name, Index.Value.of(draws, level));
        Arrays.stream(PERCENTS).forEach(percent -> add.accept("p" + percent, at.apply(percent / 100.0)));
        add.accept(HETEROGENEITY, Vectors.plus(at.apply(Collections.max(ends)), -1, at.apply(Collections.min(ends))));
        add.accept(AREA_OCCUPIED, occupied[k]);
        range.get(k).forEach((name, draws) -> add.accept(name, draws.get()));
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
