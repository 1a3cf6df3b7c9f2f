package org.catchgrid.engine.family;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;

/**
 * A Poisson count of mean {@code exp(η)}, known only to be one of the {@code size} whole numbers from {@code y} up. A
 * size of 1 is an exact count, and an infinite size has no upper bound. The mean, variance, CDF and draws are those of
 * the count before it is censored.
 */
public record CensoredPoissonDistribution() implements Distribution, Density {
    private static final PoissonDistribution POISSON = new PoissonDistribution();

    /** A share of the greatest term that cannot change the sum, or its first three moments. */
    private static final double NEGLIGIBLE = 1e-20;

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return List.of();
    }

    @Override
    public Density given(double[] parameters) {
        return this;
    }

    /**
     * Adds the terms outward from the greatest, since a difference of CDFs is zero far in a tail. The derivatives are
     * the cumulants of the count within its bounds, less those of the whole Poisson.
     */
    @Override
    public double kernel(double y, double size, double[] eta, Derivatives out) {
        if (size == 1) {
            return POISSON.kernel(y, size, eta, out);
        }
        double mean = Elementary.exp(eta[0]);
        double upper = upperBound(y, size);
        // The chance of a count further than this from its mean is below exp(-50).
        double reach = 10 * Math.sqrt(mean) + 40;
        if (mean == Double.POSITIVE_INFINITY ? upper == mean : (y == 0 || y < mean - reach) && upper > mean + reach) {
            out.set(0, 0, 0);
            return 0;
        }
        double mode = Math.max(y, Math.min(upper, Math.floor(mean)));
        double sum = 1;
        double m1 = 0;
        double m2 = 0;
        double m3 = 0;
        for (int step = -1; step <= 1; step += 2) {
            double term = 1;
            for (double d = step; mode + d >= y && mode + d <= upper && term > NEGLIGIBLE; d += step) {
                term *= step > 0 ? mean / (mode + d) : (mode + d + 1) / mean;
                sum += term;
                m1 += term * d;
                m2 += term * d * d;
                m3 += term * d * d * d;
            }
        }
        m1 /= sum;
        m2 /= sum;
        m3 /= sum;
        out.set(mode - mean + m1, m2 - m1 * m1 - mean, m3 - m1 * (3 * m2 - 2 * m1 * m1) - mean);
        return mode * eta[0] - mean + POISSON.normaliser(mode, 1) + Math.log(sum);
    }

    @Override
    public double normaliser(double y, double size) {
        return size == 1 ? POISSON.normaliser(y, size) : 0;
    }

    @Override
    public double upperBound(double y, double size) {
        return y + size - 1;
    }

    @Override
    public double mean(double size, double[] eta) {
        return POISSON.mean(1, eta);
    }

    @Override
    public double variance(double size, double[] eta) {
        return POISSON.variance(1, eta);
    }

    @Override
    public double cdf(double y, double size, double[] eta) {
        return y == Double.POSITIVE_INFINITY ? 1 : POISSON.cdf(y, 1, eta);
    }

    @Override
    public double simulate(double size, double[] eta, UniformRandomProvider random) {
        return POISSON.simulate(1, eta, random);
    }
}
