package org.catchgrid.tools.gis.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The .prj of Arc/Info, which ArcGIS still writes beside an ASCII grid: lines such as {@code Projection UTM}, and then
 * the projection's parameters in a fixed order. What is not supported is thrown as an {@link UnsupportedCrsException}.
 */
final class ArcInfoPrj {
    private static final Pattern START = Pattern.compile("(?im)^\\s*Projection[ \\t]+\\w+\\s*$");

    private final List<String[]> keywords = new ArrayList<>();
    private final List<Double> parameters = new ArrayList<>();

    ArcInfoPrj(String text) {
        boolean inParameters = false;
        for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
            String[] words = line.replaceFirst("/\\*.*", "").strip().split("\\s+", -1);
            if (words[0].matches("[-+.\\d].*") && inParameters) {
                parameters.add(sexagesimal(words));
            } else if (words.length > 1) {
                keywords.add(words);
            }
            inParameters |= words[0].equals("PARAMETERS");
        }
    }

    static boolean matches(String text) {
        return START.matcher(text).find();
    }

    String projString() {
        String name = word("PROJECTION", "");
        double east = Double.parseDouble(word("XSHIFT", "0"));
        double north = Double.parseDouble(word("YSHIFT", "0"));
        boolean south = name.equals("UTM") && north == 10_000_000;
        if (east != 0 || (north != 0 && !south)) {
            throw new UnsupportedCrsException("its Xshift or Yshift is not supported");
        }
        if (name.equals("GEOGRAPHIC")) {
            if (!word("UNITS", "DD").equals("DD")) {
                throw new UnsupportedCrsException("its angles are not degrees");
            }
            return "+proj=longlat " + datum();
        }
        String projection = switch (name) {
            case "UTM" -> utm(south);
            case "ALBERS" -> terms("aea", "lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0");
            case "LAMBERT" -> terms("lcc", "lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0");
            case "TRANSVERSE" -> terms("tmerc", "k_0", "lon_0", "lat_0", "x_0", "y_0");
            case "MERCATOR" -> terms("merc", "lon_0", "lat_ts", "x_0", "y_0");
            case "POLYCONIC" -> terms("poly", "lon_0", "lat_0", "x_0", "y_0");
            case "LAMBERT_AZIMUTHAL" -> terms("laea", "lon_0", "lat_0", "x_0", "y_0");
            case "POLAR" ->
                terms("stere", "lon_0", "lat_ts", "x_0", "y_0") + " +lat_0=" + Math.copySign(90, parameters.get(1));
            default -> throw new UnsupportedCrsException("its projection, " + name + ", is not supported");
        };
        return projection + " " + unit() + " " + datum();
    }

    /** Without a zone, the parameters give a place that lies in it. */
    private String utm(boolean shifted) {
        int zone = (int) Double.parseDouble(word("ZONE", "0"));
        boolean byPlace = zone == 0 && parameters.size() == 2;
        return "+proj=utm +zone=" + (byPlace ? Math.floor((parameters.get(0) + 180) / 6) + 1 : zone)
                + (shifted || (byPlace && parameters.get(1) < 0) ? " +south" : "");
    }

    private String terms(String projection, String... keys) {
        if (parameters.size() != keys.length) {
            throw new UnsupportedCrsException("it has " + parameters.size() + " parameters, not " + keys.length);
        }
        StringBuilder terms = new StringBuilder("+proj=" + projection);
        for (int i = 0; i < keys.length; i++) {
            terms.append(" +").append(keys[i]).append('=').append(parameters.get(i));
        }
        return terms.toString();
    }

    /** A number is the count of units in a metre. */
    private String unit() {
        String unit = word("UNITS", "METERS");
        return switch (unit) {
            case "METERS" -> "+units=m";
            case "FEET" -> "+units=us-ft";
            default -> unit.matches("[.\\d]+") ? "+to_meter=" + 1 / Double.parseDouble(unit) : "+units=" + unit;
        };
    }

    private String datum() {
        String datum = word("DATUM", "");
        return switch (datum) {
            case "WGS84", "WGS72", "NAD27", "NAD83", "ED50" -> "+datum=" + datum;
            case "EUR" -> "+datum=ED50";
            case "GDA94" -> "+ellps=GRS80";
            default -> "+ellps=" + ellipsoid(word("SPHEROID", datum.isEmpty() ? "WGS84" : datum));
        };
    }

    private static String ellipsoid(String name) {
        return switch (name) {
            case "INT1909", "INTERNATIONAL1909" -> "intl";
            case "CLARKE1866" -> "clrk66";
            case "CLARKE1880" -> "clrk80";
            case "GRS1980" -> "GRS80";
            case "KRASOVSKY", "KRASSOVSKY" -> "krass";
            default -> name;
        };
    }

    private String word(String keyword, String otherwise) {
        return keywords.stream()
                .filter(words -> words[0].equals(keyword))
                .map(words -> words[1])
                .findFirst()
                .orElse(otherwise);
    }

    /** Reads one number, or degrees, minutes and seconds. */
    private static double sexagesimal(String[] words) {
        double value = 0;
        for (int i = words.length - 1; i >= 0; i--) {
            value = value / 60 + Math.abs(Double.parseDouble(words[i]));
        }
        return words[0].startsWith("-") ? -value : value;
    }
}
