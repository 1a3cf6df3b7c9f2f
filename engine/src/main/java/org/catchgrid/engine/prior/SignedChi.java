package org.catchgrid.engine.prior;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Gamma;

/**
 * The prior of the length of a vector of independent normal values of mean zero, with either sign equally likely. In
 * one dimension it is the normal.
 */
public record SignedChi(int dimensions, double sd) implements Prior {
    public SignedChi {
        if (!(dimensions > 0 && sd > 0 && Double.isFinite(sd))) {
            throw new IllegalArgumentException("The dimensions and the standard deviation must be above 0.");
        }
    }

    @Override
    public double logDensity(double value) {
        double z = Math.abs(value) / sd;
        return (dimensions == 1 ? 0 : (dimensions - 1) * Math.log(z))
                - z * z / 2
                - dimensions / 2.0 * Math.log(2)
                - Gamma.logGamma(dimensions / 2.0)
                - Math.log(sd);
    }

    @Override
    public double slope(double value) {
        return (dimensions == 1 ? 0 : (dimensions - 1) / value) - value / (sd * sd);
    }

    @Override
    public double quantile(double probability) {
        double square = new ChiSquaredDistribution(null, dimensions, 1e-14)
                .inverseCumulativeProbability(Math.abs(2 * probability - 1));
        return Math.copySign(sd * Math.sqrt(square), probability - 0.5);
    }
}
