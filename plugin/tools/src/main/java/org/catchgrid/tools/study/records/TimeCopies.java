package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;

/** Recognises a column that is the time step under another name. */
public final class TimeCopies {
    /** Allows for a scaled year that was written with few decimals: a share of the column's range. */
    private static final double ROUNDING = 1e-3;

    private TimeCopies() {}

    /**
     * Tells whether a column repeats the time step: the same labels, labels that hold them as {@code Y2004} does, or,
     * with three steps or more, a straight line in them, as a centred year is.
     */
    public static boolean isCopy(Records records, Column column) {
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
        double[] at = times.stream().mapToDouble(Numbers::parse).toArray();
        int last = at.length - 1;
        double rise = own.number(last) - own.number(0);
        double slope = rise / (at[last] - at[0]);
        return IntStream.rangeClosed(0, last)
                .allMatch(t -> last == 1
                        ? own.number(t) == at[t]
                        : Math.abs(own.number(t) - own.number(0) - slope * (at[t] - at[0]))
                                <= ROUNDING * Math.abs(rise));
    }
}
