package org.catchgrid.tools.input;

import java.util.Locale;

/** How large an input may be. Each limit is well above real use, and is listed in docs/limits.md. */
public enum Limits {
    ROWS(10_000_000, "rows", "Split it, or pool its records."),
    COLUMNS(2_000, "columns", "Remove those that the analysis does not use."),
    UNPACKED_BYTES(4_000_000_000L, "bytes when unpacked", "Save the records alone, as CSV."),
    NESTING(50, "levels of nesting", "Write it more simply.");

    private final long most;
    private final String unit;
    private final String remedy;

    Limits(long most, String unit, String remedy) {
        this.most = most;
        this.unit = unit;
        this.remedy = remedy;
    }

    public long most() {
        return most;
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
}
