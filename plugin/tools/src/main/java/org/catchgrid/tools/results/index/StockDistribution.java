package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Percentiles;
import org.catchgrid.engine.predict.Statistic;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;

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
    private final Statistic total;
    private final Statistic east;
    private final Statistic north;

    /** One measure of the distribution, at each time step. */
    public record Quantity(String name, List<Index.Value> values) {}

    StockDistribution(Study study, Moments moments, Fit fit, IndexPlan plan) {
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
        total = Statistic.sum(fit, weights);
        east = Statistic.sum(fit, moments.x());
        north = Statistic.sum(fit, moments.y());
    }

    /** Each prediction point's weight times its longitude, and times its latitude. */
    record Moments(double[] x, double[] y) {
        /**
         * Longitudes are from 0 to 360 only if the records' are. They run on past 180°, so that their mean is among
         * them and does not jump between time steps.
         */
        static Moments of(Study study, double[] weights) {
            Sites records = study.records().sites();
            double centre = records.centreInDegrees().x;
            boolean eastward =
                    centre < 0 && records.crs().geographic() && records.extent().getMaxX() > 180;
            Sites degrees = new MapFrame(Crs.wgs84(), eastward ? centre + 360 : centre)
                    .place(study.domain().ground().sites());
            return new Moments(
                    IntStream.range(0, weights.length)
                            .mapToDouble(i -> weights[i] * degrees.x()[i])
                            .toArray(),
                    IntStream.range(0, weights.length)
                            .mapToDouble(i -> weights[i] * degrees.y()[i])
                            .toArray());
        }
    }

    Percentiles percentiles() {
        return percentiles;
    }

    @Override
    public void see(int draw, DrawEvaluator at) {
        occupied.see(draw, at);
        total.see(draw, at);
        east.see(draw, at);
        north.see(draw, at);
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
        add.accept(LONGITUDE, overTotal(east));
        add.accept(LATITUDE, overTotal(north));
        return all;
    }

    private double[] overTotal(Statistic moment) {
        return IntStream.range(0, total.draws().length)
                .mapToDouble(draw -> moment.draws()[draw] / total.draws()[draw])
                .toArray();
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
