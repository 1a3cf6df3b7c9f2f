package org.catchgrid.tools.gis.raster;

import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;

/** Puts the projection that a GeoTIFF spells out in its keys into the terms of a PROJ string. */
record GeoKeyProjection(GeoKeyValues keys) {
    static final int POLAR_STEREOGRAPHIC = 15;

    private static final int UNIT_SIZE = 3077;
    private static final int PARALLEL_1 = 3078;
    private static final int PARALLEL_2 = 3079;
    private static final int ORIGIN_LONGITUDE = 3080;
    private static final int ORIGIN_LATITUDE = 3081;
    private static final int FALSE_ORIGIN_LONGITUDE = 3084;
    private static final int FALSE_ORIGIN_LATITUDE = 3085;
    private static final int FALSE_ORIGIN_EASTING = 3086;
    private static final int FALSE_ORIGIN_NORTHING = 3087;
    private static final int CENTRE_EASTING = 3090;
    private static final int CENTRE_NORTHING = 3091;
    private static final int ORIGIN_SCALE = 3092;
    private static final int CENTRE_SCALE = 3093;
    private static final int AZIMUTH = 3094;
    private static final int POLE_LONGITUDE = 3095;
    private static final int GRID_ANGLE = 3096;

    /** EPSG's codes for the UTM projections run from these, by zone. */
    private static final int UTM_NORTH = 16_000;

    private static final int UTM_SOUTH = 16_100;
    private static final int ZONES = 60;

    static InputException unsupported() {
        return new InputException("The raster has a custom coordinate system in a rare projection or unit."
                + " Reproject it to one with an EPSG code.");
    }

    /** Returns the terms, unless the projection is given only by a code, and is not UTM. */
    Optional<String> terms() {
        double unit = metresPerUnit();
        int code = keys.code(GeoKeys.PROJECTION);
        int zone = code - (code > UTM_SOUTH ? UTM_SOUTH : UTM_NORTH);
        if (keys.code(GeoKeys.METHOD) == 0) {
            return Optional.of("+proj=utm +zone=" + zone + (code > UTM_SOUTH ? " +south" : "") + " +to_meter=" + unit)
                    .filter(unused -> zone >= 1 && zone <= ZONES);
        }
        // Writers differ in which of the like keys they use.
        double latitude = keys.number(0, ORIGIN_LATITUDE, FALSE_ORIGIN_LATITUDE, GeoKeys.CENTRE_LATITUDE);
        double longitude =
                keys.number(0, POLE_LONGITUDE, ORIGIN_LONGITUDE, FALSE_ORIGIN_LONGITUDE, GeoKeys.CENTRE_LONGITUDE);
        return Optional.of("+proj=" + method(latitude, longitude) + " +lon_0=" + longitude
                + " +k_0=" + keys.number(1, ORIGIN_SCALE, CENTRE_SCALE)
                + " +x_0=" + unit * keys.number(0, GeoKeys.FALSE_EASTING, FALSE_ORIGIN_EASTING, CENTRE_EASTING)
                + " +y_0=" + unit * keys.number(0, GeoKeys.FALSE_NORTHING, FALSE_ORIGIN_NORTHING, CENTRE_NORTHING)
                + " +to_meter=" + unit);
    }

    /** The methods are numbered in annex C of the GeoTIFF standard. */
    private String method(double latitude, double longitude) {
        String origin = " +lat_0=" + latitude;
        double parallel = keys.number(0, PARALLEL_1);
        String parallels = origin + " +lat_1=" + parallel + " +lat_2=" + keys.number(parallel, PARALLEL_2);
        double azimuth = keys.number(0, AZIMUTH);
        return switch (keys.code(GeoKeys.METHOD)) {
            case 1 -> "tmerc" + origin;
            case 3 ->
                "omerc +no_uoff" + origin + " +lonc=" + longitude + " +alpha=" + azimuth + " +gamma="
                        + keys.number(azimuth, GRID_ANGLE);
            case 7 -> "merc +lat_ts=" + keys.number(latitude, PARALLEL_1);
            case 8 -> "lcc" + parallels;
            case 9 -> "lcc +lat_1=" + latitude;
            case GeoKeys.LAMBERT_AZIMUTHAL -> "laea" + origin;
            case 11 -> "aea" + parallels;
            case 12 -> "aeqd" + origin;
            case 14 -> "stere" + origin;
            // GDAL keeps the standard parallel as the latitude of origin.
            case POLAR_STEREOGRAPHIC -> "stere +lat_0=" + Math.copySign(90, latitude) + " +lat_ts=" + latitude;
            case 16 -> "sterea" + origin;
            case 17 -> "eqc" + origin + " +lat_ts=" + parallel;
            case 18 -> "cass" + origin;
            case 22 -> "poly" + origin;
            case 24 -> "sinu";
            case 26 -> "nzmg";
            default -> throw unsupported();
        };
    }

    private double metresPerUnit() {
        return switch (keys.code(GeoKeys.LINEAR_UNITS)) {
            case 0, GeoKeys.METRE -> 1;
            case 9002 -> 0.3048;
            case 9003 -> 1200.0 / 3937;
            case 9030 -> 1852;
            case 9036 -> 1000;
            case GeoKeys.USER_DEFINED -> keys.number(0, UNIT_SIZE);
            default -> throw unsupported();
        };
    }
}
