package org.catchgrid.tools.present.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.records.StepStatus;

/**
 * Time steps along an axis. Steps that are all numbers stand at their values, so that a missing year leaves a gap.
 *
 * @param positions where each step stands
 */
public record TimeAxis(Axis axis, double[] positions) {
    /** Lays out some steps, in their order. */
    public static TimeAxis of(String label, List<String> steps) {
        double[] values = steps.stream().mapToDouble(Numbers::parse).toArray();
        return Arrays.stream(values).allMatch(Double::isFinite)
                ? new TimeAxis(Axis.of(label), values)
                : new TimeAxis(
                        Axis.of(label, steps),
                        IntStream.range(0, steps.size()).asDoubleStream().toArray());
    }

    /** Returns the same axis with a status for each step, so that those without records are shaded. */
    public TimeAxis marking(List<StepStatus> statuses) {
        Map<Double, StepStatus> steps = new TreeMap<>();
        IntStream.range(0, positions.length).forEach(step -> steps.put(positions[step], statuses.get(step)));
        return new TimeAxis(new Axis(axis.label(), axis.span(), axis.categories(), steps), positions);
    }
}
