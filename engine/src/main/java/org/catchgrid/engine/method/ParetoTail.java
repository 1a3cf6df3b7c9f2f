package org.catchgrid.engine.method;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The Pareto {@code k} of Pareto-smoothed importance sampling (Vehtari, Simpson, Gelman, Yao and Gabry): the shape of a
 * generalised Pareto distribution fitted to the largest weights. Above 0.7, weighted estimates are not to be trusted.
 */
final class ParetoTail {
    /** Log weights are differences of large log densities, so a spread below this is their rounding. */
    private static final double ROUNDING = 1e-9;

    private static final int SHORTEST_TAIL = 5;

    /** The estimate is drawn towards 0.5 as if by this many more weights. */
    private static final int PRIOR_WEIGHTS = 10;

    private ParetoTail() {}

    /**
     * Estimates {@code k} from the log weights of independent draws, which need not be normalised and are not changed.
     *
     * @return negative infinity if the weights are equal to rounding; positive infinity if no tail can be fitted,
     *     because there are 20 weights or fewer or the largest are tied; NaN if any weight is NaN or infinite, or none
     *     is above zero
     */
    static double shape(double[] logWeights) {
        int n = logWeights.length;
        double[] sorted = logWeights.clone();
        Arrays.sort(sorted);
        if (n == 0 || !Double.isFinite(sorted[n - 1])) {
            return Double.NaN;
        }
        double largest = sorted[n - 1];
        if (largest - sorted[0] <= Math.max(ROUNDING, 16 * Math.ulp(largest))) {
            return Double.NEGATIVE_INFINITY;
        }
        int tail = (int) Math.ceil(Math.min(0.2 * n, 3 * Math.sqrt(n)));
        if (tail < SHORTEST_TAIL || sorted[n - tail] == largest) {
            return Double.POSITIVE_INFINITY;
        }
        double threshold = Math.exp(sorted[n - tail - 1] - largest);
        double[] excess = Arrays.stream(sorted, n - tail, n)
                .map(w -> Math.exp(w - largest) - threshold)
                .toArray();
        double k = (tail * fit(excess) + PRIOR_WEIGHTS * 0.5) / (tail + PRIOR_WEIGHTS);
        return Double.isNaN(k) ? Double.POSITIVE_INFINITY : k;
    }

    /**
     * Zhang and Stephens (2009): averages {@code b = k / scale} over quantiles of its prior, weighted by the profile
     * likelihood, and returns the best shape for that mean. The excesses are in rising order.
     */
    private static double fit(double[] excess) {
        int n = excess.length;
        int points = 30 + (int) Math.sqrt(n);
        double quartile = excess[(n + 2) / 4 - 1];
        double[] b = new double[points];
        double[] logLikelihood = new double[points];
        for (int i = 0; i < points; i++) {
            b[i] = (Math.sqrt(points / (i + 0.5)) - 1) / (3 * quartile) - 1 / excess[n - 1];
            double k = bestShape(b[i], excess);
            logLikelihood[i] = n * (Math.log(b[i] / k) - k - 1);
        }
        double best = StatUtils.max(logLikelihood);
        double[] weights =
                Arrays.stream(logLikelihood).map(l -> Math.exp(l - best)).toArray();
        return bestShape(Vectors.dot(b, weights) / Vectors.sum(weights), excess);
    }

    private static double bestShape(double b, double[] excess) {
        return Arrays.stream(excess).map(x -> Math.log1p(b * x)).sum() / excess.length;
    }
}
