package org.catchgrid.engine.family;

import static org.apache.commons.math3.special.Gamma.logGamma;

import org.catchgrid.engine.prior.Normal;

/**
 * The gamma function with its large terms taken out, so that callers can cancel those algebraically, without loss of
 * accuracy.
 */
final class Stirling {
    /** From here up, five terms of an asymptotic series are exact to rounding. */
    static final int LARGE = 16;

    private Stirling() {}

    /** Returns {@code log Γ(x) - (x - 1/2) log x + x - log sqrt(2π)}, which falls as {@code 1 / (12 x)}. */
    static double remainder(double x) {
        if (x < LARGE) {
            return logGamma(x) - (x - 0.5) * Math.log(x) + x - Normal.LOG_ROOT_TWO_PI;
        }
        double s = 1 / (x * x);
        return (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / x;
    }

    /** Returns {@code x log x - x - log Γ(x)}: the log density at 1 of a gamma with mean 1 and shape {@code x}. */
    static double logPeak(double x) {
        return 0.5 * Math.log(x) - Normal.LOG_ROOT_TWO_PI - remainder(x);
    }
}
