package org.catchgrid.tools.base.input;

import java.util.Locale;

/** How large an input may be. Each limit is well above real use, and is listed in docs/limits.md. */
public enum Limits {
    ROWS(10_000_000, "rows", "Split it, or pool its records."),
    COLUMNS(2_000, "columns", "Remove those that the analysis does not use."),
    CELL_BYTES(1_000_000, "bytes in one cell or tag", "Save the records alone, as CSV."),
    UNPACKED_BYTES(4_000_000_000L, "bytes when unpacked", "Save the records alone, as CSV."),
    /** Expressions are evaluated by recursion, so deeper nesting could overflow the stack. */
    NESTING(200, "levels of nesting", "Write it more simply."),
    CELLS(200_000, "cells", "Use larger cells or a smaller area."),
    POINTS(5_000_000, "prediction points", "Use larger cells or a coarser grid."),
    COEFFICIENTS(5_000, "coefficients", "Make the term with most levels a random effect, as in (1 | vessel)."),
    RANDOM_LEVELS(1_000_000, "levels", "Group by coarser columns."),
    HABITAT_SLICES(1_500, "years or months", "Use yearly rasters, or fewer years.");

    private static final long MEGABYTE = 1 << 20;

    private final long most;
    private final String unit;
    private final String remedy;

    Limits(long most, String unit, String remedy) {
        this.most = most;
        this.unit = unit;
        this.remedy = remedy;
    }

    public int most() {
        return Math.toIntExact(most);
    }

    /**
     * Refuses a count that is over the limit. Call it before taking the memory.
     *
     * @param subject what has so many, such as a file's name
     */
    public void check(long count, String subject) {
        if (count > most) {
            throw new InputException(String.format(
                    Locale.ROOT, "%s has more than %,d %s, which is the limit. %s", subject, most, unit, remedy));
        }
    }

    /** Refuses a table that has too many rows or columns, or whose values would not fit in memory. */
    public static void checkTable(long rows, int columns, String subject) {
        ROWS.check(rows, subject);
        COLUMNS.check(columns, subject);
        checkMemory(rows * columns * Double.BYTES, subject);
    }

    /** Refuses an input that would take over half of the heap, since arrays are copied as they grow. */
    public static void checkMemory(long bytes, String subject) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 2) {
            throw new InputException(subject + " needs at least " + 2 * bytes / MEGABYTE
                    + " MB of memory, and Java has " + heap / MEGABYTE
                    + " MB. Remove what the analysis does not use, or give Java more with -Xmx.");
        }
    }
}
