package org.catchgrid.tools.gis.layer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Numbers;

/**
 * The trimmed cells of the current row of a text file or worksheet, and what each means. The buffers are reused for
 * every row.
 */
final class RowCells {

    private final BitSet stored = new BitSet();
    private final BitSet inherited = new BitSet();
    private char[] characters = new char[256];
    private int[] starts = new int[16];
    private int count;

    void clear() {
        count = 0;
        stored.clear();
        inherited.clear();
    }

    /**
     * Marks the last cell as a number that a spreadsheet stored as such, so that its point is surely a decimal point.
     */
    void markStored() {
        stored.set(count - 1);
    }

    /** Marks the last cell as one whose value is merged down from a row above. */
    void markInherited() {
        inherited.set(count - 1);
    }

    /** Returns the first cell that holds anything which is not inherited, or {@link #count} if there is none. */
    int firstOwn() {
        int first = 0;
        while (first < count && (length(first) == 0 || inherited.get(first))) {
            first++;
        }
        return first;
    }

    void add(char[] buffer, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isSpace(buffer[from])) {
            from++;
        }
        while (to > from && isSpace(buffer[to - 1])) {
            to--;
        }
        // In `a, "b"` the parser takes the quotes for part of the cell, since a space comes first.
        if (from > offset && to - from >= 2 && buffer[from] == '"' && buffer[to - 1] == '"') {
            from++;
            to--;
        }
        int end = starts[count] + to - from;
        if (end > characters.length) {
            characters = Arrays.copyOf(characters, 2 * end);
        }
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        System.arraycopy(buffer, from, characters, starts[count], to - from);
        starts[++count] = end;
    }

    /** Adds blank cells until there are so many. */
    void padTo(int cells) {
        while (count < cells) {
            add(characters, 0, 0);
        }
    }

    int count() {
        return count;
    }

    /** Counts the cells up to the last that holds anything. */
    int filled() {
        int filled = count;
        while (filled > 0 && length(filled - 1) == 0) {
            filled--;
        }
        return filled;
    }

    boolean endsWith(char last) {
        return starts[count] > 0 && characters[starts[count] - 1] == last;
    }

    /** Returns the first cell that holds anything, in a row that has one. */
    int firstFilled() {
        int first = 0;
        while (length(first) == 0) {
            first++;
        }
        return first;
    }

    String text(int cell) {
        return TextColumnParser.tidy(raw(cell));
    }

    List<String> texts() {
        return IntStream.range(0, filled()).mapToObj(this::text).toList();
    }

    private String raw(int cell) {
        return new String(characters, starts[cell], length(cell));
    }

    /** Adds a cell to its column as a blank, a number or text. */
    void addTo(ColumnBuilder column, int cell) {
        double plain = column.isText() || hasLeadingZero(cell) ? Double.NaN : plainNumber(cell);
        if (stored.get(cell)) {
            addStored(column, Double.isNaN(plain) ? Numbers.parse(raw(cell)) : plain);
        } else if (!Double.isNaN(plain)) {
            column.noteTyped(holds(cell, '.'));
            column.addNumber(plain);
        } else {
            String text = text(cell);
            if (TextColumnParser.isMissing(text)) {
                column.addBlank();
            } else if (column.isText() || Numbers.isCode(text) || !Double.isFinite(Numbers.parse(text))) {
                column.addText(text);
            } else {
                column.noteTyped(text.contains("."));
                column.addNumeral(text);
            }
        }
    }

    /** In a column of text, a stored 1.234 is written 1.2340, so that its point cannot be taken to part thousands. */
    private static void addStored(ColumnBuilder column, double value) {
        String spelling = column.isText() ? Numbers.format(value) : "";
        if (spelling.length() > 4 && spelling.charAt(spelling.length() - 4) == '.') {
            column.addText(spelling + "0");
        } else {
            column.addNumber(value);
        }
    }

    private boolean holds(int cell, char wanted) {
        for (int i = starts[cell]; i < starts[cell + 1]; i++) {
            if (characters[i] == wanted) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a cell is a code such as 007, which must stay apart from 7. */
    private boolean hasLeadingZero(int cell) {
        if (length(cell) < 2 || characters[starts[cell]] != '0') {
            return false;
        }
        for (int i = starts[cell]; i < starts[cell + 1]; i++) {
            if (characters[i] < '0' || characters[i] > '9') {
                return false;
            }
        }
        return true;
    }

    /** Reads a short decimal, as most cells are, without making a string. Anything else is NaN. */
    private double plainNumber(int cell) {
        boolean negative = length(cell) > 0 && characters[starts[cell]] == '-';
        long whole = 0;
        int digits = 0;
        int point = -1;
        for (int i = starts[cell] + (negative ? 1 : 0); i < starts[cell + 1]; i++) {
            char c = characters[i];
            if (c >= '0' && c <= '9' && digits < Numbers.EXACT_DIGITS) {
                whole = 10 * whole + (c - '0');
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                return Double.NaN;
            }
        }
        double size = digits == 0 ? Double.NaN : Numbers.decimal(whole, point < 0 ? 0 : digits - point);
        return negative ? -size : size;
    }

    private int length(int cell) {
        return starts[cell + 1] - starts[cell];
    }

    /** White space here includes the no-break space, NUL, and the Ctrl-Z with which old programs end a file. */
    private static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || c == '\u00a0' || c == 0x1a || c == 0;
    }
}
