package org.catchgrid.engine.family;

import org.catchgrid.engine.internal.Elementary;

/** The logistic function, in forms that do not overflow. */
final class Logistic {
    /** With steps this close, the first term that is left out of a series is below the rounding error of its sum. */
    private static final int STEPS_A_UNIT = 32;

    private static final int TERMS = 7;

    /** From here on, {@code log(1 + exp(-a))} rounds to {@code exp(-a)}. */
    private static final int FAR = 37;

    /**
     * The Taylor series of {@code log(1 + exp(-a))} about each step. Evaluating one is quicker than calling exp and
     * then log.
     */
    private static final double[] SERIES = new double[(FAR * STEPS_A_UNIT + 1) * TERMS];

    static {
        // The slope is -p, where p = 1 / (1 + exp(a)). Its own series follows from p' = p² - p.
        double[] p = new double[TERMS];
        for (int step = 0; step <= FAR * STEPS_A_UNIT; step++) {
            double odds = StrictMath.exp(-(double) step / STEPS_A_UNIT);
            SERIES[step * TERMS] = StrictMath.log1p(odds);
            p[0] = odds / (1 + odds);
            for (int n = 1; n < TERMS; n++) {
                SERIES[step * TERMS + n] = -p[n - 1] / n;
                double square = 0;
                for (int i = 0; i < n; i++) {
                    square += p[i] * p[n - 1 - i];
                }
                p[n] = (square - p[n - 1]) / n;
            }
        }
    }

    private Logistic() {}

    /** Returns {@code 1 / (1 + exp(-x))}. */
    static double probability(double x) {
        return 1 / (1 + Elementary.exp(-x));
    }

    /** Returns {@code log(probability(x))}, to 15 digits. */
    static double logProbability(double x) {
        double a = Math.abs(x);
        if (!(a < FAR)) {
            return Math.min(x, 0) - Elementary.exp(-a);
        }
        double shifted = a * STEPS_A_UNIT + Elementary.ROUNDER;
        int k = (int) Double.doubleToRawLongBits(shifted) * TERMS;
        double r = a - (shifted - Elementary.ROUNDER) * (1.0 / STEPS_A_UNIT);
        double square = r * r;
        double[] c = SERIES;
        double high = (c[k + 3] + r * c[k + 4]) + square * (c[k + 5] + r * c[k + 6]);
        // (x - a) / 2 is min(x, 0), computed without a branch that the processor could mispredict.
        return 0.5 * (x - a) - (c[k] + r * (c[k + 1] + r * c[k + 2] + square * high));
    }
}
