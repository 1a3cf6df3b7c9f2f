package org.catchgrid.tools.table;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A column of numbers.
 *
 * @param values NaN marks a blank; the column owns the array, and nobody changes it
 */
public record NumberColumn(double[] values) implements Column {
    /** Returns a column that repeats one value. */
    public static NumberColumn constant(double value, int size) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return new NumberColumn(values);
    }

    /** Returns the column whose rows a function gives. */
    public static NumberColumn of(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return new NumberColumn(values);
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean isBlank(int row) {
        return Double.isNaN(values[row]);
    }

    @Override
    public double number(int row) {
        return values[row];
    }

    @Override
    public String text(int row) {
        return Numbers.format(values[row]);
    }

    @Override
    public NumberColumn select(int[] rows) {
        return of(rows.length, i -> values[rows[i]]);
    }
}
