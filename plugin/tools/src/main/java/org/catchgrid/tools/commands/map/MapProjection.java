package org.catchgrid.tools.commands.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.Projection;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;

/** A map's projection, from degrees to km. At its centre the scale is true and north is up. */
sealed interface MapProjection {
    /** Ground that is wider than this is too distorted in an azimuthal projection, unless it is near a pole. */
    double WIDEST_DEGREES = 70;

    double POLAR_LATITUDE = 58;

    /** Returns the projection that suits a box in degrees. */
    static MapProjection suiting(Envelope degrees) {
        Coordinate centre = degrees.centre();
        if (degrees.getWidth() > WIDEST_DEGREES && Math.abs(centre.y) < POLAR_LATITUDE) {
            return new Cylindrical(centre.x, Math.rint(centre.y));
        }
        double steps = degrees.maxExtent() > 10 ? 1 : 10;
        boolean polar = degrees.getWidth() > 180;
        double longitude = polar ? 0 : Math.rint(steps * centre.x) / steps;
        double latitude = polar ? Math.copySign(90, centre.y) : Math.rint(steps * centre.y) / steps;
        Crs crs = Crs.equalArea(longitude, latitude);
        return new Azimuthal(longitude, latitude, Crs.wgs84().to(crs), crs.to(Crs.wgs84()));
    }

    /** Returns the coordinates that are finite, leaving out the rest. */
    static Coordinate[] known(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i] + y[i]))
                .mapToObj(i -> new Coordinate(x[i], y[i]))
                .toArray(Coordinate[]::new);
    }

    /** Returns the longitude of the centre. */
    double longitude();

    /**
     * Projects places whose longitudes are within 360° of the centre's, and leaves out any that cannot be projected.
     */
    Coordinate[] project(Coordinate[] degrees);

    /** Returns a box in degrees that holds all of a box in km, and a margin. */
    Envelope window(Envelope km);

    /** Returns the box in km beyond which no map may reach. */
    Envelope limits();

    /** Names the projection, and says where the scale bar is true. */
    String note();

    /** Tells whether north has one direction at the centre. */
    default boolean hasNorth() {
        return true;
    }

    /** The Lambert azimuthal equal-area projection. */
    record Azimuthal(double longitude, double latitude, Projection forward, Projection back) implements MapProjection {
        private static final int SAMPLES = 21;

        /**
         * Half the side of the largest square that is mapped. Its corners lie within the projected Earth, a disc of
         * radius 12,700 km.
         */
        private static final double LIMIT_KM = 8000;

        @Override
        public Coordinate[] project(Coordinate[] degrees) {
            double[] x = Arrays.stream(degrees)
                    .mapToDouble(place -> Math.IEEEremainder(place.x, 360))
                    .toArray();
            double[] y = Arrays.stream(degrees).mapToDouble(Coordinate::getY).toArray();
            forward.apply(x, y);
            return known(Vectors.times(1e-3, x), Vectors.times(1e-3, y));
        }

        @Override
        public Envelope window(Envelope km) {
            double[] x = new double[SAMPLES * SAMPLES];
            double[] y = new double[x.length];
            Arrays.setAll(x, i -> 1000 * (km.getMinX() + km.getWidth() * (i % SAMPLES) / (SAMPLES - 1)));
            Arrays.setAll(y, i -> 1000 * (km.getMinY() + km.getHeight() * Math.floorDiv(i, SAMPLES) / (SAMPLES - 1)));
            back.apply(x, y);
            Arrays.setAll(x, i -> longitude + Math.IEEEremainder(x[i] - longitude, 360));
            Envelope window = CoordinateArrays.envelope(known(x, y));
            window.expandBy(window.getWidth() / SAMPLES, window.getHeight() / SAMPLES);
            for (double pole : new double[] {-90, 90}) {
                if (Arrays.stream(project(new Coordinate[] {new Coordinate(longitude, pole)}))
                        .anyMatch(km::covers)) {
                    window.expandToInclude(new Envelope(longitude - 180, longitude + 180, pole, pole));
                }
            }
            return window.intersection(new Envelope(longitude - 180, longitude + 180, -90, 90));
        }

        @Override
        public Envelope limits() {
            return new Envelope(-LIMIT_KM, LIMIT_KM, -LIMIT_KM, LIMIT_KM);
        }

        @Override
        public String note() {
            return "Lambert equal-area projection of WGS 84; scale " + (hasNorth() ? "and north are" : "is")
                    + " true at " + Graticule.latitude(latitude)
                    + (hasNorth() ? " " + Graticule.longitude(longitude) : "") + ".";
        }

        @Override
        public boolean hasNorth() {
            return Math.abs(latitude) < 90;
        }
    }

    /** The equirectangular projection, true along the meridians and one parallel. */
    record Cylindrical(double longitude, double parallel) implements MapProjection {
        /** Returns the km in a degree east and in a degree north at the parallel, from the radii of curvature. */
        private Coordinate degree() {
            double squared = LonLatPlane.ECCENTRICITY * LonLatPlane.ECCENTRICITY;
            double w = 1 - squared * Math.pow(Math.sin(Math.toRadians(parallel)), 2);
            double across = Math.toRadians(LonLatPlane.EQUATOR_KM) / Math.sqrt(w);
            return new Coordinate(across * Math.cos(Math.toRadians(parallel)), across * (1 - squared) / w);
        }

        @Override
        public Coordinate[] project(Coordinate[] degrees) {
            Coordinate km = degree();
            return Arrays.stream(degrees)
                    .map(place -> new Coordinate(km.x * (place.x - longitude), km.y * place.y))
                    .toArray(Coordinate[]::new);
        }

        @Override
        public Envelope window(Envelope km) {
            Coordinate one = degree();
            Envelope window = new Envelope(
                    longitude + km.getMinX() / one.x,
                    longitude + km.getMaxX() / one.x,
                    km.getMinY() / one.y,
                    km.getMaxY() / one.y);
            window.expandBy(window.maxExtent() / 50);
            return window;
        }

        @Override
        public Envelope limits() {
            Coordinate km = degree();
            return new Envelope(-180 * km.x, 180 * km.x, -90 * km.y, 90 * km.y);
        }

        @Override
        public String note() {
            return "Equirectangular projection of WGS 84; scale is true along the meridians and "
                    + Graticule.latitude(parallel) + ".";
        }
    }
}
