package org.catchgrid.engine.predict;

import java.util.Arrays;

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
    private final char[] binOfValue;
    private final double[] totals;
    private final boolean[] needed;

    Bins(double[] weights) {
        this.weights = weights;
        binOfValue = new char[weights.length];
        totals = new double[Math.min(MOST_BINS, 1 + weights.length / VALUES_A_BIN)];
        needed = new boolean[totals.length];
    }

    /** Returns a whole number that never falls as the value rises. */
    private static long key(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return (bits ^ ((bits >> (Long.SIZE - 1)) >>> 1)) >> Integer.SIZE;
    }

    /** Sorts values into bins that cover the range in which the answers are expected. */
    void fill(double[] values, double low, double high) {
        long first = key(low) - MARGIN;
        long width = Math.abs(key(high) + MARGIN - first) / totals.length;
        int shift = Long.SIZE - Long.numberOfLeadingZeros(width);
        int last = totals.length - 1;
        Arrays.fill(totals, 0);
        for (int i = 0; i < values.length; i++) {
            int bin = Math.max(0, Math.min(last, (int) ((key(values[i]) - first) >> Math.max(2, shift))));
            binOfValue[i] = (char) bin;
            totals[bin] += weights[i];
        }
    }

    /**
     * Marks the bins in which some ascending cumulative weights are reached.
     *
     * @param among receives the same cumulative weights, counted over the marked bins only
     */
    void mark(double[] wanted, double[] among) {
        Arrays.fill(needed, false);
        double before = 0;
        double passed = 0;
        int k = 0;
        int last = totals.length - 1;
        while (last > 0 && totals[last] == 0) {
            last--;
        }
        for (int bin = 0; k < wanted.length; bin++) {
            before += totals[bin];
            while (k < wanted.length && ((wanted[k] <= before && totals[bin] > 0) || bin == last)) {
                needed[bin] = true;
                among[k] = wanted[k] - passed;
                k++;
            }
            passed += needed[bin] ? 0 : totals[bin];
        }
    }

    /** Copies the values and weights in the marked bins, and returns how many there are. */
    int collect(double[] values, double[] keptValues, double[] keptWeights) {
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (needed[binOfValue[i]]) {
                keptValues[count] = values[i];
                keptWeights[count++] = weights[i];
            }
        }
        return count;
    }
}
