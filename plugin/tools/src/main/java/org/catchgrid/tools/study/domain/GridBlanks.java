package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;

/** Drops the points of a ready-made grid that a raster would have as NoData or as land. */
public final class GridBlanks {
    private static final double[] CODES = {-99, -99.9, -999, -999.9, -9999, -99999, 999, 9999, 99999, -32767, -32768};

    private GridBlanks() {}

    /** Drops the points whose value is a code for none. */
    static PredictionGrid withoutCodes(PredictionGrid grid, String name, Notes notes) {
        if (!(grid.habitat().column(name) instanceof NumberColumn column)) {
            return grid;
        }
        DoublePredicate code = codes(column.values());
        return without(
                grid,
                point -> code.test(column.number(point)),
                name + " is "
                        + Numbers.format(Arrays.stream(column.values())
                                .filter(code)
                                .findFirst()
                                .orElse(0))
                        + ", a code for no value,",
                notes);
    }

    /** Returns the test of whether a column's value is a code for none: it lies far from the other values. */
    public static DoublePredicate codes(double[] values) {
        DoublePredicate nines =
                value -> Math.abs(value) > 1e19 || DoubleStream.of(CODES).anyMatch(code -> code == value);
        DoubleSummaryStatistics others = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && !nines.test(value))
                .summaryStatistics();
        double width = others.getMax() - others.getMin();
        // No depth or temperature has a gap as wide as its own range, nor a lone value far on the other side of zero.
        return nines.and(value -> width > 0
                && (value > others.getMax() + width
                        || value < others.getMin() - width
                        || (value < 0 && others.getMin() >= 0)));
    }

    /** Drops the points whose depth has the other sign to all the records', and so is a height. */
    static PredictionGrid withoutLand(PredictionGrid grid, String name, DoubleSummaryStatistics fished, Notes notes) {
        double down = fished.getMin() >= 0 ? 1 : fished.getMax() <= 0 ? -1 : 0;
        double[] depths = grid.habitat().numbers(name);
        return without(grid, point -> down * depths[point] < 0, name + " is above sea level", notes);
    }

    private static PredictionGrid without(PredictionGrid grid, IntPredicate dropped, String reason, Notes notes) {
        PredictionGrid kept = grid.select(dropped.negate());
        if (kept.size() == grid.size() || kept.size() == 0) {
            return grid;
        }
        notes.warn("In " + grid.habitat().source() + ", " + reason + " at " + (grid.size() - kept.size())
                + " points. They were left out: " + Numbers.format(grid.totalKm2() - kept.totalKm2(), 3)
                + " km². Correct their values, or delete them.");
        return kept;
    }
}
