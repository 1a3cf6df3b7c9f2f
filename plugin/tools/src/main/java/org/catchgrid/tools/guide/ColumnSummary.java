package org.catchgrid.tools.guide;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Dates;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.TextColumn;

/**
 * What one column of the records holds. Shares are of the values that are not blank.
 *
 * @param levels how many different values it has, counted no further than {@link #MANY}
 * @param numeric whether all but a few slips are numbers
 * @param dates whether it holds dates, as text or, if its name says so, as numbers
 * @param years whether it holds years, or seasons such as 2004/05
 */
record ColumnSummary(
        String name,
        Column values,
        int levels,
        double blank,
        boolean numeric,
        boolean whole,
        double positive,
        double negative,
        boolean dates,
        boolean years) {
    static final int MANY = 2000;

    /** A column is summarised from at most this many rows, evenly spread. */
    private static final int SAMPLE = 5000;

    private static final double NEARLY_ALL = 0.98;

    static ColumnSummary of(String name, Column column) {
        int[] sample = Vectors.evenly(column.size(), SAMPLE);
        int[] rows = Arrays.stream(sample).filter(row -> !column.isBlank(row)).toArray();
        ToDoubleFunction<DoublePredicate> share = test ->
                Arrays.stream(rows).mapToDouble(column::number).filter(test).count() / Math.max(1.0, rows.length);
        boolean numeric = share.applyAsDouble(Double::isFinite) >= NEARLY_ALL;
        boolean whole = numeric && share.applyAsDouble(x -> x != Math.rint(x) && !Double.isNaN(x)) == 0;
        boolean years = whole
                ? share.applyAsDouble(x -> x >= 1900 && x <= 2100) >= NEARLY_ALL
                : rows.length > 0
                        && Arrays.stream(rows)
                                .allMatch(row ->
                                        Levels.startYear(column.text(row)).isPresent());
        boolean dates = !years
                && (numeric
                        ? ColumnRole.TIME.fits(name) && DatePart.areDates(column)
                        : column instanceof TextColumn text && Dates.meant(name, text));
        return new ColumnSummary(
                name,
                column,
                (int) Arrays.stream(rows)
                        .mapToObj(column::text)
                        .distinct()
                        .limit(MANY)
                        .count(),
                1 - rows.length / Math.max(1.0, sample.length),
                numeric,
                whole,
                share.applyAsDouble(x -> x > 0),
                share.applyAsDouble(x -> x < 0),
                dates,
                years);
    }

    /** Tells whether it could be an amount of something. A few negative values may be codes for blanks. */
    boolean amount() {
        return numeric && !dates && positive > 0 && negative < 0.2;
    }
}
