package org.catchgrid.tools.results.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;

/**
 * Writes result tables: UTF-8, commas, and a blank where there is no number. Text that a spreadsheet would run as a
 * formula gets an apostrophe in front.
 */
public final class CsvOutput {
    private static final int DIGITS = 8;

    private CsvOutput() {}

    /** Writes a header and rows. */
    public static void write(Path file, List<String> header, Stream<List<String>> rows) throws IOException {
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
            Stream.concat(Stream.of(header), rows).forEachOrdered(row -> {
                String[] cells = row.toArray(new String[0]);
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = inert(cells[i]);
                }
                writer.writeRecord(cells);
            });
        }
    }

    /** Returns a row of some labels followed by some numbers. */
    public static List<String> row(List<String> labels, double... numbers) {
        List<String> row = new ArrayList<>(labels);
        for (double number : numbers) {
            row.add(cell(number));
        }
        return Collections.unmodifiableList(row);
    }

    /** Writes a number as a cell holds it. */
    public static String cell(double number) {
        return Double.isFinite(number) ? Numbers.format(number, DIGITS) : "";
    }

    /**
     * Puts an apostrophe before text that a spreadsheet would run as a formula. Numbers, and levels made of numbers
     * such as -5:3, cannot call a function, so they are left as they are.
     */
    private static String inert(String cell) {
        if (cell.isEmpty() || Character.isLetterOrDigit(cell.charAt(0)) || isDecimal(cell)) {
            return cell;
        }
        String text = cell.stripLeading();
        boolean formula = cell.startsWith("\t")
                || cell.startsWith("\r")
                || (!text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0);
        return formula && Arrays.stream(cell.split(":", -1)).anyMatch(part -> Double.isNaN(Numbers.parse(part)))
                ? "'" + cell
                : cell;
    }

    private static boolean isDecimal(String cell) {
        boolean point = false;
        int first = cell.startsWith("-") ? 1 : 0;
        for (int i = first; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == '.' ? point || i == first : c < '0' || c > '9') {
                return false;
            }
            point |= c == '.';
        }
        return cell.length() > first;
    }

    /** Returns a row, or a header, with one more cell at its end. */
    public static List<String> plus(List<String> row, String last) {
        List<String> longer = new ArrayList<>(row);
        longer.add(last);
        return Collections.unmodifiableList(longer);
    }
}
