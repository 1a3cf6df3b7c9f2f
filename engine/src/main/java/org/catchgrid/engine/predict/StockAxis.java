package org.catchgrid.engine.predict;

import java.util.Arrays;
import org.catchgrid.engine.sparse.ValueOrder;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The points in the order of some variable, such as latitude or depth, for finding where along it the stock lies. A
 * point's stock is its weight times its CPUE. Immutable.
 */
public final class StockAxis {
    /** The walk from an end skips this many points at a time, until it nears the answer. */
    private static final int STRIDE = 64;

    // The points that have a value, ascending, with their values and weights.
    private final int[] order;
    private final double[] values;
    private final double[] weights;

    /**
     * Takes each point's value and weight. At least one value must be finite; the points of any others are left out.
     */
    public StockAxis(double[] values, double[] weights) {
        order = ValueOrder.ascending(Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray());
        this.values = Vectors.select(values, order);
        this.weights = Vectors.select(weights, order);
    }

    /**
     * Returns the value below which a share of the stock lies; NaN if there is no stock. The stock at each value is
     * spread evenly to half way to the next value on each side, so that the answer does not jump between the rows of a
     * coarse grid. It starts from the nearer end, so an edge of the range costs only a part of a pass over the points.
     *
     * @param cpue zero or more at each point
     */
    public double quantile(double[] cpue, double share) {
        double total = 0;
        for (int position = 0; position < order.length; position++) {
            total += stock(cpue, position);
        }
        return quantile(cpue, share, total);
    }

    /** Returns the same, given the total stock of the points that have a value. */
    public double quantile(double[] cpue, double share, double total) {
        boolean rising = share <= 0.5;
        int step = rising ? 1 : -1;
        int last = rising ? order.length - 1 : 0;
        double left = (rising ? share : 1 - share) * total;
        int at = order.length - 1 - last;
        while (Math.abs(last - at) > STRIDE) {
            double skipped = stockOfStride(cpue, rising ? at : at - STRIDE + 1);
            if (!(skipped < left)) {
                break;
            }
            left -= skipped;
            at += step * STRIDE;
        }
        while (at != last && stock(cpue, at) < left) {
            left -= stock(cpue, at);
            at += step;
        }
        double value = values[at];
        double tied = 0;
        int before = at - step;
        for (; hasValue(before, value); before -= step) {
            tied += stock(cpue, before);
        }
        left += tied;
        int after = at;
        for (; hasValue(after, value); after += step) {
            tied += stock(cpue, after);
        }
        double from = halfWay(value, before);
        return from + left / tied * (halfWay(value, after) - from);
    }

    private double stockOfStride(double[] cpue, int from) {
        double sum = 0;
        for (int at = from; at < from + STRIDE; at += 4) {
            sum += (stock(cpue, at) + stock(cpue, at + 1)) + (stock(cpue, at + 2) + stock(cpue, at + 3));
        }
        return sum;
    }

    private double stock(double[] cpue, int position) {
        return weights[position] * cpue[order[position]];
    }

    private boolean hasValue(int position, double value) {
        return position >= 0 && position < values.length && values[position] == value;
    }

    private double halfWay(double value, int position) {
        return position >= 0 && position < values.length ? (value + values[position]) / 2 : value;
    }
}
