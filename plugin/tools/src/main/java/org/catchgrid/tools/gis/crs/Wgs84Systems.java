package org.catchgrid.tools.gis.crs;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.table.Numbers;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.operation.projection.TransverseMercator;
import org.locationtech.jts.geom.Coordinate;

/** The systems that are known without the EPSG database, which takes seconds to start. Their text is ESRI WKT. */
final class Wgs84Systems {
    static final int LONGITUDE_LATITUDE = 4326;

    private static final int UTM_NORTH = 32600;
    private static final int UTM_SOUTH = 32700;
    private static final int ZONES = 60;
    private static final Pattern DATUM_NAME =
            Pattern.compile("(?i)(D_)?(WGS|World.Geodetic.System).?(19)?84(.ensemble)?");
    private static final Pattern ZONE_NAME = Pattern.compile("UTM_Zone_(\\d\\d?)([NS])");
    private static final Pattern CENTRE =
            Pattern.compile("Central_Meridian\",(-?\\d+\\.\\d+).*Latitude_Of_Origin\",(-?\\d+\\.\\d+)");
    private static final String GEOGRAPHIC = "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\","
            + "SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],"
            + "UNIT[\"Degree\",0.0174532925199433]]";

    private Wgs84Systems() {}

    /** Tells whether a code is that of WGS 84 or one of its UTM zones. */
    static boolean has(int code) {
        return code == LONGITUDE_LATITUDE
                || (code > UTM_NORTH && code <= UTM_NORTH + ZONES)
                || (code > UTM_SOUTH && code <= UTM_SOUTH + ZONES);
    }

    static String name(int code) {
        return code == LONGITUDE_LATITUDE ? "WGS 84" : "WGS 84 / UTM zone " + zone(code);
    }

    static String wkt(int code) {
        if (code == LONGITUDE_LATITUDE) {
            return GEOGRAPHIC;
        }
        return projected(
                "WGS_1984_UTM_Zone_" + zone(code),
                "Transverse_Mercator",
                Wkt.parameter("False_Easting", UtmZone.FALSE_EASTING)
                        + Wkt.parameter("False_Northing", utm(code).falseNorthing())
                        + Wkt.parameter("Central_Meridian", utm(code).meridian())
                        + Wkt.parameter("Scale_Factor", UtmZone.SCALE)
                        + Wkt.parameter("Latitude_Of_Origin", 0));
    }

    /** Returns the formulas of a code, if it is one of these systems'. */
    static Optional<Wgs84Projection> formulas(int code) {
        return has(code)
                ? Optional.of(code == LONGITUDE_LATITUDE ? Wgs84Projection.DEGREES : utm(code))
                : Optional.empty();
    }

    private static UtmZone utm(int code) {
        return new UtmZone(6.0 * (code % 100) - 183, code > UTM_SOUTH ? 10_000_000 : 0);
    }

    /** Recognises the text that {@link #wkt} writes, which is also that of most .prj files of these systems. */
    static OptionalInt ofText(String wkt) {
        Matcher zone = ZONE_NAME.matcher(wkt);
        int code = zone.find()
                ? (zone.group(2).equals("N") ? UTM_NORTH : UTM_SOUTH) + Integer.parseInt(zone.group(1))
                : LONGITUDE_LATITUDE;
        return has(code) && plain(wkt).equals(plain(wkt(code))) ? OptionalInt.of(code) : OptionalInt.empty();
    }

    /** Programs differ in how they write whole numbers, and in the last digits of a degree. */
    private static String plain(String wkt) {
        return wkt.replace(".0,", ",").replace(".0]", "]").replace("0.017453292519943295", "0.0174532925199433");
    }

    static String equalAreaName(double lon, double lat) {
        return "Lambert equal area about " + Numbers.format(Math.abs(lat), 6) + (lat < 0 ? "S " : "N ")
                + Numbers.format(Math.abs(lon), 6) + (lon < 0 ? "W" : "E");
    }

    static String equalAreaWkt(double lon, double lat) {
        return projected(
                equalAreaName(lon, lat),
                "Lambert_Azimuthal_Equal_Area",
                Wkt.parameter("False_Easting", 0)
                        + Wkt.parameter("False_Northing", 0)
                        + Wkt.parameter("Central_Meridian", lon)
                        + Wkt.parameter("Latitude_Of_Origin", lat));
    }

    /** Recognises the text that {@link #equalAreaWkt} writes. */
    static Optional<Coordinate> equalAreaCentre(String wkt) {
        Matcher numbers = CENTRE.matcher(wkt);
        return numbers.find()
                ? Optional.of(new Coordinate(
                                Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2))))
                        .filter(centre -> wkt.equals(equalAreaWkt(centre.x, centre.y)))
                : Optional.empty();
    }

    /** Recognises one of these systems by its datum and numbers, whatever the system is called. */
    static OptionalInt identify(CoordinateReferenceSystem system) {
        if (system instanceof GeographicCRS geographic) {
            return isWgs84(geographic.getDatum()) ? OptionalInt.of(LONGITUDE_LATITUDE) : OptionalInt.empty();
        }
        if (!(system instanceof ProjectedCRS projected)
                || !isWgs84(projected.getDatum())
                || !(CRS.getMapProjection(projected) instanceof TransverseMercator projection)
                || !projected.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.EAST)
                || Wkt.metresPerUnit(projected) != 1) {
            return OptionalInt.empty();
        }
        ParameterValueGroup values = projection.getParameterValues();
        double zone = (values.parameter("central_meridian").doubleValue() + 183) / 6;
        double northing = values.parameter("false_northing").doubleValue();
        boolean utm = near(zone, Math.rint(zone))
                && Math.rint(zone) >= 1
                && Math.rint(zone) <= ZONES
                && (northing == 0 || northing == 10_000_000)
                && near(values.parameter("false_easting").doubleValue(), 500_000)
                && near(values.parameter("scale_factor").doubleValue(), 0.9996)
                && near(values.parameter("latitude_of_origin").doubleValue(), 0);
        return utm
                ? OptionalInt.of((northing == 0 ? UTM_NORTH : UTM_SOUTH) + (int) Math.rint(zone))
                : OptionalInt.empty();
    }

    static boolean isWgs84(GeodeticDatum datum) {
        return DATUM_NAME.matcher(datum.getName().getCode()).matches()
                && datum.getPrimeMeridian().getGreenwichLongitude() == 0
                && near(datum.getEllipsoid().getSemiMajorAxis(), 6_378_137)
                && Math.abs(datum.getEllipsoid().getInverseFlattening() - 298.257223563) < 1e-5
                && datum instanceof DefaultGeodeticDatum known
                && Arrays.stream(known.getBursaWolfParameters()).allMatch(BursaWolfParameters::isIdentity);
    }

    /** Allows for the rounding of a trip through radians, and no more. */
    private static boolean near(double a, double b) {
        return Math.abs(a - b) < 1e-9;
    }

    private static String zone(int code) {
        return (code % 100) + (code > UTM_SOUTH ? "S" : "N");
    }

    private static String projected(String name, String method, String parameters) {
        return "PROJCS[\"" + name + "\"," + GEOGRAPHIC + ",PROJECTION[\"" + method + "\"]," + parameters
                + "UNIT[\"Meter\",1.0]]";
    }
}
