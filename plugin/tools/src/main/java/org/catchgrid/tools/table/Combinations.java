package org.catchgrid.tools.table;

import java.util.Arrays;
import java.util.List;

/**
 * The combinations that some columns take in a table, in the order of their levels. No columns make one combination.
 *
 * @param ofRow each row's combination
 * @param firstRow the first row of each
 */
public record Combinations(int[] ofRow, int[] firstRow) {
    /** Finds those of some columns of a given length. A blank counts as a level, and comes first. */
    public static Combinations of(List<Column> columns, int rows) {
        long[] keys = new long[rows];
        long[] distinct = {0};
        for (Column column : columns) {
            Levels levels = Levels.of(column);
            int[] codes = levels.codes(column);
            Arrays.setAll(keys, row -> keys[row] * (levels.size() + 1) + codes[row] + 1);
            long[] sorted = Arrays.stream(keys).sorted().distinct().toArray();
            Arrays.setAll(keys, row -> Arrays.binarySearch(sorted, keys[row]));
            distinct = sorted;
        }
        int[] firstRow = new int[distinct.length];
        for (int row = rows - 1; row >= 0; row--) {
            firstRow[(int) keys[row]] = row;
        }
        return new Combinations(Arrays.stream(keys).mapToInt(key -> (int) key).toArray(), firstRow);
    }

    /** Finds those of a table's named columns. */
    public static Combinations of(Table table, List<String> names) {
        return of(names.stream().map(table::column).toList(), table.size());
    }

    public int size() {
        return firstRow.length;
    }
}
