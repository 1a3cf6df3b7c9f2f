package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.TextColumn;

/** Recognises a column that is the time step under another name. */
public final class TimeCopies {
    /** Allows for a scaled year that was written with few decimals: a share of the column's range. */
    private static final double ROUNDING = 1e-3;

    private TimeCopies() {}

    /**
     * Tells whether a column repeats the time step: the same labels, labels that hold them as {@code Y2004} does, or,
     * with three steps or more, a straight line in them, as a centred year is.
     */
    public static boolean isCopy(Records all, Column column) {
        Records records = all.withSteps(List.of());
        List<String> times = records.times().labels();
        if (times.size() < 2 || Levels.of(column).size() != times.size() || !records.followsTime(column)) {
            return false;
        }
        int[] timeOf = records.timeOfRecord();
        int[] rowAt = new int[times.size()];
        IntStream.range(0, timeOf.length).forEach(record -> rowAt[timeOf[record]] = record);
        Column own = column.select(rowAt);
        if (!(own instanceof NumberColumn)) {
            return IntStream.range(0, times.size())
                    .allMatch(t -> own.text(t).equals(times.get(t))
                            || (times.get(t).length() >= 4 && own.text(t).contains(times.get(t))));
        }
        double[] at = times.stream().mapToDouble(TimeSteps::number).toArray();
        int last = at.length - 1;
        double rise = own.number(last) - own.number(0);
        double slope = rise / (at[last] - at[0]);
        return IntStream.rangeClosed(0, last)
                .allMatch(t -> last == 1
                        ? own.number(t) == at[t]
                        : Math.abs(own.number(t) - own.number(0) - slope * (at[t] - at[0]))
                                <= ROUNDING * Math.abs(rise));
    }

    /** Returns the value, as one row, that a {@linkplain #isCopy copy} takes in a step with no records. */
    public static Column at(Records records, Column copy, int step) {
        TimeSteps times = records.times();
        int[] timeOf = records.timeOfRecord();
        IntUnaryOperator recordAt = time -> IntStream.range(0, timeOf.length)
                .filter(record -> timeOf[record] == time)
                .findFirst()
                .orElseThrow();
        int first = recordAt.applyAsInt(times.firstObserved());
        int last = recordAt.applyAsInt(times.lastObserved());
        String from = times.labels().get(times.firstObserved());
        String label = times.labels().get(step);
        if (!(copy instanceof NumberColumn)) {
            return TextColumn.of(1, row -> copy.text(first).replace(from, label));
        }
        double slope = (copy.number(last) - copy.number(first))
                / (TimeSteps.number(times.labels().get(times.lastObserved())) - TimeSteps.number(from));
        return NumberColumn.of(
                1, row -> copy.number(first) + slope * (TimeSteps.number(label) - TimeSteps.number(from)));
    }
}
