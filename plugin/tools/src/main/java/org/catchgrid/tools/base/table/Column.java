package org.catchgrid.tools.base.table;

/** The values of one column, by row from 0. Dates are text in ISO 8601 form. */
public sealed interface Column permits NumberColumn, TextColumn {
    /** Returns the number of rows. */
    int size();

    /** Tells whether a row has no value. */
    boolean isBlank(int row);

    /** Returns a row's value as a number: NaN if it is blank or is text that spells no number. */
    double number(int row);

    /** Returns a row's value as text: empty if it is blank, and without a decimal point if it is a whole number. */
    String text(int row);

    /** Returns every row's {@link #text}, with each distinct value spelt once. */
    TextColumn asText();

    /** Returns the given rows, in the given order. */
    Column select(int[] rows);
}
