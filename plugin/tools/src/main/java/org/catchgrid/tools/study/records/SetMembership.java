package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;

/**
 * Which set each row of a table of catches belongs to.
 *
 * @param ofRow each row's set from 0, or -1 if the table of hauls does not have it
 * @param leaders each set's first row, in the table of hauls if there is one. Sets are in the order of these rows
 */
record SetMembership(int[] ofRow, int[] leaders) {
    /**
     * Groups rows by the columns that name a set. Some of those may be blank in a row, but not all.
     *
     * @throws InputException if a column is missing, a row names no set, or the table of hauls has a set twice
     */
    static SetMembership of(List<String> names, Table rows, Optional<Table> hauls) {
        List<Table> tables = Stream.concat(hauls.stream(), Stream.of(rows)).toList();
        tables.forEach(table -> refuseNameless(names, table));
        int total = tables.stream().mapToInt(Table::size).sum();
        RowGroups groups = new RowGroups(new int[total], 1);
        for (String name : names) {
            groups = groups.and(
                    codes(tables.stream().map(table -> table.column(name)).toList()));
        }
        int[] group = groups.ofRow();
        int[] setOfGroup = new int[groups.count()];
        Arrays.fill(setOfGroup, -1);
        int[] leaders = new int[groups.count()];
        int sets = 0;
        for (int row = 0; row < tables.get(0).size(); row++) {
            if (setOfGroup[group[row]] < 0) {
                leaders[sets] = row;
                setOfGroup[group[row]] = sets++;
            } else if (hauls.isPresent()) {
                Table table = hauls.get();
                throw new InputException(
                        table.place(row) + " has the same " + Names.list(names) + " as " + table.rowWord() + " "
                                + table.rowNumber(leaders[setOfGroup[group[row]]])
                                + ". A table of hauls has one row for each set. Remove the repeat, "
                                + "or name more columns to tell the sets apart.");
            }
        }
        return new SetMembership(
                IntStream.range(total - rows.size(), total)
                        .map(row -> setOfGroup[group[row]])
                        .toArray(),
                Arrays.copyOf(leaders, sets));
    }

    int count() {
        return leaders.length;
    }

    private static void refuseNameless(List<String> names, Table table) {
        List<Column> columns = names.stream().map(table::column).toList();
        IntStream.range(0, table.size())
                .filter(row -> columns.get(0).isBlank(row) && columns.stream().allMatch(column -> column.isBlank(row)))
                .findFirst()
                .ifPresent(row -> {
                    throw new InputException(table.place(row) + ": " + Names.list(names)
                            + " is blank, so the row belongs to no set. Fill it in, or remove the row.");
                });
    }

    /** Numbers the values of some columns, one after the other. If one holds numbers, then 007 in another is 7. */
    private static RowGroups codes(List<Column> columns) {
        boolean numbers = columns.stream().anyMatch(NumberColumn.class::isInstance);
        UnaryOperator<String> spelling =
                text -> numbers && !Double.isNaN(Numbers.parse(text)) ? Numbers.format(Numbers.parse(text)) : text;
        Map<String, Integer> seen = new HashMap<>();
        int[] codes = columns.stream()
                .flatMapToInt(column -> Arrays.stream(column.asText()
                        .numbered(text -> seen.computeIfAbsent(spelling.apply(text), unused -> seen.size()))))
                .toArray();
        return new RowGroups(codes, seen.size());
    }
}
