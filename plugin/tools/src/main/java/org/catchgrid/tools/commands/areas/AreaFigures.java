package org.catchgrid.tools.commands.areas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.predict.Decline;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/**
 * One area's figures. Each is worked out within each draw, and then summarised.
 *
 * @param steps one for each time step
 */
record AreaFigures(ManagementArea area, List<AreaFigures.Step> steps, AreaFigures.Trend trend) {
    private static final Index.Value BLANK = Index.Value.exact(Double.NaN);

    /** Only this many time steps' draws are held at once. */
    private static final int BATCH = 8;

    /**
     * The figures at one time.
     *
     * @param cpue the mean over the area's ground
     * @param share of CPUE × km² over the whole ground
     */
    record Step(Index.Value cpue, Index.Value share, boolean withheld) {
        static final Step WITHHELD = new Step(BLANK, BLANK, true);
    }

    /**
     * The change in mean CPUE between two periods.
     *
     * @param change the later divided by the earlier, minus 1; blank if the earlier may be zero or less
     * @param decline the probability that the later is lower
     */
    record Trend(
            double before, double after, Index.Value change, Index.Value difference, double decline, boolean withheld) {
        static Trend blank(boolean withheld) {
            return new Trend(Double.NaN, Double.NaN, BLANK, BLANK, Double.NaN, withheld);
        }

        static Trend of(double[] before, double[] after, IntervalLevel level) {
            double[] difference = Vectors.plus(after, -1, before);
            return new Trend(
                    StatUtils.mean(before),
                    StatUtils.mean(after),
                    StatUtils.min(before) > 0 ? Index.Value.of(over(difference, before), level) : BLANK,
                    Index.Value.of(difference, level),
                    IntStream.range(0, before.length)
                            .mapToDouble(d -> Decline.fall(before[d], after[d]))
                            .average()
                            .orElseThrow(),
                    false);
        }
    }

    /** Returns the figures of an area that has no ground. */
    static AreaFigures blank(ManagementArea area, int steps) {
        return new AreaFigures(area, Collections.nCopies(steps, new Step(BLANK, BLANK, false)), Trend.blank(false));
    }

    /**
     * Works out the figures of some areas that have ground. The fit gives only the times, the number of draws and the
     * level of intervals.
     */
    static List<AreaFigures> of(
            PublishableFit fit,
            List<ManagementArea> areas,
            AreaDraws draws,
            Optional<IndexPlan.Change> change,
            Workers workers,
            Progress progress) {
        int count = fit.times().size();
        IntervalLevel level = IntervalLevel.of(fit.study().analysis());
        List<BitSet> withheld = draws.withheld();
        List<List<Step>> steps =
                Stream.<List<Step>>generate(ArrayList::new).limit(areas.size()).toList();
        int[] early = change.map(IndexPlan.Change::before).orElse(new int[0]);
        int[] late = change.map(IndexPlan.Change::after).orElse(new int[0]);
        double[][] before = new double[areas.size()][fit.saved().fit().draws()];
        double[][] after = new double[areas.size()][fit.saved().fit().draws()];
        for (int first = 0; first < count; first += BATCH) {
            int start = first;
            progress.report("Predicting " + fit.times().marked(start), start / (double) count);
            List<double[][]> batch = workers.map(
                    Math.min(BATCH, count - start), i -> draws.totals().apply(start + i));
            for (int time = start; time < start + batch.size(); time++) {
                double[][] totals = batch.get(time - start);
                for (int a = 0; a < areas.size(); a++) {
                    double[] cpue = Vectors.times(1 / areas.get(a).km2(), totals[a]);
                    steps.get(a)
                            .add(
                                    withheld.get(time).get(a)
                                            ? Step.WITHHELD
                                            : new Step(
                                                    Index.Value.of(cpue, level),
                                                    Index.Value.of(over(totals[a], totals[areas.size()]), level),
                                                    false));
                    addIfWithin(early, time, cpue, before[a]);
                    addIfWithin(late, time, cpue, after[a]);
                }
            }
        }
        return IntStream.range(0, areas.size())
                .mapToObj(a -> {
                    // A period's mean would give away a withheld step, since the others are shown.
                    boolean hidden = IntStream.concat(Arrays.stream(early), Arrays.stream(late))
                            .anyMatch(time -> withheld.get(time).get(a));
                    return new AreaFigures(
                            areas.get(a),
                            steps.get(a),
                            hidden || change.isEmpty() ? Trend.blank(hidden) : Trend.of(before[a], after[a], level));
                })
                .toList();
    }

    private static void addIfWithin(int[] period, int time, double[] draws, double[] mean) {
        if (Arrays.binarySearch(period, time) >= 0) {
            Vectors.add(mean, 1.0 / period.length, draws);
        }
    }

    private static double[] over(double[] above, double[] below) {
        return IntStream.range(0, above.length)
                .mapToDouble(d -> above[d] / below[d])
                .toArray();
    }
}
