package org.catchgrid.tools.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.input.Names;

/**
 * Named columns of equal length that remember where their rows came from. Names match whatever their case or spacing.
 */
public final class Table {
    private final String source;
    private final String rowWord;
    private final int[] rowNumbers;
    private final List<String> names;
    private final List<Column> columns;

    /**
     * Makes a table with no columns yet.
     *
     * @param source what messages call the table, such as its file's name
     * @param rowWord what the user's own software calls a row: "line" or "feature"
     * @param rowNumbers the number under which the user finds each row; the table owns the array
     */
    public Table(String source, String rowWord, int[] rowNumbers) {
        this(source, rowWord, rowNumbers, List.of(), List.of());
    }

    private Table(String source, String rowWord, int[] rowNumbers, List<String> names, List<Column> columns) {
        this.source = source;
        this.rowWord = rowWord;
        this.rowNumbers = rowNumbers;
        this.names = List.copyOf(names);
        this.columns = List.copyOf(columns);
    }

    /** Makes a table with no columns yet, for features numbered from 1. */
    public static Table ofFeatures(String source, int size) {
        return new Table(source, "feature", IntStream.rangeClosed(1, size).toArray());
    }

    public String source() {
        return source;
    }

    public String rowWord() {
        return rowWord;
    }

    public int size() {
        return rowNumbers.length;
    }

    public List<String> names() {
        return names;
    }

    /** Returns the number under which the user finds a row in the source. */
    public int rowNumber(int row) {
        return rowNumbers[row];
    }

    /** Names a row for a message, as in {@code tows.csv, line 12}. */
    public String place(int row) {
        return source + ", " + rowWord + " " + rowNumbers[row];
    }

    public boolean has(String name) {
        return !matches(name).isEmpty();
    }

    /**
     * Returns a column.
     *
     * @throws InputException if no column has the name, or several do and none is spelt exactly so
     */
    public Column column(String name) {
        List<Integer> found = matches(name);
        if (found.isEmpty()) {
            throw new InputException(source + " has no column '" + name + "'. " + Names.suggest(name, names));
        }
        if (found.size() > 1) {
            throw new InputException(
                    source + " has " + found.size() + " columns named '" + name + "'. Rename all but one of them.");
        }
        return columns.get(found.get(0));
    }

    /** Returns a column by its position among {@link #names()}. */
    public Column column(int position) {
        return columns.get(position);
    }

    /**
     * Returns a column as numbers, NaN where it is blank. Do not change the array.
     *
     * @throws InputException if a row holds text that is not a number
     */
    public double[] numbers(String name) {
        return numbers(column(name), name);
    }

    /** As {@link #numbers(String)}, for values that belong to this table's rows and go by the given name. */
    public double[] numbers(Column column, String name) {
        if (column instanceof NumberColumn numbers) {
            return numbers.values();
        }
        TextColumn text = (TextColumn) column;
        return text.toNumbers(Numbers::parse)
                .or(() -> Degrees.of(text))
                .orElseThrow(() -> {
                    int row = IntStream.range(0, size())
                            .filter(i -> !text.isBlank(i) && Double.isNaN(text.number(i)))
                            .findFirst()
                            .orElseThrow();
                    return new InputException(place(row) + ": " + name + " is '" + column.text(row)
                            + "', which is not a number. Correct it or leave it blank.");
                })
                .values();
    }

    /** Returns this table with one more column at its end, even if the name is taken, as it can be in a file. */
    public Table plus(String name, Column column) {
        if (column.size() != size()) {
            throw new IllegalArgumentException(name + " has " + column.size() + " rows, not " + size());
        }
        List<String> moreNames = new ArrayList<>(names);
        List<Column> moreColumns = new ArrayList<>(columns);
        moreNames.add(name);
        moreColumns.add(column);
        return new Table(source, rowWord, rowNumbers, moreNames, moreColumns);
    }

    /** Returns this table with a column added in place of any that go by its name. */
    public Table with(String name, Column column) {
        Table kept = withoutColumns();
        for (int i = 0; i < names.size(); i++) {
            if (!Names.fold(names.get(i)).equals(Names.fold(name))) {
                kept = kept.plus(names.get(i), columns.get(i));
            }
        }
        return kept.plus(name, column);
    }

    /** Returns these rows with no columns. */
    public Table withoutColumns() {
        return new Table(source, rowWord, rowNumbers);
    }

    /** Returns the given rows, in the given order. */
    public Table select(int[] rows) {
        int[] numbers = Arrays.stream(rows).map(row -> rowNumbers[row]).toArray();
        return new Table(
                source,
                rowWord,
                numbers,
                names,
                columns.stream().map(c -> c.select(rows)).toList());
    }

    private List<Integer> matches(String name) {
        List<Integer> exact = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equals(name))
                .boxed()
                .toList();
        String folded = Names.fold(name);
        return exact.isEmpty()
                ? IntStream.range(0, names.size())
                        .filter(i -> Names.fold(names.get(i)).equals(folded))
                        .boxed()
                        .toList()
                : exact;
    }
}
