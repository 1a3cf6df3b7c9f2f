package org.catchgrid.tools.gis.layer;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.TextFile;

/** The encoding and the separator of one text file. */
record CsvDialect(TextFile text, char separator) {
    /** In order of preference: commas also turn up inside the cells of files that the others separate. */
    private static final char[] SEPARATORS = {'\t', ';', ',', '|'};

    private static final int SAMPLE_CHARACTERS = 1 << 16;

    /** Finds the separator from the start of the file. */
    static CsvDialect detect(TextFile text) throws IOException {
        CharBuffer start = CharBuffer.allocate(SAMPLE_CHARACTERS);
        try (Reader in = text.open("")) {
            int count = 0;
            while (count >= 0 && start.hasRemaining()) {
                count = in.read(start);
            }
        }
        String sample = start.flip().toString();
        // Text may be padded with NUL, but its first line holds no other control character.
        if (sample.lines().limit(1).flatMapToInt(String::chars).anyMatch(c -> c > 0 && c < '\t')) {
            throw new InputException(InputFiles.name(text.file())
                    + " is not plain text, whatever its name says. Save it as CSV in UTF-8.");
        }
        char best = ',';
        long bestScore = 0;
        for (char separator : SEPARATORS) {
            long score = score(sample, separator);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return new CsvDialect(text, best);
    }

    /** Returns a parser that leaves the counting of cells to its caller. */
    static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true);
    }

    /** Counts the rows that a separator splits alike. Decimal commas do not split the header, and so score less. */
    private static long score(String sample, char separator) {
        try (CsvReader<CsvRecord> rows =
                parser(separator).allowExtraCharsAfterClosingQuote(true).ofCsvRecord(sample)) {
            return rows.stream()
                    .limit(200)
                    .filter(row -> row.getFieldCount() > 1)
                    .collect(Collectors.groupingBy(CsvRecord::getFieldCount, Collectors.counting()))
                    .values()
                    .stream()
                    .max(Comparator.naturalOrder())
                    .orElse(0L);
        } catch (IOException | CsvParseException e) {
            return 0;
        }
    }
}
