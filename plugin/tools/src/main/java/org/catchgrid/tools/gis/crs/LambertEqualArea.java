package org.catchgrid.tools.gis.crs;

/**
 * The oblique Lambert azimuthal equal-area projection. It maps the ellipsoid to a sphere of the same area, on which the
 * latitude is β, and then stretches east against north so that the scale is true at the centre.
 */
final class LambertEqualArea implements Wgs84Projection {
    private static final double E = Math.sqrt(E2);
    private static final double POLAR_AREA = areaBelow(1);
    private static final double RADIUS = EQUATOR_METRES * Math.sqrt(POLAR_AREA / 2);

    /** The sine of β beyond which a pole is too near for the formulas to keep their digits. */
    private static final double NEAR_POLE = 0.9999;

    /** The cosine of the angle from the centre beyond which the opposite point is too near. */
    private static final double NEAR_OPPOSITE = -0.9;

    /** From β to the latitude. */
    private static final SineSeries FROM_AUTHALIC = new SineSeries(
            E2 * (1.0 / 3 + E2 * (31.0 / 180 + E2 * 517.0 / 5040)),
            E2 * E2 * (23.0 / 360 + E2 * 251.0 / 3780),
            E2 * E2 * E2 * 761.0 / 45360,
            0);

    private final double meridian;
    private final double sinCentre;
    private final double cosCentre;
    private final double stretch;

    /** Takes the centre in degrees. */
    LambertEqualArea(double lon, double lat) {
        double sin = Math.sin(Math.toRadians(lat));
        meridian = lon;
        sinCentre = areaBelow(sin) / POLAR_AREA;
        cosCentre = Math.sqrt(1 - sinCentre * sinCentre);
        stretch = EQUATOR_METRES * Math.cos(Math.toRadians(lat)) / Math.sqrt(1 - E2 * sin * sin) / (RADIUS * cosCentre);
    }

    /** Returns the area between the equator and the latitude of a sine, in units of {@code π a²}. */
    private static double areaBelow(double sin) {
        return (1 - E2) * (sin / (1 - E2 * sin * sin) + Math.log((1 + E * sin) / (1 - E * sin)) / (2 * E));
    }

    private boolean covers(double sinBeta, double cosAngle) {
        return Math.abs(sinCentre) < NEAR_POLE && Math.abs(sinBeta) < NEAR_POLE && cosAngle > NEAR_OPPOSITE;
    }

    @Override
    public boolean fromDegrees(double[] point) {
        double lambda = Math.toRadians(Wgs84Projection.wrapped(point[0] - meridian));
        double sin = areaBelow(Math.sin(Math.toRadians(point[1]))) / POLAR_AREA;
        double cos = Math.sqrt(1 - sin * sin);
        double toward = cos * Math.cos(lambda);
        double cosAngle = sinCentre * sin + cosCentre * toward;
        double scale = RADIUS * Math.sqrt(2 / (1 + cosAngle));
        point[0] = scale * stretch * cos * Math.sin(lambda);
        point[1] = scale / stretch * (cosCentre * sin - sinCentre * toward);
        return covers(sin, cosAngle);
    }

    @Override
    public boolean toDegrees(double[] point) {
        double x = point[0] / (stretch * RADIUS);
        double y = point[1] * stretch / RADIUS;
        // The distance on the map is the chord on the sphere.
        double cosAngle = 1 - (x * x + y * y) / 2;
        double shrink = Math.sqrt((1 + cosAngle) / 2);
        double sin = cosAngle * sinCentre + shrink * y * cosCentre;
        double lambda = Math.atan2(shrink * x, cosAngle * cosCentre - shrink * y * sinCentre);
        point[0] = Wgs84Projection.wrapped(meridian + Math.toDegrees(lambda));
        point[1] = Math.toDegrees(Math.asin(sin) + FROM_AUTHALIC.at(sin, Math.sqrt(1 - sin * sin)));
        return covers(sin, cosAngle);
    }
}
