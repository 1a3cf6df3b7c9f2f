package org.catchgrid.engine.prior;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Gamma;

/**
 * The prior of the length of a vector of independent normal values, each of mean zero and the same standard deviation.
 */
public record Chi(int dimensions, double sd) implements Prior {
    public Chi {
        if (!(dimensions > 0 && sd > 0 && Double.isFinite(sd))) {
            throw new IllegalArgumentException("The dimensions and the standard deviation must be above 0.");
        }
    }

    @Override
    public double logDensity(double length) {
        double z = length / sd;
        return (dimensions - 1) * Math.log(z)
                - z * z / 2
                - (dimensions / 2.0 - 1) * Math.log(2)
                - Gamma.logGamma(dimensions / 2.0)
                - Math.log(sd);
    }

    @Override
    public double slope(double length) {
        return (dimensions - 1) / length - length / (sd * sd);
    }

    @Override
    public double quantile(double probability) {
        return sd
                * Math.sqrt(
                        new ChiSquaredDistribution(null, dimensions, 1e-14).inverseCumulativeProbability(probability));
    }
}
