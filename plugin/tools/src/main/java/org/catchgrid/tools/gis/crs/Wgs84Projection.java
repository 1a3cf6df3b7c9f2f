package org.catchgrid.tools.gis.crs;

/**
 * The formulas of a system that {@link Wgs84Systems} knows. They save starting GeoTools, and cover only the places
 * where they need no check. Each method converts the first two numbers of an array in place, and returns false, with
 * those numbers spoilt, for a place that it does not cover.
 */
interface Wgs84Projection {
    double EQUATOR_METRES = 6_378_137;
    double FLATTENING = 1 / 298.257223563;

    /** The square of the eccentricity. */
    double E2 = FLATTENING * (2 - FLATTENING);

    /** Longitude and latitude themselves. */
    Wgs84Projection DEGREES = new Wgs84Projection() {
        @Override
        public boolean fromDegrees(double[] point) {
            return true;
        }

        @Override
        public boolean toDegrees(double[] point) {
            return true;
        }
    };

    boolean fromDegrees(double[] point);

    /** Longitudes come out between -180 and 180. */
    boolean toDegrees(double[] point);

    /** Brings an angle in degrees to between -180 and 180. */
    static double wrapped(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }
}
