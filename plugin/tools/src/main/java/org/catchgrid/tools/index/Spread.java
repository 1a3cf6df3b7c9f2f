package org.catchgrid.tools.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Percentiles;
import org.catchgrid.engine.predict.Statistic;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.analysis.IndexKeys;
import org.catchgrid.tools.crs.Crs;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.output.MapFrame;
import org.catchgrid.tools.records.Sites;

/** How the stock lies over the ground at one time, in each draw. Its percentiles must be shown the draws as well. */
public final class Spread implements DrawEvaluator.Tally {
    public static final String HETEROGENEITY = "heterogeneity";
    public static final String AREA_OCCUPIED = "area_occupied_km2";
    public static final String LONGITUDE = "centre_longitude";
    public static final String LATITUDE = "centre_latitude";

    private static final int[] PERCENTS = {10, 30, 50, 70, 90};

    private final List<Double> ends;
    private final Percentiles percentiles;
    private final Statistic occupied;
    private final Statistic east;
    private final Statistic north;

    /** One measure of the distribution, at each time step. */
    public record Quantity(String name, List<Index.Value> values) {}

    /** Takes the prediction points in {@link #degrees}. */
    Spread(Study study, Sites degrees, Fit fit, IndexPlan plan) {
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
        Function<double[], Statistic> centre = ordinate -> {
            double[] moments = IntStream.range(0, weights.length)
                    .mapToDouble(i -> weights[i] * ordinate[i])
                    .toArray();
            return new Statistic(fit, at -> Vectors.dot(moments, at.cpue()) / Vectors.dot(weights, at.cpue()));
        };
        east = centre.apply(degrees.x());
        north = centre.apply(degrees.y());
    }

    /** Returns where the prediction points are. Longitudes run past 180°, so that their mean is among them. */
    static Sites degrees(Study study) {
        return new MapFrame(Crs.wgs84(), MapFrame.of(study).meridian())
                .place(study.domain().ground().sites());
    }

    Percentiles percentiles() {
        return percentiles;
    }

    @Override
    public void see(int draw, DrawEvaluator at) {
        occupied.see(draw, at);
        east.see(draw, at);
        north.see(draw, at);
    }

    /** Summarises each quantity, given one distribution for each time step. */
    static List<Quantity> summarise(List<Spread> times) {
        List<Quantity> all = new ArrayList<>();
        BiConsumer<String, Function<Spread, double[]>> add = (name, draws) -> all.add(new Quantity(
                name, times.stream().map(draws).map(Index.Value::of).toList()));
        Arrays.stream(PERCENTS).forEach(percent -> add.accept("p" + percent, at -> at.percentiles.at(percent / 100.0)));
        add.accept(
                HETEROGENEITY,
                at -> Vectors.plus(
                        at.percentiles.at(Collections.max(at.ends)), -1, at.percentiles.at(Collections.min(at.ends))));
        add.accept(AREA_OCCUPIED, at -> at.occupied.draws());
        add.accept(LONGITUDE, at -> at.east.draws());
        add.accept(LATITUDE, at -> at.north.draws());
        return all;
    }
}
