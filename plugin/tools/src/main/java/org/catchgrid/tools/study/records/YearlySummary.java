package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;

/**
 * Some records' figures at each time step. The means are NaN where there is no record.
 *
 * @param reportingRate the share of sets that recorded any of the reported species, or else any catch
 * @param nominal the mean of the records' CPUE
 */
public record YearlySummary(
        List<String> times, double[] sets, double[] reportingRate, double[] amount, double[] effort, double[] nominal) {
    /** Returns the figures of some rows, and of those of them that are kept, at the same time steps. */
    static List<YearlySummary> of(Column time, Catches catches, double[] recorded, int[] rows, int[] kept) {
        Levels times = Levels.of(time.select(rows));
        RowGroups steps = new RowGroups(times.codes(time), times.size());
        return Stream.of(rows, kept)
                .map(some -> of(times, steps, some, catches, row -> recorded[row]))
                .toList();
    }

    private static YearlySummary of(
            Levels times, RowGroups steps, int[] rows, Catches catches, IntToDoubleFunction recorded) {
        double[] sets = steps.sum(rows, row -> 1);
        UnaryOperator<double[]> mean = sums -> IntStream.range(0, sets.length)
                .mapToDouble(t -> sums[t] / sets[t])
                .toArray();
        return new YearlySummary(
                times.labels(),
                sets,
                mean.apply(steps.sum(rows, recorded)),
                steps.sum(rows, row -> catches.amount()[row]),
                steps.sum(rows, row -> catches.effort()[row]),
                mean.apply(steps.sum(rows, catches::cpue)));
    }
}
