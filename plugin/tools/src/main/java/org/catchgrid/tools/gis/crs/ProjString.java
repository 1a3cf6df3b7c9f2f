package org.catchgrid.tools.gis.crs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.table.Numbers;

/**
 * A PROJ string, such as {@code +proj=utm +zone=9 +datum=WGS84}, put into WKT 1 with the names that GDAL uses. What is
 * not supported is thrown as an {@link UnsupportedCrsException} that gives the reason.
 */
final class ProjString {
    private static final Pattern START = Pattern.compile("(?s)(.*[\\s+])?proj\\s*=.*");

    /** Any other key might move the positions, so it is refused and not passed over. */
    private static final Set<String> KEYS = Set.of(("proj zone south lat_0 lon_0 lat_1 lat_2 lat_ts lonc alpha gamma"
                    + " no_uoff k k_0 x_0 y_0 units to_meter datum ellps a b rf f r towgs84 nadgrids pm axis"
                    + " no_defs type wktext title vunits vto_meter geoidgrids geoid_crs lon_wrap over")
            .split(" "));

    private final Map<String, String> values = new LinkedHashMap<>();

    ProjString(String text) {
        for (String term : text.strip().replaceAll("\\s*([=,])\\s*", "$1").split("\\s+", -1)) {
            String[] parts = term.replaceFirst("^\\+", "").split("=", 2);
            String key = parts[0].toLowerCase(Locale.ROOT);
            if (!KEYS.contains(key)) {
                throw new UnsupportedCrsException("its term " + term + " is not supported");
            }
            values.putIfAbsent(key, parts.length > 1 ? parts[1] : "");
        }
    }

    static boolean matches(String text) {
        return !text.contains("[") && START.matcher(text).matches();
    }

    /** Writes the system on the datum that the string gives, or on WGS 84 if it gives none. */
    String wkt() {
        if (!text("pm", "0").matches("(?i)greenwich|0(\\.0*)?")
                || !text("axis", "enu").matches("enu|neu")) {
            throw new UnsupportedCrsException("its prime meridian or its axes are not supported");
        }
        GeographicText datum = datum();
        if (values.containsKey("towgs84")) {
            datum = datum.shifted(Arrays.stream(text("towgs84", "").split(","))
                    .map(term -> parse("towgs84", term))
                    .toList());
        }
        String base =
                datum.wkt(datum.datum().equals(GeographicText.UNKNOWN) ? "Longitude and latitude" : datum.datum());
        return text("proj", "").matches("longlat|latlong|lonlat|latlon")
                ? base
                : wkt("Custom " + text("proj", "") + " projection", base);
    }

    /** Writes the projection on a geographic system that is given as WKT 1. */
    String wkt(String name, String base) {
        double unit = metresPerUnit();
        boolean utm = text("proj", "").equals("utm");
        double easting = utm ? 500_000 : number("x_0", 0);
        double northing = utm ? (values.containsKey("south") ? 10_000_000 : 0) : number("y_0", 0);
        String unitName = unit == 1 ? "metre" : unit == 1000 ? "kilometre" : Numbers.format(unit) + " m";
        return "PROJCS[" + Wkt.quoted(name) + "," + base + "," + projection()
                + Wkt.parameter("false_easting", easting / unit) + Wkt.parameter("false_northing", northing / unit)
                + "UNIT[" + Wkt.quoted(unitName) + "," + Wkt.number(unit) + "]]";
    }

    double number(String key, double otherwise) {
        return values.containsKey(key) ? parse(key, text(key, "")) : otherwise;
    }

    private String projection() {
        String meridian = copy("central_meridian", "lon_0");
        String origin = copy("latitude_of_origin", "lat_0") + meridian;
        String centre = copy("latitude_of_center", "lat_0") + copy("longitude_of_center", "lon_0");
        return switch (text("proj", "")) {
            case "utm" -> utm();
            case "tmerc", "etmerc" -> method("Transverse_Mercator") + origin + scale();
            case "aea" ->
                method("Albers_Conic_Equal_Area")
                        + centre
                        + copy("standard_parallel_1", "lat_1")
                        + copy("standard_parallel_2", "lat_2");
            case "laea" -> method("Lambert_Azimuthal_Equal_Area") + centre;
            case "lcc" -> lambertConic(meridian);
            case "merc" ->
                number("lat_ts", 0) == 0
                        ? method("Mercator_1SP") + meridian + scale()
                        : method("Mercator_2SP") + copy("standard_parallel_1", "lat_ts") + meridian;
            case "webmerc" -> method("Mercator_Auxiliary_Sphere") + meridian;
            case "stere" -> stereographic(origin, meridian);
            case "sterea" -> method("Oblique_Stereographic") + origin + scale();
            case "omerc" -> obliqueMercator();
            case "cass" -> method("Cassini_Soldner") + origin;
            case "nzmg" ->
                method("New_Zealand_Map_Grid")
                        + Wkt.parameter("latitude_of_origin", -41)
                        + Wkt.parameter("central_meridian", 173);
            case "poly" -> method("Polyconic") + origin;
            case "aeqd" -> method("Azimuthal_Equidistant") + centre;
            case "eqc" -> method("Equirectangular") + origin + copy("standard_parallel_1", "lat_ts");
            case "moll" -> method("Mollweide") + meridian;
            case "sinu" -> method("Sinusoidal") + meridian;
            default -> throw new UnsupportedCrsException("its projection, " + text("proj", "") + ", is not supported");
        };
    }

    private String utm() {
        double zone = number("zone", 0);
        if (zone < 1 || zone > 60 || zone != Math.rint(zone)) {
            throw new UnsupportedCrsException("it needs a zone from 1 to 60");
        }
        return method("Transverse_Mercator")
                + Wkt.parameter("latitude_of_origin", 0)
                + Wkt.parameter("central_meridian", 6 * zone - 183)
                + Wkt.parameter("scale_factor", 0.9996);
    }

    /** With one standard parallel, PROJ puts the origin on it unless told otherwise. */
    private String lambertConic(String meridian) {
        double first = number("lat_1", 0);
        double second = number("lat_2", first);
        double latitude = number("lat_0", values.containsKey("lat_2") ? 0 : first);
        String origin = Wkt.parameter("latitude_of_origin", latitude) + meridian;
        if (first == second && first == latitude) {
            return method("Lambert_Conformal_Conic_1SP") + origin + scale();
        }
        if (scaleFactor() != 1) {
            throw new UnsupportedCrsException("it has both standard parallels and a scale factor");
        }
        return method("Lambert_Conformal_Conic_2SP")
                + origin
                + Wkt.parameter("standard_parallel_1", first)
                + Wkt.parameter("standard_parallel_2", second);
    }

    private String stereographic(String origin, String meridian) {
        double latitude = number("lat_0", 0);
        double trueScale = Math.abs(number("lat_ts", 90));
        if (Math.abs(latitude) != 90) {
            return method("Stereographic") + origin + scale();
        }
        return method("Polar_Stereographic")
                + (trueScale == 90
                        ? origin + scale()
                        : Wkt.parameter("latitude_of_origin", Math.copySign(trueScale, latitude)) + meridian);
    }

    private String obliqueMercator() {
        if (!values.containsKey("no_uoff") || !values.containsKey("alpha")) {
            throw new UnsupportedCrsException("its form of the oblique Mercator is not supported");
        }
        return method("Hotine_Oblique_Mercator")
                + copy("latitude_of_center", "lat_0")
                + copy("longitude_of_center", "lonc")
                + copy("azimuth", "alpha")
                + Wkt.parameter("rectified_grid_angle", number("gamma", number("alpha", 0)))
                + scale();
    }

    private GeographicText datum() {
        if (values.containsKey("r")) {
            return GeographicText.unnamed(number("r", 0), 0);
        }
        if (values.containsKey("datum") && !values.containsKey("a")) {
            return GeographicText.onDatum(text("datum", ""));
        }
        GeographicText named = GeographicText.onEllipsoid(text("ellps", "WGS84"));
        double axis = number("a", named.axis());
        double flattening = number("f", 1 - number("b", axis) / axis);
        boolean shaped = values.containsKey("f") || values.containsKey("b");
        // An axis with no ellipsoid and no shape is the radius of a sphere.
        boolean sphere = shaped ? flattening == 0 : values.containsKey("a") && !values.containsKey("ellps");
        return GeographicText.unnamed(
                axis, number("rf", sphere ? 0 : shaped ? 1 / flattening : named.inverseFlattening()));
    }

    private double metresPerUnit() {
        String unit = text("units", "m");
        double metres = number(
                "to_meter",
                switch (unit) {
                    case "m" -> 1;
                    case "km" -> 1000;
                    case "ft" -> 0.3048;
                    case "us-ft" -> 1200.0 / 3937;
                    case "yd" -> 0.9144;
                    case "mi" -> 1609.344;
                    case "kmi" -> 1852;
                    default -> Double.NaN;
                });
        if (!(metres > 0)) {
            throw new UnsupportedCrsException("its unit is not known");
        }
        return metres;
    }

    private double scaleFactor() {
        return number("k_0", number("k", 1));
    }

    private String scale() {
        return Wkt.parameter("scale_factor", scaleFactor());
    }

    /** Writes a term that is 0 by default. A longitude may be given from 0 to 360. */
    private String copy(String parameter, String key) {
        double value = number(key, 0);
        return Wkt.parameter(parameter, key.startsWith("lon") && value > 180 ? value - 360 : value);
    }

    private static String method(String name) {
        return "PROJECTION[\"" + name + "\"],";
    }

    private String text(String key, String otherwise) {
        return values.getOrDefault(key, otherwise);
    }

    private static double parse(String key, String text) {
        double value = Numbers.parse(text);
        if (!Double.isFinite(value)) {
            throw new UnsupportedCrsException("its " + key + " is not a plain number");
        }
        return value;
    }
}
