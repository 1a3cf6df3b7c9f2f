package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;

/**
 * Rows that share their values of some columns. Groups are numbered in the order of those values, so the numbers do not
 * depend on the order of the rows.
 *
 * @param ofRow each row's group from 0, or -1 if one of its values is blank
 */
public record RowGroups(int[] ofRow, int count) {
    /** Groups rows by one or more columns. */
    public static RowGroups by(List<Column> columns) {
        RowGroups groups = new RowGroups(new int[columns.get(0).size()], 1);
        for (Column column : columns) {
            Levels levels = Levels.of(column);
            groups = groups.and(new RowGroups(levels.codes(column), levels.size()));
        }
        return groups;
    }

    /** Returns the groups of rows that are together both here and in another grouping. */
    public RowGroups and(RowGroups other) {
        long[] keys = new long[ofRow.length];
        Arrays.setAll(
                keys,
                row -> ofRow[row] < 0 || other.ofRow[row] < 0
                        ? -1
                        : (long) ofRow[row] * other.count + other.ofRow[row]);
        long[] used =
                Arrays.stream(keys).filter(key -> key >= 0).sorted().distinct().toArray();
        return new RowGroups(
                Arrays.stream(keys)
                        .mapToInt(key -> key < 0 ? -1 : Arrays.binarySearch(used, key))
                        .toArray(),
                used.length);
    }

    /** Returns the given rows, with their groups numbered as they are here. */
    public RowGroups select(int[] rows) {
        return new RowGroups(Arrays.stream(rows).map(row -> ofRow[row]).toArray(), count);
    }

    /** Adds up a value over each group's share of some rows. */
    public double[] sum(int[] rows, IntToDoubleFunction value) {
        double[] sums = new double[count];
        for (int row : rows) {
            if (ofRow[row] >= 0) {
                sums[ofRow[row]] += value.applyAsDouble(row);
            }
        }
        return sums;
    }

    /** Returns, for each group that has any of some rows, the first of them in an order. */
    public int[] firsts(int[] rows, Comparator<Integer> order) {
        int[] first = new int[count];
        Arrays.fill(first, -1);
        for (int row : rows) {
            int group = ofRow[row];
            if (group >= 0 && (first[group] < 0 || order.compare(row, first[group]) < 0)) {
                first[group] = row;
            }
        }
        return Arrays.stream(first).filter(row -> row >= 0).toArray();
    }

    /** Counts the groups that some rows fall in. */
    public int among(int[] rows) {
        return firsts(rows, Comparator.naturalOrder()).length;
    }
}
