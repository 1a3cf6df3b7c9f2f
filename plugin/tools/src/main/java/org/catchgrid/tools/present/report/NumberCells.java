package org.catchgrid.tools.present.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Lays numbers out for a report's table. */
final class NumberCells {
    private NumberCells() {}

    /** Gives every number the decimals that the middle one needs for some digits, so that they line up. */
    static List<String> column(double[] values, int digits) {
        double middle = StatUtils.percentile(
                Arrays.stream(values).map(Math::abs).filter(size -> size > 0).toArray(), 50);
        int decimals = digits == 0 || !Double.isFinite(middle)
                ? 0
                : Math.max(0, digits - 1 - (int) Math.floor(Math.log10(middle)));
        return Arrays.stream(values)
                .mapToObj(
                        value -> Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "")
                .toList();
    }

    /** Turns columns of one length into rows. */
    static List<List<String>> rows(List<List<String>> columns) {
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
                .toList();
    }
}
