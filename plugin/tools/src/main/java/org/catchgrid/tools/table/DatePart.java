package org.catchgrid.tools.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catchgrid.tools.input.InputException;

/** The numbers that a date gives. */
public enum DatePart {
    YEAR,
    QUARTER,
    MONTH;

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})([T ].*)?");
    private static final Pattern ANY_ORDER =
            Pattern.compile("\\d{1,4}[-/. ](\\d{1,2}|\\p{L}{3,9})[-/. ]\\d{1,4}([T ].*)?");

    /** Tells whether a column holds dates, in any spelling. */
    public static boolean areDates(Column column) {
        return column instanceof TextColumn
                && IntStream.range(0, column.size())
                        .filter(row -> !column.isBlank(row))
                        .limit(100)
                        .anyMatch(row -> ANY_ORDER.matcher(column.text(row)).matches());
    }

    /** Returns the name of the column that this part makes. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Takes this part of each date.
     *
     * @throws InputException naming the first row that holds something else
     */
    public NumberColumn of(Table rows, Column dates, String name) {
        Map<String, Double> known = new HashMap<>(Map.of("", Double.NaN));
        return NumberColumn.of(
                dates.size(),
                row -> known.computeIfAbsent(
                        dates.text(row),
                        text -> parse(text)
                                .map(this::of)
                                .orElseThrow(() -> new InputException(rows.place(row) + ": " + name + " is '" + text
                                        + "', which is not a date with the year first."
                                        + " Write dates like 2005-04-03."))));
    }

    private double of(LocalDate date) {
        return switch (this) {
            case YEAR -> date.getYear();
            case QUARTER -> Math.ceil(date.getMonthValue() / 3.0);
            case MONTH -> date.getMonthValue();
        };
    }

    private static Optional<LocalDate> parse(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        try {
            return parts.matches()
                    ? Optional.of(LocalDate.of(
                            Integer.parseInt(parts.group(1)),
                            Integer.parseInt(parts.group(2)),
                            Integer.parseInt(parts.group(3))))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
