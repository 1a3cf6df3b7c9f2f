package org.catchgrid.tools.commands.areas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Statistic;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.privacy.AreaSuppression;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.records.Sites;

/**
 * What the areas' figures are made from.
 *
 * @param totals for a time step, the draws of {@code Σ CPUE × km²} in each area, and then over the whole ground.
 *     Threads may ask for different steps at once
 * @param withheld for each time step, the areas whose figures are confidential
 */
record AreaDraws(IntFunction<double[][]> totals, List<BitSet> withheld) {
    /** Takes areas that have ground. */
    static AreaDraws of(PublishableFit fit, List<ManagementArea> areas, Progress progress) {
        Sites sets = fit.globe().place(fit.study().records().sites());
        return new AreaDraws(
                time -> totals(fit, areas, time, progress),
                AreaSuppression.of(
                        fit.study(),
                        fit.privacy(),
                        areas.stream()
                                .map(area -> new AreaSuppression.Extent(
                                        area.ground(), area.region().holding(sets)))
                                .toList()));
    }

    private static double[][] totals(
            PublishableFit publishable, List<ManagementArea> areas, int time, Progress progress) {
        Fit fit = publishable.saved().fit();
        Statistic[] totals = Stream.concat(
                        areas.stream()
                                .map(area ->
                                        new Statistic(fit, at -> area.ground().total(at.cpue()))),
                        Stream.of(Statistic.sum(
                                fit, publishable.study().domain().ground().km2())))
                .toArray(Statistic[]::new);
        new DrawEvaluator(fit, publishable.saved().model().designs().overGround(time)).stream(progress, totals);
        return Arrays.stream(totals).map(Statistic::draws).toArray(double[][]::new);
    }

    /** Returns draws that are all zero, for categories to be added to. */
    static AreaDraws zeros(int times, int areas, int draws) {
        double[][][] totals = new double[times][areas + 1][draws];
        return new AreaDraws(
                time -> totals[time], Stream.generate(BitSet::new).limit(times).toList());
    }

    /**
     * Returns these draws, such that reading a step also adds it to some that began as {@link #zeros}. The sum is
     * withheld wherever one of its parts is, since the other parts are shown.
     */
    AreaDraws addedTo(AreaDraws sum) {
        IntStream.range(0, withheld.size())
                .forEach(time -> sum.withheld.get(time).or(withheld.get(time)));
        return new AreaDraws(
                time -> {
                    double[][] own = totals.apply(time);
                    double[][] all = sum.totals.apply(time);
                    IntStream.range(0, own.length).forEach(a -> Vectors.add(all[a], 1, own[a]));
                    return own;
                },
                withheld);
    }
}
