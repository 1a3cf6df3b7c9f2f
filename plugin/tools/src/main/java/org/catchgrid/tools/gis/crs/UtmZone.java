package org.catchgrid.tools.gis.crs;

/**
 * A UTM zone, by Redfearn's series in the longitude from the central meridian. The symbols are ν for the radius of
 * curvature across the meridian, {@code t = tan² φ} and {@code c = e² cos² φ / (1 − e²)}.
 *
 * @param meridian in degrees
 * @param falseNorthing in metres
 */
record UtmZone(double meridian, double falseNorthing) implements Wgs84Projection {
    static final double SCALE = 0.9996;
    static final double FALSE_EASTING = 500_000;

    /** The series hold to a metre within this many radians of the meridian, and of the equator. */
    private static final double WIDEST = Math.toRadians(12);

    private static final double FARTHEST = Math.toRadians(84);

    /** The third flattening. */
    private static final double N = FLATTENING / (2 - FLATTENING);

    /** The metres of meridian in a radian of rectifying latitude. */
    private static final double RECTIFYING_RADIUS = EQUATOR_METRES / (1 + N) * (1 + N * N / 4 + N * N * N * N / 64);

    /** Helmert's series from the latitude to the rectifying latitude, and back. */
    private static final SineSeries TO_RECTIFYING = new SineSeries(
            N * (-3.0 / 2 + 9.0 / 16 * N * N),
            N * N * (15.0 / 16 - 15.0 / 32 * N * N),
            -35.0 / 48 * N * N * N,
            315.0 / 512 * N * N * N * N);

    private static final SineSeries FROM_RECTIFYING = new SineSeries(
            N * (3.0 / 2 - 27.0 / 32 * N * N),
            N * N * (21.0 / 16 - 55.0 / 32 * N * N),
            151.0 / 96 * N * N * N,
            1097.0 / 512 * N * N * N * N);

    @Override
    public boolean fromDegrees(double[] point) {
        double lambda = Math.toRadians(Wgs84Projection.wrapped(point[0] - meridian));
        double phi = Math.toRadians(point[1]);
        double sin = Math.sin(phi);
        double cos = Math.cos(phi);
        double t = sin * sin / (cos * cos);
        double c = E2 / (1 - E2) * cos * cos;
        double nu = EQUATOR_METRES / Math.sqrt(1 - E2 * sin * sin);
        double a = lambda * cos;
        double a2 = a * a;
        double east = 1
                + a2
                        * ((1 - t + c) / 6
                                + a2
                                        * ((5 - 18 * t + t * t + 14 * c - 58 * t * c) / 120
                                                + a2 * (61 - 479 * t + 179 * t * t - t * t * t) / 5040));
        double north = 0.5
                + a2
                        * ((5 - t + 9 * c + 4 * c * c) / 24
                                + a2
                                        * ((61 - 58 * t + t * t + 270 * c - 330 * t * c) / 720
                                                + a2 * (1385 - 3111 * t + 543 * t * t - t * t * t) / 40320));
        double arc = RECTIFYING_RADIUS * (phi + TO_RECTIFYING.at(sin, cos));
        point[0] = FALSE_EASTING + SCALE * nu * a * east;
        point[1] = falseNorthing + SCALE * (arc + nu * sin / cos * a2 * north);
        return Math.abs(lambda) < WIDEST && Math.abs(phi) < FARTHEST;
    }

    @Override
    public boolean toDegrees(double[] point) {
        double mu = (point[1] - falseNorthing) / (SCALE * RECTIFYING_RADIUS);
        // The latitude at which the central meridian has the same northing.
        double foot = mu + FROM_RECTIFYING.at(Math.sin(mu), Math.cos(mu));
        double sin = Math.sin(foot);
        double cos = Math.cos(foot);
        double t = sin * sin / (cos * cos);
        double c = E2 / (1 - E2) * cos * cos;
        double d = (point[0] - FALSE_EASTING) / (SCALE * EQUATOR_METRES) * Math.sqrt(1 - E2 * sin * sin);
        double d2 = d * d;
        double east = 1
                - d2
                        * ((1 + 2 * t + c) / 6
                                - d2
                                        * ((5 + 28 * t + 24 * t * t + 6 * c + 8 * t * c) / 120
                                                - d2 * (61 + 662 * t + 1320 * t * t + 720 * t * t * t) / 5040));
        double south = 0.5
                - d2
                        * ((5 + 3 * t + c - 9 * t * c - 4 * c * c) / 24
                                - d2
                                        * ((61 + 90 * t + 45 * t * t + 46 * c - 252 * t * c) / 720
                                                - d2 * (1385 + 3633 * t + 4095 * t * t + 1575 * t * t * t) / 40320));
        point[0] = Wgs84Projection.wrapped(meridian + Math.toDegrees(d / cos * east));
        point[1] = Math.toDegrees(foot - (1 + c) * sin / cos * d2 * south);
        return Math.abs(d / cos) < WIDEST && Math.abs(foot) < FARTHEST;
    }
}
