package org.catchgrid.engine.prior;

import org.apache.commons.math3.special.Erf;

/** A normal prior, as on a coefficient. */
public record Normal(double mean, double sd) implements Prior {
    /** {@code log sqrt(2π)}. */
    public static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** The standard normal. */
    public static final Normal STANDARD = new Normal(0, 1);

    public Normal {
        if (!(sd > 0 && Double.isFinite(sd) && Double.isFinite(mean))) {
            throw new IllegalArgumentException("The standard deviation must be above 0.");
        }
    }

    @Override
    public double logDensity(double value) {
        double z = (value - mean) / sd;
        return -0.5 * z * z - Math.log(sd) - LOG_ROOT_TWO_PI;
    }

    @Override
    public double slope(double value) {
        return (mean - value) / (sd * sd);
    }

    @Override
    public double quantile(double probability) {
        return mean + sd * Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
    }

    /** Returns the probability of a value at or below the given one. */
    public double cdf(double value) {
        return 0.5 * Erf.erfc((mean - value) / (sd * Math.sqrt(2)));
    }
}
