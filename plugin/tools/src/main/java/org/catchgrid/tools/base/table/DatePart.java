package org.catchgrid.tools.base.table;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;

/** The numbers that a date gives. */
public enum DatePart {
    YEAR,
    QUARTER,
    MONTH;

    /** Tells whether a column holds dates, in any spelling or as numbers. */
    public static boolean areDates(Column column) {
        return (column instanceof TextColumn text && Dates.typedIn(text))
                || NumberedDate.of(column).isPresent();
    }

    /**
     * Returns dates in ISO form, however they are written. Values that are no dates stay as they are.
     *
     * @throws InputException if the order of day and month cannot be told
     */
    public static TextColumn iso(Column dates, String name) {
        return NumberedDate.of(dates)
                .map(way -> way.read(dates))
                .orElseGet(() -> Dates.read(dates.asText(), name, Optional.empty(), new Notes()))
                .settled();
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
        TextColumn iso = iso(dates, name);
        return iso.toNumbers(this::of).orElseThrow(() -> {
            int row = IntStream.range(0, iso.size())
                    .filter(i -> !iso.isBlank(i) && Double.isNaN(of(iso.text(i))))
                    .findFirst()
                    .orElseThrow();
            return new InputException(rows.place(row) + ": " + name + " is '" + iso.text(row)
                    + "', which is not a date, or not in the order of the others. Write it like 2005-04-03.");
        });
    }

    private double of(String iso) {
        return TypedDate.of(iso)
                .filter(TypedDate::yearFirst)
                .flatMap(date -> date.in(DateOrder.YMD))
                .map(this::of)
                .orElse(Double.NaN);
    }

    private double of(LocalDate date) {
        return switch (this) {
            case YEAR -> date.getYear();
            case QUARTER -> Math.ceil(date.getMonthValue() / 3.0);
            case MONTH -> date.getMonthValue();
        };
    }
}
