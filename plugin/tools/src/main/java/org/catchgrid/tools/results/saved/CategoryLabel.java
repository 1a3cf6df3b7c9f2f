package org.catchgrid.tools.results.saved;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.FileStems;

/**
 * How results say which category they are of.
 *
 * @param name empty for an ordinary fit
 * @param stem its name in files; empty if a run's results are all of one fit, and so need not be told apart
 */
public record CategoryLabel(String name, String stem) {
    /** The label of an ordinary fit. */
    public static final CategoryLabel NONE = new CategoryLabel("", "");

    /** The column that names the category in a table of several. */
    public static final String COLUMN = "category";

    /** The name of the sum of the categories. */
    public static final String SUM = "sum";

    /** Returns a label for each of several names, with distinct stems. */
    public static List<CategoryLabel> of(List<String> names) {
        List<String> stems = FileStems.of(names);
        return IntStream.range(0, names.size())
                .mapToObj(c -> new CategoryLabel(names.get(c), stems.get(c)))
                .toList();
    }

    /** Tells whether a run's results hold other categories beside this one, or could. */
    public boolean amongOthers() {
        return !stem.isEmpty();
    }

    /** Returns the name for a reader. A bare age or length would read as a count, so it is called a class. */
    public String shown() {
        return name.matches("[\\d<>≤≥\\[(].*") ? "class " + name : name;
    }

    /** Puts the name before a title. */
    public String title(String title) {
        return name.isEmpty() ? title : shown() + ": " + title;
    }

    /** Returns the stem of this category's copy of a file. */
    public String file(String common) {
        return amongOthers() ? common + "_" + stem : common;
    }

    /** Adds the category as the last cell of a table's row, if there are several. */
    public List<String> row(List<String> cells) {
        return amongOthers() ? CsvOutput.plus(cells, name) : cells;
    }

    /** Adds the {@link #COLUMN} to the header that goes with {@link #row}. */
    public List<String> header(List<String> columns) {
        return amongOthers() ? CsvOutput.plus(columns, COLUMN) : columns;
    }
}
