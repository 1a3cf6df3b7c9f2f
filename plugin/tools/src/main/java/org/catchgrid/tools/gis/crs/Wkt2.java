package org.catchgrid.tools.gis.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The horizontal part of a system in WKT 2 (ISO 19162), which GeoTools cannot read, put into WKT 1. */
final class Wkt2 {
    private static final Pattern START =
            Pattern.compile("(?i)(PROJ(ECTED)?|GEOG(RAPHIC)?|GEOD(ETIC)?|COMPOUND|BOUND)CRS\\s*[\\[(]");
    private static final String[] UNITS = {"UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT"};
    private static final String[] BASES = {"BASEGEOGCRS", "BASEGEODCRS"};
    private static final String[] DATUMS = {"DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF"};
    private static final double DEGREE = Math.toRadians(1);

    private final WktNode system;
    private final Optional<WktNode> shift;

    /** Throws {@link UnsupportedCrsException} if the text is not well formed. */
    Wkt2(String text) {
        WktNode node = WktNode.parse(text);
        Optional<WktNode> bound = Optional.empty();
        while (node.is("BOUNDCRS", "COMPOUNDCRS", "SOURCECRS")) {
            bound = node.is("BOUNDCRS") ? node.find("ABRIDGEDTRANSFORMATION") : bound;
            node = node.find("SOURCECRS").orElse(node.children().get(0));
        }
        system = node;
        shift = bound;
    }

    static boolean matches(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Returns the EPSG code that the text claims for the horizontal system. */
    OptionalInt claimedCode() {
        return code(system);
    }

    /** Throws {@link UnsupportedCrsException}, with the reason, for a system that is not supported. */
    String wkt1() {
        if (system.find("DERIVINGCONVERSION").isPresent()
                || system.all("AXIS").anyMatch(axis -> axis.values().get(1).matches("(?i)west|geocentric."))) {
            throw new UnsupportedCrsException("its axes are not east and north");
        }
        double unit = Stream.concat(system.all("AXIS").flatMap(axis -> axis.all(UNITS)), system.all(UNITS))
                .findFirst()
                .orElseThrow(() -> new UnsupportedCrsException("it has no unit"))
                .number(1);
        if (system.find(BASES).isEmpty()) {
            if (Math.abs(unit / DEGREE - 1) > 1e-6) {
                throw new UnsupportedCrsException("its angles are not degrees");
            }
            return geographic(system);
        }
        WktNode conversion = system.get("CONVERSION");
        String parameters = conversion
                .all("PARAMETER")
                .map(parameter -> parameter(parameter, unit))
                .collect(Collectors.joining(" "));
        String name = conversion.get("METHOD", "PROJECTION").name();
        boolean sphere = ellipsoid(system.get(BASES)).number(2) == 0;
        String method = method(sphere ? name.replace("(Spherical)", "") : name, parameters);
        return new ProjString(method + " " + parameters + " +to_meter=" + unit)
                .wkt(system.name(), geographic(system.get(BASES)));
    }

    private String geographic(WktNode base) {
        if (base.find("PRIMEM", "PRIMEMERIDIAN")
                .filter(meridian -> meridian.number(1) != 0)
                .isPresent()) {
            throw new UnsupportedCrsException("its prime meridian is not Greenwich");
        }
        WktNode ellipsoid = ellipsoid(base);
        double axis = ellipsoid.number(1) * unit(ellipsoid, 1);
        GeographicText own = new GeographicText(base.get(DATUMS).name(), axis, ellipsoid.number(2), helmert());
        OptionalInt code = code(base).isPresent() ? code(base) : claimedCode();
        return (code.isPresent() ? own.withShiftOf(code.getAsInt()) : own).wkt(base.name());
    }

    private static WktNode ellipsoid(WktNode base) {
        return base.get(DATUMS).get("ELLIPSOID", "SPHEROID");
    }

    /** Returns the terms of TOWGS84: metres, seconds of arc as a position vector, and parts per million. */
    private List<Double> helmert() {
        String method = shift.map(node -> fold(node.get("METHOD").name())).orElse("");
        if (!method.matches("(geocentrictranslations|positionvector|coordinateframe).*")) {
            return List.of();
        }
        double turn = method.startsWith("coordinateframe") ? -1 : 1;
        return List.of(
                term("xaxistranslation", 0),
                term("yaxistranslation", 0),
                term("zaxistranslation", 0),
                turn * term("xaxisrotation", 0),
                turn * term("yaxisrotation", 0),
                turn * term("zaxisrotation", 0),
                (term("scaledifference", 1) - 1) * 1e6);
    }

    private double term(String name, double otherwise) {
        return shift.stream()
                .flatMap(node -> node.all("PARAMETER"))
                .filter(parameter -> fold(parameter.name()).equals(name))
                .mapToDouble(parameter -> parameter.number(1))
                .findFirst()
                .orElse(otherwise);
    }

    /** Gives PROJ's name for one of EPSG's methods. */
    private static String method(String name, String parameters) {
        return "+proj="
                + switch (fold(name)) {
                    case "transversemercator", "gausskruger" -> "tmerc";
                    case "albersequalarea" -> "aea";
                    case "lambertazimuthalequalarea" -> "laea";
                    case "lambertconicconformal2sp" -> "lcc";
                    case "lambertconicconformal1sp" -> "lcc +lat_1=" + new ProjString(parameters).number("lat_0", 0);
                    case "mercatorvarianta", "mercator1sp" -> "merc";
                    case "mercatorvariantb", "mercator2sp" ->
                        "merc +lat_ts=" + new ProjString(parameters).number("lat_1", 0);
                    case "popularvisualisationpseudomercator" -> "webmerc";
                    case "polarstereographicvarianta", "stereographic" -> "stere";
                    case "polarstereographicvariantb" ->
                        "stere +lat_0=" + Math.copySign(90, new ProjString(parameters).number("lat_ts", 0));
                    case "obliquestereographic" -> "sterea";
                    case "hotineobliquemercatorvarianta" -> "omerc +no_uoff";
                    case "cassinisoldner" -> "cass";
                    case "newzealandmapgrid" -> "nzmg";
                    case "americanpolyconic" -> "poly";
                    case "azimuthalequidistant", "modifiedazimuthalequidistant" -> "aeqd";
                    case "equidistantcylindrical", "equidistantcylindricalspherical" ->
                        "eqc +lat_ts=" + new ProjString(parameters).number("lat_1", 0);
                    case "mollweide" -> "moll";
                    case "sinusoidal" -> "sinu";
                    default -> throw new UnsupportedCrsException("its projection, " + name + ", is not supported");
                };
    }

    /** Gives one of EPSG's parameters as PROJ takes it, in degrees or metres. */
    private static String parameter(WktNode parameter, double metres) {
        String key = switch (fold(parameter.name())) {
            case "latitudeofnaturalorigin", "latitudeoffalseorigin", "latitudeofprojectioncentre" -> "lat_0";
            case "longitudeofnaturalorigin", "longitudeoffalseorigin", "longitudeoforigin" -> "lon_0";
            case "longitudeofprojectioncentre" -> "lonc";
            case "latitudeof1ststandardparallel" -> "lat_1";
            case "latitudeof2ndstandardparallel" -> "lat_2";
            case "latitudeofstandardparallel" -> "lat_ts";
            case "azimuthofinitialline", "azimuthatprojectioncentre" -> "alpha";
            case "anglefromrectifiedtoskewgrid" -> "gamma";
            case "scalefactoratnaturalorigin", "scalefactoroninitialline", "scalefactoratprojectioncentre" -> "k_0";
            case "falseeasting", "eastingatfalseorigin" -> "x_0";
            case "falsenorthing", "northingatfalseorigin" -> "y_0";
            default -> throw new UnsupportedCrsException("its parameter " + parameter.name() + " is not supported");
        };
        double degrees = unit(parameter, DEGREE) / DEGREE;
        double factor = switch (key) {
            case "x_0", "y_0" -> unit(parameter, metres);
            case "k_0" -> unit(parameter, 1);
            // The text gives a degree to 15 digits, which would put a pole beyond 90.
            default -> Math.abs(degrees - 1) < 1e-9 ? 1 : degrees;
        };
        return "+" + key + "=" + parameter.number(1) * factor;
    }

    private static double unit(WktNode node, double otherwise) {
        return node.find(UNITS).map(unit -> unit.number(1)).orElse(otherwise);
    }

    private static OptionalInt code(WktNode node) {
        return node.all("ID")
                .filter(id -> id.name().equalsIgnoreCase("EPSG"))
                .mapToInt(id -> (int) id.number(1))
                .findFirst();
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
