package org.catchgrid.tools.results.index;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;

/** Which year a fishing season such as 2004/05 counts as. */
public enum SplitYear {
    FIRST,
    SECOND;

    public static final Parameter<SplitYear> PARAMETER = Parameter.of(
                    "split-year",
                    "Year of a season such as 2004/05",
                    Kind.choice(SplitYear.class),
                    "Whether a season such as 2004/05 counts as its first year or its second.")
            .orElse("first");

    private static final Pattern YEAR = Pattern.compile("(\\d{1,4})(?:[/–-](\\d{2}|\\d{4}))?");

    /** A year or a season among words, as in "Cycle 2003" or "FY2004/05", with no other digit. */
    private static final Pattern IN_WORDS = Pattern.compile("\\D*+(\\d{4}(?:[/–-](?:\\d{4}|\\d{2}))?)\\D*+");

    /**
     * Returns the row of each year in a table's column.
     *
     * @throws InputException if a row holds neither a year nor a season, or a year comes twice
     */
    public NavigableMap<Integer, Integer> rows(Table table, String column, Notes notes) {
        Column labels = table.column(column);
        NavigableMap<Integer, Integer> rows = new TreeMap<>();
        for (int row = 0; row < table.size(); row++) {
            String label = labels.text(row);
            int year = InputException.within(table.place(row), () -> year(label));
            if (rows.put(year, row) != null) {
                throw new InputException(
                        table.place(row) + ": the year " + year + " comes twice. Give one row for each year.");
            }
            if (row == 0 && Double.isNaN(labels.number(row))) {
                notes.remark((FIRST.year(label) == SECOND.year(label)
                                ? "Each label counts as the year in it"
                                : "Each season counts as its " + Kind.word(this) + " year")
                        + ", so " + label + " is " + year + ".");
            }
        }
        return rows;
    }

    private int year(String label) {
        Matcher words = IN_WORDS.matcher(label);
        boolean worded = label.chars().anyMatch(Character::isLetter) && words.matches();
        Matcher parts = YEAR.matcher(worded ? words.group(1) : label);
        if (parts.matches()) {
            int first = Integer.parseInt(parts.group(1));
            if (parts.group(2) == null) {
                return first;
            }
            if (first >= 1000 && Integer.toString(first + 1).endsWith(parts.group(2))) {
                return this == FIRST ? first : first + 1;
            }
        }
        throw new InputException(
                "'" + label + "' is neither a year nor a season such as 2004/05. An assessment needs one value"
                        + " for each year: fit with the year as the time, or correct the table.");
    }
}
