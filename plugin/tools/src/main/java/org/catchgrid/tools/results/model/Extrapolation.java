package org.catchgrid.tools.results.model;

import java.awt.Color;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.study.analysis.AutomaticColumns;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;

/**
 * Which prediction points the records do not support, at any time. There the prediction is the model's guess.
 *
 * @param supportKm a point further than this from every record is far
 * @param far the points that are
 * @param unfishedDepth those that are not far, but are deeper or shallower than all the records about them
 * @param bestNearby for each point, the highest CPUE of the records that support it; 0 if none does
 */
public record Extrapolation(double supportKm, BitSet far, BitSet unfishedDepth, double[] bestNearby) {
    /** However dense the records are, they support ground within this share of the square root of the whole area. */
    private static final double LEAST_SHARE_OF_WIDTH = 0.05;

    /** A depth counts as fished if it is within this factor of one that was. */
    private static final double DEPTH_MARGIN = 1.2;

    /**
     * Records are gathered in squares of this many to the distance of support, which is then right to about a tenth.
     */
    private static final int SQUARES_A_DISTANCE = 8;

    /**
     * The shares of the ground that a survey covers in an average time step, and in its worst. Random stations give
     * 0.95.
     */
    private static final double USUAL_COVER = 0.8;

    private static final double LEAST_COVER = 0.7;

    /** Finds a study's. */
    public static Extrapolation of(Study study) {
        double km = supportKm(study);
        PredictionGrid ground = study.domain().ground();
        double[] depths = depthColumn(study).map(ground.habitat()::numbers).orElseGet(() -> new double[ground.size()]);
        NearbyRecords nearby = new NearbyRecords(study, km, SQUARES_A_DISTANCE);
        Extrapolation found = new Extrapolation(km, new BitSet(), new BitSet(), new double[ground.size()]);
        for (int point = 0; point < ground.size(); point++) {
            Optional<NearbyRecords.Group> near = nearby.about(point);
            double depth = Math.abs(depths[point]);
            if (near.isEmpty()) {
                found.far.set(point);
            } else if (depth > near.get().deepest() * DEPTH_MARGIN
                    || depth < near.get().shallowest() / DEPTH_MARGIN) {
                found.unfishedDepth.set(point);
            } else {
                found.bestNearby[point] = near.get().bestCpue();
            }
        }
        return found;
    }

    /**
     * Returns the stated distance, or else the spacing that one time step's records would have if they were spread
     * evenly.
     */
    public static double supportKm(Study study) {
        return study.analysis().find(IndexKeys.SUPPORT_KM).orElseGet(() -> {
            double width = Math.sqrt(study.domain().ground().totalKm2());
            double perStep =
                    study.records().size() / (double) study.records().times().observed().length;
            return Numbers.round(width * Math.max(LEAST_SHARE_OF_WIDTH, 1 / Math.sqrt(perStep)), 2);
        });
    }

    /** Tells whether the records of every time step come near most of the ground that any do, as a survey's do. */
    public static boolean coveredAtEachStep(Study study) {
        NearbyRecords nearby = new NearbyRecords(study, supportKm(study), 2);
        List<BitSet> supported = IntStream.range(0, study.domain().ground().size())
                .mapToObj(nearby::about)
                .flatMap(Optional::stream)
                .map(NearbyRecords.Group::steps)
                .toList();
        double[] shares = new double[study.records().times().size()];
        supported.forEach(steps -> steps.stream().forEach(step -> shares[step] += 1.0 / supported.size()));
        double[] observed = Vectors.select(shares, study.records().times().observed());
        return StatUtils.mean(observed) >= USUAL_COVER && StatUtils.min(observed) >= LEAST_COVER;
    }

    /** Names the column of depths that both the records and the ground have. */
    static Optional<String> depthColumn(Study study) {
        Table records = study.records().covariates();
        return AutomaticColumns.depthAmong(records.names().stream()
                .filter(name -> study.domain().ground().habitat().has(name)
                        && records.column(name) instanceof NumberColumn
                        && study.domain().ground().habitat().column(name) instanceof NumberColumn)
                .toList());
    }

    public boolean includes(int point) {
        return far.get(point) || unfishedDepth.get(point);
    }

    /** Returns the share of {@code Σ weight × value} over all the points that comes from the unsupported ones. */
    public double shareOf(double[] weights, double[] values) {
        double whole = Vectors.dot(weights, values);
        return whole == 0
                ? 0
                : IntStream.range(0, values.length)
                                .filter(this::includes)
                                .mapToDouble(point -> weights[point] * values[point])
                                .sum()
                        / whole;
    }

    /** Returns each point's class in {@link #scale}. */
    public double[] classes() {
        return IntStream.range(0, bestNearby.length)
                .mapToDouble(point -> far.get(point) ? 2 : unfishedDepth.get(point) ? 1 : 0)
                .toArray();
    }

    /** Returns the legend of a map of the classes. */
    public Scale scale() {
        List<Color> colours = Scheme.VARIANCE.colours(3);
        return new Scale(List.of(
                new Scale.Band(0, colours.get(0), "supported by records"),
                new Scale.Band(1, colours.get(1), "depth not fished nearby"),
                new Scale.Band(2, colours.get(2), "no record within " + Numbers.format(supportKm) + " km")));
    }
}
