package org.catchgrid.tools.gis.layer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/**
 * Turns text as R's {@code write.table} writes it into ordinary delimited text, line for line. R writes a quote inside
 * quotes as {@code \"}. Where spaces part the cells, any run of them counts as one, as it does for {@code read.table}.
 */
final class RTableText extends Reader {
    /** R puts no quotes round a date with a time, so the space in it looks like the end of a cell. */
    static final Pattern BARE_DATE_AND_TIME = Pattern.compile("(?m)(?:^| )\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d");

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final int DATE_LENGTH = 10;

    private final BufferedReader in;
    private final char separator;
    private final boolean joinTimes;
    /** The start of the current cell: one character more than a date has. */
    private final StringBuilder cell = new StringBuilder();

    private boolean quoted;
    private boolean secondQuoteDue;

    /** Takes over a reader. With {@code joinTimes}, a bare date and the time after it stay one cell. */
    RTableText(Reader text, char separator, boolean joinTimes) {
        in = new BufferedReader(text);
        this.separator = separator;
        this.joinTimes = joinTimes;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        for (int count = 0; count < length; count++) {
            int next = convert();
            if (next < 0) {
                return count == 0 ? -1 : count;
            }
            buffer[offset + count] = (char) next;
        }
        return length;
    }

    private int convert() throws IOException {
        if (secondQuoteDue) {
            secondQuoteDue = false;
            return in.read();
        }
        int next = in.read();
        if (quoted) {
            secondQuoteDue = next == '\\' && ahead(1) == '"';
            quoted = next != '"';
            return secondQuoteDue ? '"' : next;
        }
        if (separator == ' ' && (next == ' ' || next == '\t')) {
            while (ahead(1) == ' ' || ahead(1) == '\t') {
                in.read();
            }
            int after = ahead(1);
            boolean time = joinTimes && DATE.matcher(cell).matches() && ahead(3) == ':';
            next = cell.isEmpty() || after < 0 || after == '\n' || after == '\r' ? in.read() : time ? 'T' : ' ';
        }
        // A quote opens a cell, or is the second of a pair inside one.
        quoted = next == '"' && (cell.isEmpty() || cell.charAt(0) == '"');
        if (next == separator || next == '\n' || next == '\r') {
            cell.setLength(0);
        } else if (cell.length() <= DATE_LENGTH) {
            cell.append((char) next);
        }
        return next;
    }

    /** Looks at a character that is still to come, counted from 1. */
    private int ahead(int distance) throws IOException {
        in.mark(distance);
        int next = -1;
        for (int i = 0; i < distance; i++) {
            next = in.read();
        }
        in.reset();
        return next;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
