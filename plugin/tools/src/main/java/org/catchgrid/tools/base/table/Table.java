package org.catchgrid.tools.base.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;

/**
 * Named columns of equal length that remember where their rows came from. Names match whatever their case or spacing.
 */
public final class Table {
    /** A shapefile cuts the names of its fields to so many characters. */
    private static final int CLIPPED_LENGTH = 10;

    private static final Pattern JOINER = Pattern.compile("[_.]");

    private final String source;
    private final String rowWord;
    private final int[] rowNumbers;
    private final List<String> names;
    private final List<Column> columns;
    private final boolean clipped;

    /**
     * Makes a table with no columns yet.
     *
     * @param source what messages call the table, such as its file's name
     * @param rowWord what the user's own software calls a row: "line" or "feature"
     * @param rowNumbers the number under which the user finds each row; the table owns the array
     */
    public Table(String source, String rowWord, int[] rowNumbers) {
        this(source, rowWord, rowNumbers, List.of(), List.of(), false);
    }

    private Table(
            String source,
            String rowWord,
            int[] rowNumbers,
            List<String> names,
            List<Column> columns,
            boolean clipped) {
        this.clipped = clipped;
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
     * @throws InputException if no column has the name, or several do and none is spelt exactly so, or the file leaves
     *     a doubt about its values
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
        Column column = columns.get(found.get(0));
        return column instanceof TextColumn text ? text.settled() : column;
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
        TextColumn text = ((TextColumn) column).settled();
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
        return new Table(source, rowWord, rowNumbers, moreNames, moreColumns, clipped);
    }

    /** Returns this table with a column added in place of any that go by its name. */
    public Table with(String name, Column column) {
        Table kept = new Table(source, rowWord, rowNumbers, List.of(), List.of(), clipped);
        for (int i = 0; i < names.size(); i++) {
            if (!Names.fold(names.get(i)).equals(Names.fold(name))) {
                kept = kept.plus(names.get(i), columns.get(i));
            }
        }
        return kept.plus(name, column);
    }

    /** Returns this table with each column replaced by what a function makes of its position and its values. */
    public Table map(BiFunction<Integer, Column, Column> change) {
        List<Column> changed = IntStream.range(0, columns.size())
                .mapToObj(i -> change.apply(i, columns.get(i)))
                .toList();
        return new Table(source, rowWord, rowNumbers, names, changed, clipped);
    }

    /** Returns this table as a shapefile's, in which a long name also finds the field that holds its start. */
    public Table withClippedNames() {
        return new Table(source, rowWord, rowNumbers, names, columns, true);
    }

    /** Returns these rows with no columns. */
    public Table withoutColumns() {
        return new Table(source, rowWord, rowNumbers);
    }

    /** Returns the given rows, in the given order. */
    public Table select(int[] rows) {
        int[] numbers = Vectors.areAll(rows, size()) ? rowNumbers : Vectors.select(rowNumbers, rows);
        return new Table(
                source,
                rowWord,
                numbers,
                names,
                columns.stream().map(c -> c.select(rows)).toList(),
                clipped);
    }

    /** Writes all that the table holds, for {@link #read}. The form may change with any build. */
    public void write(BinaryOutput out) {
        out.text(source);
        out.text(rowWord);
        out.wholes(rowNumbers);
        out.list(names, out::text);
        out.list(columns, column -> {
            out.flag(column instanceof NumberColumn);
            if (column instanceof NumberColumn numbers) {
                out.numbers(numbers.values());
            } else {
                column.asText().write(out);
            }
        });
        out.flag(clipped);
    }

    public static Table read(BinaryInput in) {
        return new Table(
                in.text(),
                in.text(),
                in.wholes(),
                in.list(in::text),
                in.list(() -> in.flag() ? new NumberColumn(in.numbers()) : TextColumn.read(in)),
                in.flag());
    }

    /** Finds the columns of a name, by the strictest rule that finds any. */
    private List<Integer> matches(String name) {
        List<Integer> found = positions(name::equals);
        if (found.isEmpty()) {
            String folded = Names.fold(name);
            found = positions(own -> Names.fold(own).equals(folded));
        }
        if (found.isEmpty()) {
            String joined = joined(name);
            found = positions(own -> joined(own).equals(joined));
        }
        if (found.isEmpty() && clipped && name.length() > CLIPPED_LENGTH) {
            // Names that start alike are numbered, and then the plain one may be either.
            String numbered = "(?i)" + Pattern.quote(name.substring(0, CLIPPED_LENGTH - 2)) + "[_\\d]\\d";
            String start = name.substring(0, CLIPPED_LENGTH).strip();
            boolean shared = names.stream().anyMatch(own -> own.matches(numbered) && !own.equalsIgnoreCase(start));
            found = positions(own ->
                    !shared && own.length() >= start.length() && joined(own).equals(joined(start)));
        }
        return found;
    }

    private static String joined(String name) {
        return JOINER.matcher(Names.fold(name)).replaceAll("");
    }

    private List<Integer> positions(Predicate<String> named) {
        return IntStream.range(0, names.size())
                .filter(i -> named.test(names.get(i)))
                .boxed()
                .toList();
    }
}
