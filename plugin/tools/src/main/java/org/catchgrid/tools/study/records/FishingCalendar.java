package org.catchgrid.tools.study.records;

import java.time.Month;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.analysis.Seasons;

/** Makes seasons and fishing years from the months and years of the calendar. */
final class FishingCalendar {
    private FishingCalendar() {}

    static Column seasons(Seasons seasons, Column months, Table table) {
        IntFunction<Month> month = months(months, table);
        return TextColumn.of(
                months.size(),
                row -> months.isBlank(row) ? "" : seasons.ofMonth().getOrDefault(month.apply(row), ""));
    }

    /** A year that starts in April 2004 is {@code 2004/05}. */
    static Column fishingYears(Month start, double[] years, Column months, Table table) {
        IntFunction<Month> month = months(months, table);
        Map<Integer, String> labels = new HashMap<>();
        return TextColumn.of(years.length, row -> {
            if (months.isBlank(row) || Double.isNaN(years[row])) {
                return "";
            }
            if (!(years[row] >= 1000 && years[row] < 3000 && years[row] == Math.rint(years[row]))) {
                throw new InputException(table.place(row) + ": the year is " + Numbers.format(years[row])
                        + ". Give calendar years of four digits, or dates.");
            }
            int first = (int) years[row] - (month.apply(row).compareTo(start) < 0 ? 1 : 0);
            return labels.computeIfAbsent(first, year -> String.format(Locale.ROOT, "%d/%02d", year, (year + 1) % 100));
        });
    }

    private static IntFunction<Month> months(Column months, Table table) {
        Map<String, Month> known = new HashMap<>();
        return row -> known.computeIfAbsent(
                months.text(row), text -> InputException.within(table.place(row), () -> Seasons.month(text)));
    }
}
