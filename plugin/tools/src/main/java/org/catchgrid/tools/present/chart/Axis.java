package org.catchgrid.tools.present.chart;

import java.util.List;
import java.util.Map;
import org.catchgrid.tools.study.records.StepStatus;

/**
 * An axis of a panel.
 *
 * @param label the quantity, with its unit
 * @param categories if not empty, the value {@code i} stands for the {@code i}th of these
 * @param steps on an axis of time, the status of the step at each position
 */
public record Axis(String label, Axis.Span span, List<String> categories, Map<Double, StepStatus> steps) {
    /** How an axis covers its values. */
    public enum Span {
        TIGHT,
        FROM_ZERO,
        LOG
    }

    public static Axis of(String label) {
        return new Axis(label, Span.TIGHT, List.of(), Map.of());
    }

    public static Axis fromZero(String label) {
        return new Axis(label, Span.FROM_ZERO, List.of(), Map.of());
    }

    public static Axis log(String label) {
        return new Axis(label, Span.LOG, List.of(), Map.of());
    }

    public static Axis of(String label, List<String> categories) {
        return new Axis(label, Span.TIGHT, categories, Map.of());
    }

    /** Tells whether a position is that of a time step with no records. */
    boolean isUnobserved(double position) {
        return steps.getOrDefault(position, StepStatus.OBSERVED) != StepStatus.OBSERVED;
    }
}
