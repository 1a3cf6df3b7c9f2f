package org.catchgrid.engine.family;

import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;

/**
 * The chance that a count is one of the {@code size} whole numbers from {@code y} up. The terms are added one by one,
 * since a difference of CDFs is zero far in a tail.
 *
 * @param count has no {@code sigma1}, which makes it an exponential family
 */
record CountInterval(NegativeBinomial count) implements Density {
    /** A share of the greatest term that cannot change the sum, or its first three moments. */
    private static final double NEGLIGIBLE = 1e-20;

    /** An open tail of less than this chance is added up, since 1 less the rest would lose its digits. */
    private static final double SMALL_TAIL = 0.01;

    @Override
    public double kernel(double y, double size, double[] eta, Derivatives out) {
        if (size == 1) {
            return count.kernel(y, size, eta, out);
        }
        if (size == Double.POSITIVE_INFINITY) {
            if (y == 0) {
                out.set(0, 0, 0);
                return 0;
            }
            double logBelow = logSum(0, y - 1, eta, out);
            if (!(logBelow > Math.log1p(-SMALL_TAIL))) {
                return Complement.log(logBelow, out);
            }
        }
        return logSum(y, upperBound(y, size), eta, out);
    }

    /**
     * Adds the terms outward from the greatest. The derivatives follow from the cumulants of the count within its
     * bounds, since the natural parameter has the slope {@code c = 1 / (1 + μ sigma2)} in {@code η}.
     */
    private double logSum(double lower, double upper, double[] eta, Derivatives out) {
        double mean = Elementary.exp(eta[0]);
        double sigma2 = count.sigma2();
        double c = 1 / (1 + mean * sigma2);
        double mode = Math.max(lower, Math.min(upper, Math.floor(mean * (1 - sigma2))));
        // mk is the moment of order k about the mode.
        double sum = 1;
        double m1 = 0;
        double m2 = 0;
        double m3 = 0;
        for (int step = -1; step <= 1; step += 2) {
            double term = 1;
            for (double d = step; mode + d >= lower && mode + d <= upper && term > NEGLIGIBLE; d += step) {
                double lesser = step > 0 ? mode + d - 1 : mode + d;
                double ratio = mean * c * (1 + lesser * sigma2) / (lesser + 1);
                term = step > 0 ? term * ratio : term / ratio;
                sum += term;
                m1 += term * d;
                m2 += term * d * d;
                m3 += term * d * d * d;
            }
        }
        m1 /= sum;
        m2 /= sum;
        m3 /= sum;
        double spread = c * c * (m2 - m1 * m1);
        double skew = c * c * c * (m3 - m1 * (3 * m2 - 2 * m1 * m1));
        double first = c * (mode - mean + m1);
        double second = spread - c * mean - (1 - c) * first;
        out.set(first, second, skew - c * c * mean - (1 - c) * (2 * spread + c * first + second));
        return count.logDensity(mode, 1, eta) + Math.log(sum);
    }

    @Override
    public double normaliser(double y, double size) {
        return size == 1 ? count.normaliser(y, size) : 0;
    }

    @Override
    public double upperBound(double y, double size) {
        return y + size - 1;
    }

    @Override
    public double mean(double size, double[] eta) {
        return count.mean(1, eta);
    }

    @Override
    public double variance(double size, double[] eta) {
        return count.variance(1, eta);
    }

    @Override
    public double cdf(double y, double size, double[] eta) {
        return y == Double.POSITIVE_INFINITY ? 1 : count.cdf(y, 1, eta);
    }

    @Override
    public double simulate(double size, double[] eta, UniformRandomProvider random) {
        return count.simulate(1, eta, random);
    }
}
