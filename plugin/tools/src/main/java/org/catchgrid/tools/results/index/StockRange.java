package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.catchgrid.engine.predict.GroundPrediction;
import org.catchgrid.engine.predict.PointWeights;
import org.catchgrid.engine.predict.StockAxis;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;

/**
 * Where the stock lies, in position and in habitat. What does not change with time is prepared once, and threads may
 * share it.
 */
public final class StockRange {
    public static final String EFFECTIVE_AREA = "effective_area_km2";

    /** What the name of a habitat's mean starts with. */
    public static final String MEAN_OF = "mean_";

    /**
     * Points on one parallel or meridian differ in the last digits after projection, so degrees are rounded to this.
     */
    private static final double FINEST_DEGREES = 1e-6;

    private final CatchModel model;
    private final double[] weights;
    private final PointWeights ofAll;

    /** A response that may be negative is no amount of fish, so it has only a centre. */
    private final boolean amount;

    private final StockHabitat habitat;
    private final Map<String, Moment> centre = new LinkedHashMap<>();
    /** Those of the habitats that are the same at all times. */
    private final Map<String, Moment> lasting = new HashMap<>();

    private final Map<String, Ordered> axes = new LinkedHashMap<>();

    /** The weights of the points that have some value, and those times the value. */
    private record Moment(PointWeights known, PointWeights weighted) {}

    private record Ordered(StockAxis order, PointWeights known) {}

    /** Takes the weights of the points in both forms. */
    StockRange(CatchModel model, double[] weights, PointWeights ofAll) {
        this.model = model;
        this.weights = weights;
        this.ofAll = ofAll;
        Sites degrees = degrees(model.study());
        amount = !Families.name(model.study()).has(FamilyName.Trait.TAKES_NEGATIVES);
        habitat = new StockHabitat(model);
        centre.put(StockDistribution.LONGITUDE, moment(degrees.x()));
        centre.put(StockDistribution.LATITUDE, moment(degrees.y()));
        if (amount) {
            axes.put("longitude", axis(rounded(degrees.x())));
            axes.put("latitude", axis(rounded(degrees.y())));
            habitat.depths().ifPresent(depths -> axes.put(HabitatSource.DEPTH, axis(depths)));
            habitat.names().stream()
                    .filter(name -> !habitat.changes(name))
                    .forEach(name ->
                            lasting.put(name, moment(habitat.values(name, 0).get(0))));
        }
    }

    private Ordered axis(double[] values) {
        return new Ordered(new StockAxis(values, weights), known(values));
    }

    private Moment moment(double[] values) {
        return new Moment(
                known(values),
                new PointWeights(
                        values.length, point -> Double.isFinite(values[point]) ? weights[point] * values[point] : 0));
    }

    private PointWeights known(double[] values) {
        return Arrays.stream(values).allMatch(Double::isFinite)
                ? ofAll
                : new PointWeights(values.length, point -> Double.isFinite(values[point]) ? weights[point] : 0);
    }

    /**
     * Longitudes are from 0 to 360 only if the records' are. They run on past 180°, so that their mean is among them
     * and does not jump between time steps.
     */
    private static Sites degrees(Study study) {
        Sites records = study.records().sites();
        double centre = records.centreInDegrees().x;
        boolean eastward =
                centre < 0 && records.crs().geographic() && records.extent().getMaxX() > 180;
        return new MapFrame(Crs.wgs84(), eastward ? centre + 360 : centre)
                .place(study.domain().ground().sites());
    }

    private static double[] rounded(double[] degrees) {
        return Arrays.stream(degrees)
                .map(value -> FINEST_DEGREES * Math.rint(value / FINEST_DEGREES))
                .toArray();
    }

    /** Names an edge, as in {@code latitude_p95}. */
    public static String edge(String axis, double share) {
        return axis + "_p" + Numbers.format(100 * share, 6);
    }

    /**
     * Asks a pass over the ground for the quantities, and returns what gives each step's draws after its run, by name.
     * A step's factor cancels in all of them, unless a habitat changes.
     */
    List<Map<String, Supplier<double[]>>> of(GroundPrediction ground, List<ScaledStep> steps) {
        Map<String, Supplier<double[]>> shared = new LinkedHashMap<>();
        centre.forEach((name, moment) -> shared.put(name, mean(ground, moment)));
        if (!amount) {
            return Collections.nCopies(steps.size(), shared);
        }
        double[] total = ground.sum(ofAll);
        double[] squares = ground.sumOfSquares(ofAll);
        // The ground that would hold the whole stock at the CPUE at which the average fish lives (Thorson et al. 2016).
        shared.put(
                EFFECTIVE_AREA,
                () -> ratio(Arrays.stream(total).map(sum -> sum * sum).toArray(), squares));
        List<Double> shares = model.study().analysis().get(IndexKeys.EDGES);
        axes.forEach((name, axis) -> shares.forEach(share -> {
            double[] stock = ground.sum(axis.known);
            double[] edges = new double[stock.length];
            ground.read((draw, cpue) -> edges[draw] = axis.order.quantile(cpue, share, stock[draw]));
            shared.put(edge(name, share), () -> edges);
        }));
        return steps.stream()
                .map(step -> {
                    Map<String, Supplier<double[]>> all = new LinkedHashMap<>(shared);
                    habitat.names().forEach(name -> all.put(MEAN_OF + name, meanOfHabitat(ground, step, name)));
                    return all;
                })
                .toList();
    }

    /** A habitat may have values for each setting, such as each month with its own temperatures. */
    private Supplier<double[]> meanOfHabitat(GroundPrediction ground, ScaledStep step, String name) {
        Moment same = lasting.get(name);
        List<Moment> moments = same != null
                ? List.of(same)
                : habitat.values(name, step.time()).stream().map(this::moment).toList();
        if (moments.size() == 1) {
            return mean(ground, moments.get(0));
        }
        Supplier<double[]> weighted =
                step.sum(ground, moments.stream().map(Moment::weighted).toList());
        Supplier<double[]> known =
                step.sum(ground, moments.stream().map(Moment::known).toList());
        return () -> ratio(weighted.get(), known.get());
    }

    /** Gives {@code Σ weight × CPUE × value / Σ weight × CPUE}, over the points that have a value. */
    private static Supplier<double[]> mean(GroundPrediction ground, Moment moment) {
        double[] weighted = ground.sum(moment.weighted);
        double[] known = ground.sum(moment.known);
        return () -> ratio(weighted, known);
    }

    private static double[] ratio(double[] above, double[] below) {
        return IntStream.range(0, above.length)
                .mapToDouble(draw -> above[draw] / below[draw])
                .toArray();
    }
}
