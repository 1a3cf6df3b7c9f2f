package org.catchgrid.engine.family;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A distribution whose parameters are fixed. Its log density is {@code kernel + normaliser}; the split keeps special
 * functions out of the search for the latent mode. {@code size} is the record's own known constant: its number of
 * trials, the weight that divides its dispersion, or how many counts it may stand for, and 1 for an ordinary record.
 */
public interface Density {
    /** Returns the part of the log density that depends on {@code eta}, and writes its derivatives to {@code out}. */
    double kernel(double y, double size, double[] eta, Derivatives out);

    /** Returns the rest of the log density. */
    double normaliser(double y, double size);

    /** Returns the expected response. */
    double mean(double size, double[] eta);

    /** Returns the variance of the response. */
    double variance(double size, double[] eta);

    /** Returns the probability of a response at or below {@code y}. */
    double cdf(double y, double size, double[] eta);

    /** Draws a response. */
    double simulate(double size, double[] eta, UniformRandomProvider random);

    /** Returns the greatest value that a recorded {@code y} may stand for: itself, unless it is censored. */
    default double upperBound(double y, double size) {
        return y;
    }

    /** Returns the log density, or the log probability where the distribution has an atom. */
    default double logDensity(double y, double size, double[] eta) {
        return kernel(y, size, eta, new Derivatives()) + normaliser(y, size);
    }
}
