package org.catchgrid.engine.predict;

import java.util.Arrays;
import org.catchgrid.engine.internal.ArrayMath;

/**
 * A histogram that narrows the search for weighted percentiles to the few values that can be the answers. The bins are
 * even in the bits of a double, which is nearly a log scale. Where they lie affects only the speed. One thread owns it.
 */
final class Bins {
    private static final int MOST_BINS = 4096;
    private static final int VALUES_A_BIN = 8;

    /** Of a double's bits, the sign, the exponent and this many of the fraction are used. */
    private static final int FRACTION_BITS = 20;

    /** The bins reach a factor of about 1.5 beyond the range that is expected. */
    private static final long MARGIN = 1 << (FRACTION_BITS - 1);

    private final double[] weights;
    // Each bin's values form a chain: one more than the position of its last, and of the one before each; 0 ends it.
    private final int[] lasts;
    private final int[] before;

    private final double[] totals;
    private final boolean[] needed;
    /** For each bin, the weight in the bins above it that are not marked. */
    private final double[] unmarkedAbove;

    private long first;
    private int shift;

    // The values in the marked bins, with their weights.
    private double[] keptValues = new double[0];
    private double[] keptWeights = new double[0];
    private int kept;

    Bins(double[] weights) {
        this.weights = weights;
        before = new int[weights.length];
        totals = new double[Math.min(MOST_BINS, 1 + weights.length / VALUES_A_BIN)];
        lasts = new int[totals.length];
        needed = new boolean[totals.length];
        unmarkedAbove = new double[totals.length];
    }

    /** Returns a whole number that never falls as the value rises. */
    private static long key(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return (bits ^ ((bits >> (Long.SIZE - 1)) >>> 1)) >> Integer.SIZE;
    }

    /** Sorts values into bins that cover the range in which the answers are expected. */
    void fill(double[] values, double low, double high) {
        first = key(low) - MARGIN;
        long width = Math.abs(key(high) + MARGIN - first) / totals.length;
        shift = Math.max(2, Long.SIZE - Long.numberOfLeadingZeros(width));
        Arrays.fill(totals, 0);
        Arrays.fill(lasts, 0);
        Arrays.fill(needed, false);
        for (int from = 0; from < values.length; from += ArrayMath.BLOCK) {
            fill(values, from, Math.min(values.length, from + ArrayMath.BLOCK));
        }
    }

    private void fill(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            int bin = binOf(values[i]);
            before[i] = lasts[bin];
            lasts[bin] = i + 1;
            totals[bin] += weights[i];
        }
    }

    private int binOf(double value) {
        int bin = (int) ((key(value) - first) >> shift);
        // Many values lie outside the bins, in no order, so a branch would often be mispredicted.
        int beyond = (bin & ~(bin >> (Integer.SIZE - 1))) - (totals.length - 1);
        return totals.length - 1 + (beyond & (beyond >> (Integer.SIZE - 1)));
    }

    /** Marks the bin that a value falls in. */
    void mark(double value) {
        needed[binOf(value)] = true;
    }

    /**
     * Marks the bins in which some ascending cumulative weights are reached.
     *
     * @param among receives the same cumulative weights, counted over the marked bins only
     */
    void mark(double[] wanted, double[] among) {
        double reached = 0;
        double passed = 0;
        int k = 0;
        int last = totals.length - 1;
        while (last > 0 && totals[last] == 0) {
            last--;
        }
        for (int bin = 0; k < wanted.length; bin++) {
            reached += totals[bin];
            while (k < wanted.length && ((wanted[k] <= reached && totals[bin] > 0) || bin == last)) {
                needed[bin] = true;
                among[k] = wanted[k] - passed;
                k++;
            }
            passed += needed[bin] ? 0 : totals[bin];
        }
    }

    /** Copies the values and weights in the marked bins, and returns how many there are. */
    int collect(double[] values) {
        kept = 0;
        double above = 0;
        for (int bin = totals.length - 1; bin >= 0; bin--) {
            unmarkedAbove[bin] = above;
            if (needed[bin]) {
                collect(values, bin);
            } else {
                above += totals[bin];
            }
        }
        return kept;
    }

    private void collect(double[] values, int bin) {
        for (int i = lasts[bin] - 1; i >= 0; i = before[i] - 1) {
            if (kept == keptValues.length) {
                keptValues = Arrays.copyOf(keptValues, 2 * kept + 1);
                keptWeights = Arrays.copyOf(keptWeights, keptValues.length);
            }
            keptValues[kept] = values[i];
            keptWeights[kept++] = weights[i];
        }
    }

    /** Returns the collected values. The caller may reorder them, if it does the same to their weights. */
    double[] keptValues() {
        return keptValues;
    }

    double[] keptWeights() {
        return keptWeights;
    }

    /** Returns the weight of all the values above one whose bin was marked before they were collected. */
    double weightAbove(double limit) {
        double sum = unmarkedAbove[binOf(limit)];
        for (int i = 0; i < kept; i++) {
            sum += keptValues[i] > limit ? keptWeights[i] : 0;
        }
        return sum;
    }
}
