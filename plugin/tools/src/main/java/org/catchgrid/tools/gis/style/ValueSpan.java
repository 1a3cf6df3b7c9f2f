package org.catchgrid.tools.gis.style;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;

/**
 * How far some values reach.
 *
 * @param low the least but for outliers
 * @param high the most but for outliers
 */
record ValueSpan(double least, double low, double high, double most) {
    /** The share at each end that counts as outliers. */
    private static final double TAIL = 0.02;

    /** Returns the span of some finite values, which it reorders; empty if there are none. */
    static Optional<ValueSpan> of(double[] values) {
        if (values.length == 0) {
            return Optional.empty();
        }
        int tail = values.length < 10 ? 0 : (int) Math.ceil(TAIL * values.length);
        KthSelector ranks = new KthSelector();
        return Optional.of(new ValueSpan(
                StatUtils.min(values),
                ranks.select(values, null, tail),
                ranks.select(values, null, values.length - 1 - tail),
                StatUtils.max(values)));
    }
}
