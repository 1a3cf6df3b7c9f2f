package org.catchgrid.engine.family;

import org.catchgrid.engine.internal.Elementary;

/**
 * {@code Σ_{j < y} log(1 + j a)}, which is {@code log Γ(r + y) - log Γ(r) - y log r} for {@code r = 1 / a}.
 *
 * <p>Differences of gamma functions lose every digit when {@code r} is large. Here the first terms are added one by one
 * and the rest come from the asymptotic series of the gamma function and its derivatives, with {@code log r} cancelled
 * algebraically. The cost is bounded, the error is about {@code y} roundings, and no branch depends on the size of
 * {@code a}.
 */
final class RisingFactorial {
    private static final int DIRECT = Stirling.LARGE;

    private RisingFactorial() {}

    /** Returns the sum for a whole {@code y} and {@code a >= 0}. */
    static double log(double y, double a) {
        if (y < 2 || a == 0) {
            return 0;
        }
        int direct = (int) Math.min(y, DIRECT);
        // Each factor is divided by 1 + a, so that the product cannot overflow.
        double share = a / (1 + a);
        double product = 1;
        for (int j = 2; j < direct; j++) {
            product *= 1 + (j - 1) * share;
        }
        double sum = Math.log(product) + (direct - 1) * Elementary.log1p(a);
        return y > DIRECT ? sum + logUpTo(y, a) - logUpTo(DIRECT, a) : sum;
    }

    /**
     * Writes the sum's derivatives with respect to {@code η}, where {@code a = b exp(-η) + constant > 0}.
     *
     * @param share {@code b exp(-η) / a}
     */
    static void derivatives(double y, double a, double share, Derivatives out) {
        // vk is Σ (1 + j a)^-k.
        double v1 = 0;
        double v2 = 0;
        double v3 = 0;
        for (int j = 0; j < y && j < DIRECT; j++) {
            double v = 1 / (1 + j * a);
            v1 += v;
            v2 += v * v;
            v3 += v * v * v;
        }
        if (y > DIRECT) {
            v1 += firstPowersUpTo(y, a) - firstPowersUpTo(DIRECT, a);
            v2 += squaresUpTo(y, a) - squaresUpTo(DIRECT, a);
            v3 += cubesUpTo(y, a) - cubesUpTo(DIRECT, a);
        }
        // uk is Σ u^k, where -u = -share (1 - v) is one term's derivative, and du/dη = u² - u.
        double u1 = share * (y - v1);
        double u2 = share * share * (y - 2 * v1 + v2);
        double u3 = share * share * share * (y - 3 * v1 + 3 * v2 - v3);
        out.set(-u1, u1 - u2, 3 * u2 - u1 - 2 * u3);
    }

    // Each of these is a sum over the terms below j, up to a constant that does not depend on j.

    private static double logUpTo(double j, double a) {
        return (1 / a + j - 0.5) * Elementary.log1p(j * a) - j + Stirling.remainder(1 / a + j);
    }

    private static double firstPowersUpTo(double j, double a) {
        double v = 1 / (1 + j * a);
        double s = a * v * a * v;
        double series = 1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s * (1.0 / 240 - s / 132)));
        return Elementary.log1p(j * a) / a - v * (0.5 + a * v * series);
    }

    private static double squaresUpTo(double j, double a) {
        double v = 1 / (1 + j * a);
        double s = a * v * a * v;
        double series = 1.0 / 6 - s * (1.0 / 30 - s * (1.0 / 42 - s * (1.0 / 30 - s * 5 / 66)));
        return j * v - v * v * (0.5 + a * v * series);
    }

    private static double cubesUpTo(double j, double a) {
        double v = 1 / (1 + j * a);
        double s = a * v * a * v;
        double series = 1.0 / 4 - s * (1.0 / 12 - s * (1.0 / 12 - s * (3.0 / 20 - s * 5 / 12)));
        return j * v * (1 + v) / 2 - v * v * v * (0.5 + a * v * series);
    }
}
