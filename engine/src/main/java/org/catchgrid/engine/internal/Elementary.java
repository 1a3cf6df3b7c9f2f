package org.catchgrid.engine.internal;

/**
 * The exponential and the logarithm by table and short series, in about a third of the library's time. They use plain
 * arithmetic only, so they round alike on every machine and at every stage of compilation.
 */
public final class Elementary {
    private static final int STEP_BITS = 8;
    private static final int STEPS = 1 << STEP_BITS;
    private static final int FRACTION_BITS = 52;
    private static final long BIAS = 1023;
    private static final double LOG_TWO = StrictMath.log(2);

    /** Up to here, the reciprocal of a number's power of two is a normal number. */
    private static final double LARGEST_SCALED = 0x1p1000;

    /** Adding this to a number rounds it, and leaves that whole number in the low bits of the sum. */
    public static final double ROUNDER = 0x1.8p52;

    /** {@code log(2) / STEPS} in two parts. The first ends in zeros, so that its multiples are exact. */
    private static final double STEP_HIGH = 0x1.62e42feep-9;

    private static final double STEP_LOW = 0x1.a39ef35793c76p-41;
    private static final double STEPS_A_UNIT = STEPS / StrictMath.log(2);

    /** Beyond this the exponent's field could overflow. */
    private static final double LARGEST_ARGUMENT = 700;

    /** Nearer to zero than this, {@code exp(x) - 1} would lose more than two digits. */
    private static final double NEAR_ZERO = 0.02;

    private static final long[] POWER_BITS = new long[STEPS];
    private static final double[] LOGS = new double[STEPS + 1];
    private static final double[] RECIPROCALS = new double[STEPS + 1];

    static {
        for (int k = 0; k <= STEPS; k++) {
            double share = (double) k / STEPS;
            LOGS[k] = StrictMath.log1p(share);
            RECIPROCALS[k] = 1 / (1 + share);
            if (k < STEPS) {
                POWER_BITS[k] = Double.doubleToRawLongBits(StrictMath.pow(2, share));
            }
        }
    }

    private Elementary() {}

    /** Returns {@code exp(x)} within two roundings, as {@code 2^(n / STEPS) × exp(r)} for a small r. */
    public static double exp(double x) {
        if (!(Math.abs(x) < LARGEST_ARGUMENT)) {
            return Math.exp(x);
        }
        double shifted = x * STEPS_A_UNIT + ROUNDER;
        int n = (int) Double.doubleToRawLongBits(shifted);
        double whole = shifted - ROUNDER;
        double r = (x - whole * STEP_HIGH) - whole * STEP_LOW;
        double power =
                Double.longBitsToDouble(POWER_BITS[n & (STEPS - 1)] + ((long) (n >> STEP_BITS) << FRACTION_BITS));
        double square = r * r;
        return power + power * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24)));
    }

    /** Returns {@code exp(x) - 1}, to 14 digits. */
    public static double expm1(double x) {
        if (Math.abs(x) < NEAR_ZERO) {
            double high = 1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040)));
            return x + x * x * (0.5 + x * (1.0 / 6 + x * high));
        }
        return exp(x) - 1;
    }

    /** Returns {@code log(1 + x)}, to 15 digits. */
    public static double log1p(double x) {
        if (!(x >= 0 && x < LARGEST_SCALED)) {
            return x < 0 && x >= -0.5 ? -log1p(-x / (1 + x)) : Math.log(1 + x);
        }
        // 1 + x = 2^n (1 + f). Records fall on both sides of x = 1 at random, so a branch there would be mispredicted.
        long exponent = Double.doubleToRawLongBits(1 + x) >> FRACTION_BITS;
        double scale = Double.longBitsToDouble((2 * BIAS - exponent) << FRACTION_BITS);
        return (int) (exponent - BIAS) * LOG_TWO + log1pOfFraction(x * scale + (scale - 1));
    }

    private static double log1pOfFraction(double f) {
        double shifted = f * STEPS + ROUNDER;
        int k = (int) Double.doubleToRawLongBits(shifted);
        double r = (f - (shifted - ROUNDER) * (1.0 / STEPS)) * RECIPROCALS[k];
        double square = r * r;
        return LOGS[k] + (r + square * ((r * (1.0 / 3) - 0.5) + square * (r * 0.2 - 0.25 - square * (1.0 / 6))));
    }
}
