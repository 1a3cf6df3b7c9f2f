package org.catchgrid.engine.family;

/** The logistic function, in forms that do not overflow. */
final class Logistic {
    private Logistic() {}

    /** Returns {@code 1 / (1 + exp(-x))}. */
    static double probability(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    /** Returns {@code log(probability(x))}, to an absolute error of rounding. */
    static double logProbability(double x) {
        return Math.min(x, 0) - Math.log(1 + Math.exp(-Math.abs(x)));
    }
}
