package org.catchgrid.engine.family;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.prior.PenalisedVariance;
import org.catchgrid.engine.prior.Range;

/**
 * The negative binomial with mean {@code μ = exp(η)} and variance {@code μ (1 + d)}, where {@code d = sigma1 + sigma2
 * μ}. With the shape {@code r = μ / d}, its log probability is
 *
 * <pre>y η - (y + r) log(1 + d) + Σ_{j &lt; y} log(1 + j / r) - log y!</pre>
 *
 * <p>No term of this form grows as {@code d} falls to zero, so the Poisson is reached smoothly.
 *
 * @param rising the sum over j as a function of y, where {@code sigma1} is zero
 */
record NegativeBinomial(double sigma1, double sigma2, MemoisedFunction rising) implements Density {
    /** This prior is wide because, for a given clumping of the fish, {@code sigma1} grows with the counts. */
    static final Hyperparameter SIGMA1 = overdispersion("sigma1", 10, 1);

    /** The square root of {@code sigma2} is the CV of the Poisson mean, much like an sd on the log scale. */
    static final Hyperparameter SIGMA2 = overdispersion("sigma2", 2, 0.5);

    private static final Density POISSON = new PoissonDistribution();

    /** Above this shape the incomplete beta function loses more than about 1e-10. */
    private static final double LARGE_SHAPE = 1e5;

    /** The log of a probability that cannot change a sum near 1. */
    private static final double NEGLIGIBLE = -50;

    NegativeBinomial(double sigma1, double sigma2) {
        this(sigma1, sigma2, new MemoisedFunction(y -> RisingFactorial.log(y, sigma2)));
    }

    private static Hyperparameter overdispersion(String name, double rootLimit, double start) {
        PenalisedVariance prior = new PenalisedVariance(new PenalisedComplexity(rootLimit, 0.05));
        return new Hyperparameter(name, Range.POSITIVE, prior, start, start / 10);
    }

    @Override
    public double kernel(double y, double size, double[] eta, Derivatives out) {
        double mean = Elementary.exp(eta[0]);
        double d = sigma1 + sigma2 * mean;
        if (d == 0) {
            return POISSON.kernel(y, size, eta, out);
        }
        return sigma1 == 0 ? withFixedShape(y, eta[0], mean, d, out) : withChangingShape(y, eta[0], mean, d, out);
    }

    /** Without {@code sigma1}, r does not depend on the mean, and most terms vanish. */
    private static double withFixedShape(double y, double eta, double mean, double d, Derivatives out) {
        double total = y + mean / d;
        double inverse = 1 / (1 + d);
        double share = d * inverse;
        double second = -total * share * inverse;
        out.set((y - mean) * inverse, second, second * (1 - 2 * share));
        return y * eta - total * Elementary.log1p(d);
    }

    private double withChangingShape(double y, double eta, double mean, double d, Derivatives out) {
        double r = mean / d;
        // l1 to l3 are the derivatives of l = log(1 + d); c1 to c3 are those of r, divided by r.
        double l = Elementary.log1p(d);
        double l1 = sigma2 * mean / (1 + d);
        double l2 = l1 * (1 + sigma1) / (1 + d);
        double l3 = l2 * (1 - 2 * l1);
        double c1 = sigma1 / d;
        double c2 = c1 * (2 * c1 - 1);
        double c3 = c1 * (6 * c1 * (c1 - 1) + 1);
        double value = y * eta - (y + r) * l;
        double first = y * (1 + sigma1) / (1 + d) - r * (l1 + c1 * l);
        double second = -(y + r) * l2 - r * (2 * c1 * l1 + c2 * l);
        double third = -(y + r) * l3 - r * (3 * c1 * l2 + 3 * c2 * l1 + c3 * l);
        if (y > 1) {
            value += RisingFactorial.log(y, 1 / r);
            RisingFactorial.derivatives(y, 1 / r, c1, out);
            first += out.first[0];
            second += out.second[0];
            third += out.third[0];
        }
        out.set(first, second, third);
        return value;
    }

    @Override
    public double normaliser(double y, double size) {
        // Without sigma1 the shape does not depend on the mean, so its term can stay out of the kernel.
        return POISSON.normaliser(y, size) + (sigma1 > 0 || y < 2 ? 0 : rising.at(y));
    }

    @Override
    public double mean(double size, double[] eta) {
        return Elementary.exp(eta[0]);
    }

    @Override
    public double variance(double size, double[] eta) {
        double mean = Elementary.exp(eta[0]);
        return mean * (1 + sigma1 + sigma2 * mean);
    }

    @Override
    public double cdf(double y, double size, double[] eta) {
        double mean = Elementary.exp(eta[0]);
        double d = sigma1 + sigma2 * mean;
        if (y < 0 || d == 0) {
            return POISSON.cdf(y, size, eta);
        }
        if (mean / d < LARGE_SHAPE) {
            return Beta.regularizedBeta(1 / (1 + d), mean / d, Math.floor(y) + 1);
        }
        double logTerm = -mean / d * Elementary.log1p(d);
        double sum = 0;
        for (long j = 0; j <= y && (j < mean || logTerm > NEGLIGIBLE); j++) {
            sum += Elementary.exp(logTerm);
            logTerm += Math.log((mean + j * d) / ((1 + d) * (j + 1)));
        }
        return Math.min(1, sum);
    }

    @Override
    public double simulate(double size, double[] eta, UniformRandomProvider random) {
        double mean = Elementary.exp(eta[0]);
        double d = sigma1 + sigma2 * mean;
        return Variates.poisson(d == 0 ? mean : d * Variates.gamma(mean / d, random), random);
    }
}
