package org.catchgrid.tools.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.tools.table.Numbers;

/** Writes result tables: UTF-8, commas, and a blank where there is no number. */
public final class CsvOutput {
    private static final int DIGITS = 8;

    private CsvOutput() {}

    /** Writes a header and rows. */
    public static void write(Path file, List<String> header, Stream<List<String>> rows) throws IOException {
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
            writer.writeRecord(header);
            rows.forEachOrdered(writer::writeRecord);
        }
    }

    /** Returns a row of some labels followed by some numbers. */
    public static List<String> row(List<String> labels, double... numbers) {
        return Stream.concat(
                        labels.stream(),
                        Arrays.stream(numbers).mapToObj(n -> Double.isFinite(n) ? Numbers.format(n, DIGITS) : ""))
                .toList();
    }
}
