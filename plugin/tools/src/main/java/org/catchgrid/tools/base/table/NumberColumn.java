package org.catchgrid.tools.base.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.catchgrid.engine.sparse.Vectors;
import org.jspecify.annotations.Nullable;

/** A column of numbers. */
public final class NumberColumn implements Column {
    private static final int RECENT_BITS = 12;

    private final double[] values;

    /** Many stages ask for the levels of the same column, such as that of the time. */
    private volatile @Nullable TextColumn spelt;

    /** Takes an array that nobody changes afterwards. NaN marks a blank. */
    public NumberColumn(double[] values) {
        this.values = values;
    }

    /** Returns the array, which must not be changed. */
    public double[] values() {
        return values;
    }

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
        return Vectors.areAll(rows, size()) ? this : new NumberColumn(Vectors.select(values, rows));
    }

    @Override
    public TextColumn asText() {
        TextColumn known = spelt;
        if (known == null) {
            known = spell();
            // The text of measurements would take far more memory than they do.
            spelt = known.distinct().size() <= 1 << RECENT_BITS ? known : null;
        }
        return known;
    }

    private TextColumn spell() {
        Map<String, Integer> seen = new LinkedHashMap<>();
        int[] codes = new int[values.length];
        // A factor has few values, so caching the recent ones avoids nearly all conversions to text.
        int bits = Math.min(RECENT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(values.length) + 1);
        long[] recent = new long[1 << bits];
        int[] recentCodes = new int[recent.length];
        Arrays.fill(recentCodes, -1);
        for (int row = 0; row < codes.length; row++) {
            long key = Double.doubleToLongBits(values[row]);
            int slot = (int) (((key ^ (key >>> Integer.SIZE)) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
            if (recentCodes[slot] < 0 || recent[slot] != key) {
                recent[slot] = key;
                recentCodes[slot] = seen.computeIfAbsent(text(row), text -> seen.size());
            }
            codes[row] = recentCodes[slot];
        }
        return TextColumn.coded(codes, List.copyOf(seen.keySet()));
    }
}
