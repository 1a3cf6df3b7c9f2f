package org.catchgrid.engine.method;

import java.util.Arrays;
import org.catchgrid.engine.sparse.Vectors;

/** Weights that add up to 1, as of a mixture's parts or of an importance sample. */
final class NormalisedWeights {
    private NormalisedWeights() {}

    static double[] of(double[] weights) {
        return Vectors.times(1 / Vectors.sum(weights), weights);
    }

    /** Takes the logs of the weights of some values of θ, or of some densities at one. */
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

    /** Returns the share in which a number between 0 and 1 falls, when they are laid end to end. */
    static int pick(double[] shares, double uniform) {
        int picked = 0;
        for (double rest = uniform; picked < shares.length - 1 && rest > shares[picked]; picked++) {
            rest -= shares[picked];
        }
        return picked;
    }

    /** Returns how many equal shares would be as precise. */
    static double effectiveCount(double[] shares) {
        return 1 / Vectors.dot(shares, shares);
    }
}
