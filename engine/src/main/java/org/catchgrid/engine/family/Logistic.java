package org.catchgrid.engine.family;

import org.catchgrid.engine.internal.Elementary;

/** The logistic function, in forms that do not overflow. */
final class Logistic {
    private Logistic() {}

    /** Returns {@code 1 / (1 + exp(-x))}. */
    static double probability(double x) {
        return 1 / (1 + Elementary.exp(-x));
    }

    /** Returns {@code log(probability(x))}. */
    static double logProbability(double x) {
        return (x < 0 ? x : 0) - Elementary.log1p(Elementary.exp(-Math.abs(x)));
    }
}
