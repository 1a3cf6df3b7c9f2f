package org.catchgrid.engine.family;

/**
 * The first three derivatives of {@code log Γ(x)}, multiplied by {@code x}, {@code x²} and {@code x³}, so that they
 * stay finite as {@code x} falls to zero. Commons Math has only the first two, and to 8 digits, which is too rough to
 * difference.
 */
record Polygamma(double digamma, double trigamma, double tetragamma) {
    /** Steps {@code x} up by the recurrence, and then uses the asymptotic series (Abramowitz and Stegun, 6.4). */
    static Polygamma scaled(double x) {
        double first = 0;
        double second = 0;
        double third = 0;
        double z = x;
        while (z < Stirling.LARGE) {
            double ratio = x / z;
            first -= ratio;
            second += ratio * ratio;
            third -= 2 * ratio * ratio * ratio;
            z++;
        }
        double v = 1 / z;
        double s = v * v;
        double ratio = x * v;
        double one = 1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s * (1.0 / 240 - s / 132)));
        double two = 1.0 / 6 - s * (1.0 / 30 - s * (1.0 / 42 - s * (1.0 / 30 - s * 5 / 66)));
        double three = 1.0 / 2 - s * (1.0 / 6 - s * (1.0 / 6 - s * (3.0 / 10 - s * 5 / 6)));
        return new Polygamma(
                first + x * (Math.log(z) - v / 2 - s * one),
                second + x * ratio * (1 + v / 2 + s * two),
                third - x * ratio * ratio * (1 + v + s * three));
    }
}
