package org.catchgrid.engine.method;

import java.util.Arrays;
import org.catchgrid.engine.sparse.Vectors;

/** Weights that add up to 1, as of a mixture's parts or of an importance sample. */
final class NormalisedWeights {
    private NormalisedWeights() {}

    static double[] of(double[] weights) {
        return Vectors.times(1 / Vectors.sum(weights), weights);
    }

    /** Normalises weights that are given as logs, such as those of sampled values of θ or of a mixture's components. */
    static double[] ofLogs(double[] logs) {
        double total = logSum(logs);
        if (!Double.isFinite(total)) {
            throw new FitException("The model cannot be evaluated around its best fit. Simplify the formula.");
        }
        double[] shares = new double[logs.length];
        Arrays.setAll(shares, i -> Math.exp(logs[i] - total));
        return shares;
    }

    /** Returns {@code log Σ exp(logs)}, without overflow. */
    static double logSum(double... logs) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            largest = Math.max(largest, log);
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - largest);
        }
        return Double.isFinite(largest) ? largest + Math.log(sum) : largest;
    }

    /**
     * Returns the index that a uniform number between 0 and 1 selects, each index having its share as its probability.
     */
    static int pick(double[] shares, double uniform) {
        int picked = 0;
        for (double rest = uniform; picked < shares.length - 1 && rest > shares[picked]; picked++) {
            rest -= shares[picked];
        }
        return picked;
    }

    /** Returns the effective sample size, {@code 1 / Σ share²}. */
    static double effectiveCount(double[] shares) {
        return 1 / Vectors.dot(shares, shares);
    }
}
