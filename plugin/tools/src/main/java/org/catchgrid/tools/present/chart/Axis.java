package org.catchgrid.tools.present.chart;

import java.util.List;

/**
 * An axis of a panel.
 *
 * @param label the quantity, with its unit
 * @param categories if not empty, the value {@code i} stands for the {@code i}th of these
 */
public record Axis(String label, Axis.Span span, List<String> categories) {
    /** How an axis covers its values. */
    public enum Span {
        TIGHT,
        FROM_ZERO,
        LOG
    }

    public static Axis of(String label) {
        return new Axis(label, Span.TIGHT, List.of());
    }

    public static Axis fromZero(String label) {
        return new Axis(label, Span.FROM_ZERO, List.of());
    }

    public static Axis log(String label) {
        return new Axis(label, Span.LOG, List.of());
    }

    public static Axis of(String label, List<String> categories) {
        return new Axis(label, Span.TIGHT, categories);
    }
}
