package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.analysis.Seasons;

/** Finds the month of each record, whether or not the model uses it. */
final class RecordMonths {
    private static final Pattern MONTH_NAME = Pattern.compile("(.*[_. ])?(month|mon|mth|mo|mm|mes|mois|monat)");

    private RecordMonths() {}

    /**
     * Returns the month of some rows, from 1 to 12, or 0 where it is not known. It comes from the time column's dates,
     * or else a column of months, or else another column of dates. Empty if there is none.
     */
    static Optional<int[]> of(RecordColumns columns, int[] rows) {
        Table table = columns.layer().table();
        String month = DatePart.MONTH.column();
        Stream<Supplier<Column>> own = columns.has(month) || columns.time().dated()
                ? Stream.of(() -> columns.scope().column(month).select(rows))
                : Stream.empty();
        Stream<Supplier<Column>> named = table.names().stream()
                .filter(name -> MONTH_NAME.matcher(Names.fold(name)).matches())
                .map(name -> () -> table.column(name).select(rows));
        Stream<Supplier<Column>> dated = table.names().stream()
                .sorted(Comparator.comparing(name -> !namesDate(name)))
                .filter(name -> holdsDates(table, name))
                .map(name -> () -> DatePart.MONTH.of(
                        table.withoutColumns().select(rows), table.column(name).select(rows), name));
        return Stream.concat(Stream.concat(own, named), dated)
                .flatMap(column -> read(column).stream())
                .findFirst();
    }

    /** A column of summed rows cannot be read if it differs within a set, and is then no set's date. */
    private static boolean holdsDates(Table table, String name) {
        try {
            Column column = table.column(name);
            return (namesDate(name) || column instanceof TextColumn) && DatePart.areDates(column);
        } catch (InputException e) {
            return false;
        }
    }

    private static boolean namesDate(String name) {
        return Names.fold(name).contains("date");
    }

    /** A column that the analysis does not use must not stop the run, so one that cannot be read is passed over. */
    private static Optional<int[]> read(Supplier<Column> source) {
        try {
            Column column = source.get();
            Levels levels = Levels.of(column);
            int[] ofLevel =
                    levels.labels().stream().mapToInt(RecordMonths::month).toArray();
            int[] months = Arrays.stream(levels.codes(column))
                    .map(code -> code < 0 ? 0 : ofLevel[code])
                    .toArray();
            return Optional.of(months)
                    .filter(all -> 2 * Arrays.stream(all).filter(m -> m > 0).count() > all.length);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static int month(String label) {
        try {
            return Seasons.month(label).getValue();
        } catch (InputException e) {
            return 0;
        }
    }
}
