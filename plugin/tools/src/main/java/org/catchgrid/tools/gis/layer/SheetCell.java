package org.catchgrid.tools.gis.layer;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.table.Numbers;

/** The value of one cell of a spreadsheet, as text. Dates are in ISO 8601 form. */
record SheetCell(String text, SheetCell.Type type) {
    static final SheetCell BLANK = text("");

    /** A formula that was never worked out is unknown, not blank: a blank catch may be read as zero. */
    static final SheetCell UNCALCULATED = text("#UNCALCULATED");

    private static final Pattern MIDNIGHT = Pattern.compile("T00:00:00(?:\\.0++)?Z?$");

    /** What the text of a cell stands for. */
    enum Type {
        TEXT,
        NUMBER,
        /** A duration or a time of day, in hours. */
        HOURS,
        /** A duration in hours, which the spreadsheet shows in minutes or seconds. */
        HOURS_SHOWN_AS_MINUTES
    }

    static SheetCell text(String text) {
        return new SheetCell(text, Type.TEXT);
    }

    static SheetCell truth(boolean value) {
        return text(value ? "TRUE" : "FALSE");
    }

    /** Returns a stored number, or text if the spelling is no number. */
    static SheetCell number(String spelling) {
        return new SheetCell(spelling, Double.isNaN(Numbers.parse(spelling)) ? Type.TEXT : Type.NUMBER);
    }

    /** Rounds to the millisecond, as spreadsheets do, so that 1/24 of a day is exactly an hour. */
    static SheetCell hours(double seconds, Type type) {
        return new SheetCell(Numbers.format(Math.rint(seconds * 1000) / 3_600_000), type);
    }

    /**
     * Reads a date or a duration in ISO 8601 form. A date whose format shows only its time may be stored as a duration.
     *
     * @param ofDuration how a duration is shown
     */
    static SheetCell iso(String value, ExcelNumberFormat ofDuration) {
        if (!value.contains("P")) {
            return text(MIDNIGHT.matcher(value).replaceAll(""));
        }
        try {
            Duration time = Duration.parse(value.replace("P0Y0M", "P"));
            return ofDuration.cell(Double.toString((time.getSeconds() + time.getNano() / 1e9) / 86_400), false);
        } catch (DateTimeParseException e) {
            return text(value);
        }
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    /** Puts this cell in a column of a row, from 0. The row grows only for a cell that holds something. */
    void putIn(List<SheetCell> row, int column, String source) {
        if (!isBlank()) {
            Limits.COLUMNS.check(column + 1L, source);
            while (row.size() <= column) {
                row.add(BLANK);
            }
        }
        if (column < row.size()) {
            row.set(column, this);
        }
    }
}
