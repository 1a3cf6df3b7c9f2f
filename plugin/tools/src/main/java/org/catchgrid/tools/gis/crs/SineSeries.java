package org.catchgrid.tools.gis.crs;

/** The sum {@code a sin 2φ + b sin 4φ + c sin 6φ + d sin 8φ}, by which one kind of latitude differs from another. */
record SineSeries(double a, double b, double c, double d) {
    /** Returns the sum from {@code sin φ} and {@code cos φ}, by Clenshaw's recurrence. */
    double at(double sin, double cos) {
        double twiceCos = 2 * (cos - sin) * (cos + sin);
        double third = c + twiceCos * d;
        double second = b + twiceCos * third - d;
        return (a + twiceCos * second - third) * 2 * sin * cos;
    }
}
