package org.catchgrid.tools.gis.raster;

import java.util.Locale;
import java.util.Optional;

/**
 * The calendars of the CF conventions, section 4.4.1. A month is counted as 12 × year + its number from 0, and a day
 * from an origin that is each calendar's own.
 */
enum CfCalendar {
    /** Julian until 4 October 1582, and Gregorian from the next day, which was the 15th. */
    STANDARD,
    PROLEPTIC_GREGORIAN,
    JULIAN,
    NO_LEAP,
    ALL_LEAP,
    DAYS_360;

    private static final long REFORM_MONTH = 12 * 1582 + 9;
    private static final int REFORM_DAY = 15;

    static Optional<CfCalendar> named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "", "standard", "gregorian", "utc", "tai" -> Optional.of(STANDARD);
            case "proleptic_gregorian" -> Optional.of(PROLEPTIC_GREGORIAN);
            case "julian" -> Optional.of(JULIAN);
            case "noleap", "no_leap", "365_day", "365_days" -> Optional.of(NO_LEAP);
            case "all_leap", "366_day", "366_days" -> Optional.of(ALL_LEAP);
            case "360_day", "360_days", "360" -> Optional.of(DAYS_360);
            default -> Optional.empty();
        };
    }

    /** Returns the count of a day of a month, from 1. */
    long day(long month, int dayOfMonth) {
        // Years are taken from March, which puts the leap day last, and gives months a pattern of 153 days in 5.
        long year = Math.floorDiv(month - 2, 12);
        long common = 365 * year + (153L * Math.floorMod(month - 2, 12) + 2) / 5 + dayOfMonth;
        long julian = common + Math.floorDiv(year, 4);
        long gregorian = julian - Math.floorDiv(year, 100) + Math.floorDiv(year, 400) + 2;
        return switch (this) {
            case STANDARD ->
                month < REFORM_MONTH || (month == REFORM_MONTH && dayOfMonth < REFORM_DAY) ? julian : gregorian;
            case PROLEPTIC_GREGORIAN -> gregorian;
            case JULIAN -> julian;
            case NO_LEAP -> common;
            case ALL_LEAP -> common + year;
            case DAYS_360 -> 30 * month + dayOfMonth;
        };
    }

    /** Returns the month in which a time lies, plus the share of that month that has passed. */
    double month(double day) {
        long month = (long) (day / (day(12 * 400, 1) - day(0, 1)) * 12 * 400);
        while (day(month, 1) > day) {
            month--;
        }
        while (day(month + 1, 1) <= day) {
            month++;
        }
        return month + (day - day(month, 1)) / (day(month + 1, 1) - day(month, 1));
    }
}
