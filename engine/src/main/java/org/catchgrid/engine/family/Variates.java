package org.catchgrid.engine.family;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Single random draws, over the whole range of means that a predictor can give. */
final class Variates {
    /** The Poisson sampler counts in ints. Above this mean a rounded normal is within 1e-5 of its CDF. */
    private static final double LARGEST_POISSON = 1e9;

    private static final int FEW_TRIALS = 16;

    private Variates() {}

    static double normal(UniformRandomProvider random) {
        return ZigguratSampler.NormalizedGaussian.of(random).sample();
    }

    /** Draws from the gamma of scale 1; a shape of zero gives zero. */
    static double gamma(double shape, UniformRandomProvider random) {
        return shape == 0
                ? 0
                : AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample();
    }

    /** Draws from the beta whose shapes add up to {@code precision}. The draw is never rounded to 0 or 1. */
    static double beta(double precision, double logitMean, UniformRandomProvider random) {
        double first = Double.MIN_NORMAL + gamma(precision * Logistic.probability(logitMean), random);
        double second = Double.MIN_NORMAL + gamma(precision * Logistic.probability(-logitMean), random);
        return Math.min(Math.nextDown(1.0), first / (first + second));
    }

    static double poisson(double mean, UniformRandomProvider random) {
        if (mean > LARGEST_POISSON) {
            return Math.rint(mean + Math.sqrt(mean) * normal(random));
        }
        return mean == 0 ? 0 : PoissonSampler.of(random, mean).sample();
    }

    /** Halves the trials at their median, which is a beta, until few are left (Devroye 1986, X.4.3). */
    static double binomial(long trials, double chance, UniformRandomProvider random) {
        if (trials <= FEW_TRIALS) {
            int successes = 0;
            for (long i = 0; i < trials; i++) {
                successes += random.nextDouble() < chance ? 1 : 0;
            }
            return successes;
        }
        long rank = (trials + 1) / 2;
        double below = gamma((double) rank, random);
        double median = below / (below + gamma((double) (trials + 1 - rank), random));
        return median < chance
                ? (double) rank + binomial(trials - rank, (chance - median) / (1 - median), random)
                : binomial(rank - 1, chance / median, random);
    }
}
