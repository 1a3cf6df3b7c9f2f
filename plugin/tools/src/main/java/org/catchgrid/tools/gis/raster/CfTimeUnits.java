package org.catchgrid.tools.gis.raster;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads units of time such as {@code hr since 1970-1-1 0:0 -6:00}, by the CF conventions, section 4.4. */
final class CfTimeUnits {
    private static final Pattern UNITS = Pattern.compile("(?<unit>[a-z_]++)\\s++(?:since|after|from|ref|@)\\s++"
            + "(?<year>-?\\d{1,4})(?:[-/]?(?<month>\\d\\d?)(?:[-/]?(?<day>\\d\\d?))?)?"
            + "(?:[t_\\s]++(?<hour>\\d\\d?)(?::?(?<minute>\\d\\d?)(?::?(?<second>\\d\\d?(?:\\.\\d*)?))?)?)?"
            + "\\s*+(?:z|utc?|gmt)?\\s*+"
            + "(?:(?<sign>[-+]?)(?<zoneHours>\\d\\d?)(?::?(?<zoneMinutes>\\d\\d))?)?(?:\\s.*)?");

    private static final double SECONDS_PER_DAY = 86_400;

    /** Three million years. It keeps a fill value from being counted out in months. */
    private static final double MOST_DAYS = 1e9;

    private CfTimeUnits() {}

    /**
     * Returns the map from a time to its month as {@link CfCalendar#month} counts it, if the text is a unit of time.
     * Months and years are the calendar's, as those who write them mean, and not a twelfth of 365.2422 days.
     */
    static Optional<DoubleUnaryOperator> toMonths(String text, CfCalendar calendar) {
        Matcher units = UNITS.matcher(text.toLowerCase(Locale.ROOT));
        if (!units.matches()) {
            return Optional.empty();
        }
        long month = (long) (12 * part(units, "year", 0) + part(units, "month", 1) - 1);
        String unit = units.group("unit").replaceFirst("^calendar_", "").replaceFirst("(?<=..)s$", "");
        if (unit.matches("month|mon|year|yr|a")) {
            return Optional.of(time -> month + time * (unit.startsWith("mon") ? 1 : 12));
        }
        double zone = ("-".equals(units.group("sign")) ? -60 : 60)
                * (60 * part(units, "zoneHours", 0) + part(units, "zoneMinutes", 0));
        double clock = 3600 * part(units, "hour", 0) + 60 * part(units, "minute", 0) + part(units, "second", 0);
        double origin = calendar.day(month, (int) part(units, "day", 1)) + (clock - zone) / SECONDS_PER_DAY;
        double days = seconds(unit) / SECONDS_PER_DAY;
        return Double.isNaN(days)
                ? Optional.empty()
                : Optional.of(
                        time -> Math.abs(time * days) < MOST_DAYS ? calendar.month(origin + time * days) : Double.NaN);
    }

    private static double seconds(String unit) {
        return switch (unit) {
            case "nanosecond", "nsec", "ns" -> 1e-9;
            case "microsecond", "microsec", "usec", "us" -> 1e-6;
            case "millisecond", "millisec", "msec", "ms" -> 1e-3;
            case "second", "sec", "s" -> 1;
            case "minute", "min" -> 60;
            case "hour", "hr", "h" -> 3600;
            case "day", "d" -> SECONDS_PER_DAY;
            case "week" -> 7 * SECONDS_PER_DAY;
            case "common_year" -> 365 * SECONDS_PER_DAY;
            default -> Double.NaN;
        };
    }

    private static double part(Matcher units, String name, double otherwise) {
        String digits = units.group(name);
        return digits == null ? otherwise : Double.parseDouble(digits);
    }
}
