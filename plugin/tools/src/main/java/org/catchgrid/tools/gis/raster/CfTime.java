package org.catchgrid.tools.gis.raster;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a time axis by the CF conventions, section 4.4. */
final class CfTime {
    private static final Pattern UNITS = Pattern.compile(
            "(?i)(sec|min|hour|day|month|year)[a-z]*+ ++since ++(\\d{1,4})-(\\d\\d?)(?:-(\\d\\d?))?(?:[T"
                    + " ]++(\\d\\d?)(?::(\\d\\d?))?)?.*");
    private static final Map<String, Double> PER_DAY = Map.of("sec", 86_400.0, "min", 1440.0, "hour", 24.0, "day", 1.0);

    /** So that a time on the stroke of midnight is not rounded into the month before. */
    private static final double SLACK = 1e-6;

    private CfTime() {}

    static boolean isTime(NetCdf.Variable axis) {
        return UNITS.matcher(axis.text("units")).matches();
    }

    /** Returns the month in which each time lies. */
    static List<YearMonth> months(NetCdf.Variable axis) throws IOException {
        Matcher units = UNITS.matcher(axis.text("units"));
        if (!units.matches()) {
            throw new IllegalArgumentException(axis.name() + " is not a time");
        }
        int[] origin = IntStream.rangeClosed(2, 6)
                .map(group -> units.group(group) == null ? (group == 4 ? 1 : 0) : Integer.parseInt(units.group(group)))
                .toArray();
        YearMonth first = YearMonth.of(origin[0], origin[1]);
        String unit = units.group(1).toLowerCase(Locale.ROOT);
        String calendar = axis.text("calendar").toLowerCase(Locale.ROOT);
        Double perDay = PER_DAY.get(unit);
        double startDays = origin[2] - 1 + origin[3] / 24.0 + origin[4] / 1440.0;
        return Arrays.stream(axis.all())
                .mapToObj(time -> perDay == null
                        ? first.plusMonths((long) Math.floor(time * (unit.equals("year") ? 12 : 1) + SLACK))
                        : after(first, (long) Math.floor(startDays + time / perDay + SLACK), calendar))
                .toList();
    }

    private static YearMonth after(YearMonth first, long days, String calendar) {
        return switch (calendar) {
            case "360_day" -> first.plusMonths(Math.floorDiv(days, 30));
            case "noleap", "365_day" -> inEqualYears(first, days, 2001);
            case "all_leap", "366_day" -> inEqualYears(first, days, 2000);
            case "proleptic_gregorian" -> YearMonth.from(first.atDay(1).plusDays(days));
            default -> {
                // The standard calendar is Julian before 1582, which puts an origin in year 1 two days earlier.
                int year = first.minusMonths(2).getYear();
                boolean julian = first.getYear() < 1582 && first.getYear() + days / 365 > 1582;
                yield YearMonth.from(first.atDay(1).plusDays(days + (julian ? year / 100 - year / 400 - 2 : 0)));
            }
        };
    }

    private static YearMonth inEqualYears(YearMonth first, long days, int likeYear) {
        LocalDate start = first.withYear(likeYear).atDay(1);
        long day = start.getDayOfYear() - 1 + days;
        return YearMonth.from(start.withDayOfYear(Math.floorMod(day, start.lengthOfYear()) + 1))
                .withYear(Math.toIntExact(first.getYear() + Math.floorDiv(day, start.lengthOfYear())));
    }
}
