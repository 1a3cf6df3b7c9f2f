package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.TextColumn;

/**
 * A 64-bit hash of each row's values in some columns, to find the rows that are alike without spelling their numbers.
 * Among ten million rows, the chance that two which differ share a hash is about 3 in a million. Blanks are alike.
 */
final class RowFingerprints {
    private final int[] rows;
    private final long[] hashes;

    /** Starts with some rows of a table, all alike. */
    RowFingerprints(int[] rows) {
        this(rows, new long[rows.length]);
    }

    private RowFingerprints(int[] rows, long[] hashes) {
        this.rows = rows;
        this.hashes = hashes;
    }

    /** Tells apart, as well, the rows that differ in a column of the whole table. */
    RowFingerprints and(Column column) {
        int[] next = {0};
        int[] codes = column instanceof TextColumn text ? text.numbered(value -> next[0]++) : new int[0];
        long[] mixed = new long[rows.length];
        // Adding zero turns -0.0 into 0.0.
        Arrays.setAll(
                mixed,
                i -> mix(mix(hashes[i] + 1)
                        ^ (column instanceof TextColumn
                                ? codes[rows[i]]
                                : Double.doubleToLongBits(column.number(rows[i]) + 0.0))));
        return new RowFingerprints(rows, mixed);
    }

    RowFingerprints and(double[] values) {
        return and(new NumberColumn(values));
    }

    RowFingerprints and(List<Column> columns) {
        RowFingerprints all = this;
        for (Column column : columns) {
            all = all.and(column);
        }
        return all;
    }

    /** Returns the hash of the row at a position among the rows. */
    long at(int position) {
        return hashes[position];
    }

    /** Counts the rows that repeat an earlier one. */
    int repeats() {
        long[] sorted = sorted();
        return (int) IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] == sorted[i - 1])
                .count();
    }

    /** Counts the pairs of rows that are alike. */
    double pairs() {
        long[] sorted = sorted();
        double pairs = 0;
        int earlier = 0;
        for (int i = 1; i < sorted.length; i++) {
            earlier = sorted[i] == sorted[i - 1] ? earlier + 1 : 0;
            pairs += earlier;
        }
        return pairs;
    }

    /** Returns the first row of the table that repeats an earlier one, after that earlier one. There must be one. */
    int[] firstRepeat() {
        Map<Long, Integer> seen = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
            Integer earlier = seen.putIfAbsent(hashes[i], rows[i]);
            if (earlier != null) {
                return new int[] {earlier, rows[i]};
            }
        }
        throw new IllegalStateException("No row repeats another");
    }

    private long[] sorted() {
        long[] sorted = hashes.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    /** The last step of MurmurHash3, which spreads each bit over all the others. */
    private static long mix(long value) {
        long bits = (value ^ (value >>> 33)) * 0xff51afd7ed558ccdL;
        bits = (bits ^ (bits >>> 33)) * 0xc4ceb9fe1a85ec53L;
        return bits ^ (bits >>> 33);
    }
}
