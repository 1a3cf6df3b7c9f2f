package org.catchgrid.tools.gis.layer;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.table.Numbers;

/**
 * What a cell's format makes of its number. Excel stores dates, times and durations alike, as days, and only the format
 * tells them from other numbers (ECMA-376, part 1, sections 18.8.30, 18.8.31 and 18.17.4).
 */
enum ExcelNumberFormat {
    NUMBER,
    DATE,
    DATE_AND_TIME,
    /** As {@code h:mm} or {@code [h]:mm}. */
    HOURS,
    /** As {@code mm:ss} or {@code [m]}. */
    MINUTES;

    /** Quoted text, escaped characters, and colours and locales in brackets, but not elapsed time such as [h]. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!(?:h+|m+|s+)])[^]]*]|general|standard|am/pm");

    /** So many days are a date whose format shows only its time: no duration is as long, and no date as early. */
    private static final double FIRST_DATE = 10_000;

    private static final double LAST_DATE = 3e6;
    private static final int DAY_SECONDS = 86_400;

    /**
     * Returns a format that has a number and no code in the file. Those from 27 on are East Asian, and from 71 Thai.
     */
    static ExcelNumberFormat builtIn(int id) {
        return switch (id) {
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 81 -> DATE;
            case 22, 77 -> DATE_AND_TIME;
            case 18, 19, 20, 21, 32, 33, 34, 35, 46, 55, 56, 75, 76, 79 -> HOURS;
            case 45, 47, 78, 80 -> MINUTES;
            default -> NUMBER;
        };
    }

    static ExcelNumberFormat of(String formatCode) {
        String code = LITERALS.matcher(formatCode.toLowerCase(Locale.ROOT)).replaceAll("");
        // Among a date's letters, zeros only follow the point of the seconds.
        if (code.replaceAll("\\.0+", "").matches("(?s).*[0#?].*")) {
            return NUMBER;
        }
        if (code.contains("y") || code.contains("mmm")) {
            return code.contains("h") ? DATE_AND_TIME : DATE;
        }
        if (code.contains("h")) {
            return HOURS;
        }
        if (code.contains("s") || code.contains("[m")) {
            return MINUTES;
        }
        return code.contains("d") || code.contains("m") ? DATE : NUMBER;
    }

    /** Returns the cell that holds a number in this format. */
    SheetCell cell(String stored, boolean from1904) {
        double days = this == NUMBER ? Double.NaN : Numbers.parse(stored);
        boolean duration = this == DATE_AND_TIME ? days < 1 : this != DATE && days < FIRST_DATE;
        if (duration) {
            return SheetCell.hours(
                    days * DAY_SECONDS, this == MINUTES ? SheetCell.Type.HOURS_SHOWN_AS_MINUTES : SheetCell.Type.HOURS);
        }
        return days >= 1 && days < LAST_DATE ? SheetCell.text(date(days, from1904)) : SheetCell.number(stored);
    }

    /** Day 60 of the 1900 system is a 29 February that never was, so earlier days count from a day later. */
    static String date(double days, boolean from1904) {
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        long seconds = Math.round(days * DAY_SECONDS);
        LocalDateTime time = origin.atStartOfDay().plusSeconds(seconds);
        return seconds % DAY_SECONDS == 0 ? time.toLocalDate().toString() : time.toString();
    }
}
