package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Statistic;
import org.catchgrid.engine.predict.StockAxis;
import org.catchgrid.engine.sparse.Vectors;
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
    private final Sites degrees;

    /** A response that may be negative is no amount of fish, so it has only a centre. */
    private final boolean amount;

    private final StockHabitat habitat;
    private final Map<String, StockAxis> axes = new LinkedHashMap<>();

    StockRange(CatchModel model, double[] weights) {
        this.model = model;
        this.weights = weights;
        degrees = degrees(model.study());
        amount = !Families.name(model.study()).has(FamilyName.Trait.TAKES_NEGATIVES);
        habitat = new StockHabitat(model);
        if (amount) {
            axes.put("longitude", new StockAxis(rounded(degrees.x()), weights));
            axes.put("latitude", new StockAxis(rounded(degrees.y()), weights));
            habitat.depths().ifPresent(depths -> axes.put(HabitatSource.DEPTH, new StockAxis(depths, weights)));
        }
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

    /** Returns the quantities at one time, by name, ready to be shown the draws. */
    Map<String, Statistic> at(int time, Fit fit) {
        Map<String, Statistic> all = new LinkedHashMap<>();
        all.put(StockDistribution.LONGITUDE, mean(fit, List.of(degrees.x())));
        all.put(StockDistribution.LATITUDE, mean(fit, List.of(degrees.y())));
        if (amount) {
            all.put(EFFECTIVE_AREA, Statistic.effectiveArea(fit, weights));
            List<Double> shares = model.study().analysis().get(IndexKeys.EDGES);
            axes.forEach((name, axis) -> shares.forEach(share ->
                    all.put(edge(name, share), new Statistic(fit, at -> axis.quantile(at.cpue(), share)))));
            habitat.names().forEach(name -> all.put(MEAN_OF + name, mean(fit, habitat.values(name, time))));
        }
        return all;
    }

    /**
     * Returns {@code Σ weight × CPUE × value / Σ weight × CPUE}, over the points that have a value.
     *
     * @param values one array, or one for each setting, such as each month with its own temperatures
     */
    private Statistic mean(Fit fit, List<double[]> values) {
        List<double[]> moments =
                values.stream().map(own -> weighted(own, value -> value)).toList();
        List<double[]> known =
                values.stream().map(own -> weighted(own, value -> 1)).toList();
        return new Statistic(fit, at -> {
            double moment = 0;
            double total = 0;
            for (int setting = 0; setting < moments.size(); setting++) {
                double[] cpue = moments.size() == 1 ? at.cpue() : at.cpue(setting);
                moment += Vectors.dot(moments.get(setting), cpue);
                total += Vectors.dot(known.get(setting), cpue);
            }
            return moment / total;
        });
    }

    private double[] weighted(double[] values, DoubleUnaryOperator factor) {
        return IntStream.range(0, values.length)
                .mapToDouble(point ->
                        Double.isFinite(values[point]) ? weights[point] * factor.applyAsDouble(values[point]) : 0)
                .toArray();
    }
}
