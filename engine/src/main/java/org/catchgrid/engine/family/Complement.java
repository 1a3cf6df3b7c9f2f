package org.catchgrid.engine.family;

import org.catchgrid.engine.internal.Elementary;

/** The log chance that something does not happen, from the log chance that it does. */
final class Complement {
    private Complement() {}

    /** Returns {@code log(1 - exp(k))}, and turns the derivatives of {@code k} in the first predictor into its own. */
    static double log(double k, Derivatives out) {
        double rest = -Elementary.expm1(k);
        double odds = Elementary.exp(k) / rest;
        // The odds are multiplied in first, since they can be huge where the derivatives are tiny.
        double k1 = out.first[0];
        double g1 = odds * k1;
        double g2 = odds * out.second[0];
        out.set(-g1, -g1 * (g1 + k1) - g2, -(g1 + k1) * (g1 * (2 * g1 + k1) + 3 * g2) - odds * out.third[0]);
        return Math.log(rest);
    }
}
