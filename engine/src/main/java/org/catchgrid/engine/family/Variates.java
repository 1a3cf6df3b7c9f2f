package org.catchgrid.engine.family;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Single random draws, over the whole range of means that a predictor can give. */
final class Variates {
    /** The Poisson sampler counts in ints. Above this mean a rounded normal is within 1e-5 of its CDF. */
    private static final double LARGEST_POISSON = 1e9;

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

    static double poisson(double mean, UniformRandomProvider random) {
        if (mean > LARGEST_POISSON) {
            return Math.rint(mean + Math.sqrt(mean) * normal(random));
        }
        return mean == 0 ? 0 : PoissonSampler.of(random, mean).sample();
    }
}
