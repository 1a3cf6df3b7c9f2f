package org.catchgrid.tools.results.diagnose;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.catchgrid.engine.diagnose.VarianceShare;
import org.catchgrid.engine.sparse.ValueOrder;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;

/**
 * A column in the form in which it is screened. A number is taken by its ranks, and in bins of equal counts, so that a
 * curve counts as much as a slope, and a wild value no more than any other.
 *
 * @param ranks empty for a factor; NaN for a blank
 * @param groupOf each row's level or bin; -1 for a blank
 */
record ScreenedColumn(ModelCovariate covariate, double[] ranks, int[] groupOf) {
    private static final int MOST_BINS = 12;
    private static final int ROWS_A_BIN = 10;

    static ScreenedColumn of(ModelCovariate covariate) {
        Column column = covariate.values();
        if (covariate.factor()) {
            return new ScreenedColumn(
                    covariate, new double[0], Levels.of(column).codes(column));
        }
        double[] ranks = ValueOrder.ranks(
                IntStream.range(0, column.size()).mapToDouble(column::number).toArray());
        long known = Arrays.stream(ranks).filter(Double::isFinite).count();
        long bins = Math.min(MOST_BINS, 2 + known / ROWS_A_BIN);
        return new ScreenedColumn(
                covariate,
                ranks,
                Arrays.stream(ranks)
                        .mapToInt(rank -> Double.isNaN(rank) ? -1 : (int) ((rank - 0.5) * bins / known))
                        .toArray());
    }

    static ScreenedColumn factor(String name, Column column) {
        return of(new ModelCovariate(name, column, true));
    }

    String name() {
        return covariate.name();
    }

    /** Counts the rows that have a value. */
    int known() {
        return (int) Arrays.stream(groupOf).filter(group -> group >= 0).count();
    }

    int groups() {
        return (int)
                Arrays.stream(groupOf).filter(group -> group >= 0).distinct().count();
    }

    /** Measures how much of some values this accounts for. */
    VarianceShare explains(double[] values) {
        return VarianceShare.ofNumbers(values, groupOf);
    }

    /** Returns the share of this column's variation that another accounts for. */
    double shareDueTo(ScreenedColumn other) {
        return (covariate.factor() ? VarianceShare.ofLevels(groupOf, other.groupOf) : other.explains(ranks)).share();
    }
}
