package org.catchgrid.tools.base.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The combinations that some columns take in a table, in the order of their levels. No columns make one combination.
 *
 * @param ofRow each row's combination
 * @param firstRow the first row of each
 */
public record Combinations(int[] ofRow, int[] firstRow) {
    /** Finds the combinations in some columns of a given length. A blank counts as a level, and comes first. */
    public static Combinations of(List<Column> columns, int rows) {
        int[] ofRow = new int[rows];
        int count = 1;
        for (Column column : columns) {
            Levels levels = Levels.of(column);
            count = split(ofRow, count, levels.codes(column), levels.size());
        }
        int[] firstRow = new int[count];
        for (int row = rows - 1; row >= 0; row--) {
            firstRow[ofRow[row]] = row;
        }
        return new Combinations(ofRow, firstRow);
    }

    /** Splits groups by a further factor, whose codes start at -1, and returns how many there then are. */
    private static int split(int[] ofRow, int groups, int[] codes, int levels) {
        IntToLongFunction key = row -> (long) ofRow[row] * (levels + 1) + codes[row] + 1;
        long[] used;
        if ((long) groups * (levels + 1) <= Integer.MAX_VALUE / Byte.SIZE) {
            BitSet seen = new BitSet();
            for (int row = 0; row < ofRow.length; row++) {
                seen.set((int) key.applyAsLong(row));
            }
            used = seen.stream().asLongStream().toArray();
        } else {
            used = IntStream.range(0, ofRow.length)
                    .mapToLong(key)
                    .sorted()
                    .distinct()
                    .toArray();
        }
        Arrays.setAll(ofRow, row -> Arrays.binarySearch(used, key.applyAsLong(row)));
        return used.length;
    }

    /** Finds the combinations in a table's named columns. */
    public static Combinations of(Table table, List<String> names) {
        return of(names.stream().map(table::column).toList(), table.size());
    }

    public int size() {
        return firstRow.length;
    }
}
