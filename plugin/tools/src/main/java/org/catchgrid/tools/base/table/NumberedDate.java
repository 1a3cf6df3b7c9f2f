package org.catchgrid.tools.base.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ways in which a date is written as one number. Their ranges do not overlap, and hold no year. */
public enum NumberedDate {
    YYYYMMDD("yyyymmdd", 18_000_101, 22_001_231),
    YYYYMM("yyyymm", 180_001, 220_012),
    /** From 1950 to 2099. */
    SERIAL("Excel's serial days, from 1900", 18_264, 73_051);

    private static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);

    private final String words;
    private final double least;
    private final double most;

    NumberedDate(String words, double least, double most) {
        this.words = words;
        this.least = least;
        this.most = most;
    }

    /** Finds the way in which nearly all of a column's values are dates. A few may be slips, or zeros for blanks. */
    public static Optional<NumberedDate> of(Column column) {
        double[] sample = IntStream.iterate(0, row -> row < column.size(), row -> row + column.size() / 1000 + 1)
                .filter(row -> !column.isBlank(row))
                .mapToDouble(column::number)
                .toArray();
        return Arrays.stream(values())
                .filter(way -> Arrays.stream(sample)
                                .filter(value -> way.date(value).isPresent())
                                .count()
                        > 0.8 * sample.length)
                .filter(way -> !Arrays.stream(sample).allMatch(way::isLabel))
                .findFirst();
    }

    public String words() {
        return words;
    }

    /** Respells a column's dates in ISO form. Values that are no dates stay as they are. */
    TextColumn read(Column column) {
        return column.asText()
                .map(text -> date(Numbers.parse(text)).map(LocalDate::toString).orElse(text));
    }

    /** 200405 may be the season 2004/05, and 20051 the first quarter of 2005. */
    private boolean isLabel(double value) {
        long whole = (long) value;
        return switch (this) {
            case YYYYMMDD -> false;
            case YYYYMM -> (whole / 100 + 1) % 100 == whole % 100;
            case SERIAL -> whole / 10 >= 1900 && whole / 10 <= 2100 && whole % 10 >= 1 && whole % 10 <= 4;
        };
    }

    private Optional<LocalDate> date(double value) {
        int whole = (int) value;
        if (!(value >= least && value <= most) || (this != SERIAL && value != whole)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    switch (this) {
                        case YYYYMMDD -> LocalDate.of(whole / 10_000, whole / 100 % 100, whole % 100);
                        case YYYYMM -> LocalDate.of(whole / 100, whole % 100, 1);
                        case SERIAL -> SERIAL_ORIGIN.plusDays(whole);
                    });
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
