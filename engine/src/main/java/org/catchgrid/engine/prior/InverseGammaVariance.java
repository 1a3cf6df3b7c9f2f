package org.catchgrid.engine.prior;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;

/**
 * The prior of a standard deviation whose square {@code v} has density proportional to {@code v^(-shape-1)
 * e^(-scale/v)}.
 */
public record InverseGammaVariance(double shape, double scale) implements Prior {
    public InverseGammaVariance {
        if (!(shape > 0 && scale > 0 && Double.isFinite(shape + scale))) {
            throw new IllegalArgumentException("The shape and the scale must both be above 0.");
        }
    }

    @Override
    public double logDensity(double sd) {
        double constant = Math.log(2) + shape * Math.log(scale) - Gamma.logGamma(shape);
        return constant - (2 * shape + 1) * Math.log(sd) - scale / (sd * sd);
    }

    @Override
    public double slope(double sd) {
        return -(2 * shape + 1) / sd + 2 * scale / (sd * sd * sd);
    }

    @Override
    public double quantile(double probability) {
        return Math.sqrt(scale / new GammaDistribution(null, shape, 1).inverseCumulativeProbability(1 - probability));
    }
}
