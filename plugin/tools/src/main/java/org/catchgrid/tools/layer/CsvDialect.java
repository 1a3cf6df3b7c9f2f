package org.catchgrid.tools.layer;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.file.InputFiles;
import org.catchgrid.tools.input.InputException;

/**
 * How one text file is written. Whatever is guessed about a file's form belongs in {@link #detect}, and what the guess
 * means for a cell in {@link Cells}.
 *
 * @param markLength the bytes of byte-order mark to skip
 */
record CsvDialect(Charset charset, int markLength, char separator) {
    /** In order of preference: commas also turn up inside the cells of files that the others separate. */
    private static final char[] SEPARATORS = {'\t', ';', ','};

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int SAMPLE_ROWS = 20;

    /** Guesses the form of a file from its start. */
    static CsvDialect detect(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SAMPLE_BYTES);
        }
        CsvDialect marked = encoding(new String(start, StandardCharsets.ISO_8859_1));
        String sample = new String(start, marked.markLength, start.length - marked.markLength, marked.charset);
        if (sample.indexOf('\0') >= 0) {
            throw new InputException(
                    InputFiles.name(file) + " is not plain text, whatever its name says. Save it as CSV in UTF-8.");
        }
        char best = ',';
        int bestScore = 0;
        for (char separator : SEPARATORS) {
            int score = score(sample, separator, start.length == SAMPLE_BYTES);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return new CsvDialect(marked.charset, marked.markLength, best);
    }

    /** Returns the dialect to try when the bytes do not fit this one: what Excel writes in Western locales. */
    Optional<CsvDialect> fallback() {
        return charset.equals(StandardCharsets.UTF_8) && markLength == 0
                ? Optional.of(new CsvDialect(Charset.forName("windows-1252"), 0, separator))
                : Optional.empty();
    }

    /** Opens a file's text, followed by an ending of the caller's. Bytes that do not fit the encoding are refused. */
    Reader open(Path file, String ending) throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            in.skipNBytes(markLength);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        InputStream end = new ByteArrayInputStream(ending.getBytes(charset));
        return new InputStreamReader(new SequenceInputStream(in, end), charset.newDecoder());
    }

    /** Returns a parser that leaves the counting of cells to its caller. */
    static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true);
    }

    private static CsvDialect encoding(String bytes) {
        if (bytes.startsWith("\u00ef\u00bb\u00bf")) {
            return new CsvDialect(StandardCharsets.UTF_8, 3, ',');
        }
        if (bytes.startsWith("\u00ff\u00fe")) {
            return new CsvDialect(StandardCharsets.UTF_16LE, 2, ',');
        }
        if (bytes.startsWith("\u00fe\u00ff")) {
            return new CsvDialect(StandardCharsets.UTF_16BE, 2, ',');
        }
        return new CsvDialect(StandardCharsets.UTF_8, 0, ',');
    }

    /**
     * Scores 0 if a separator does not split the header, most if every row splits alike, and else the header's cells.
     */
    private static int score(String sample, char separator, boolean cutShort) {
        List<Integer> widths = new ArrayList<>();
        try (CsvReader<CsvRecord> rows =
                parser(separator).allowExtraCharsAfterClosingQuote(true).ofCsvRecord(sample)) {
            rows.stream()
                    .filter(row -> !row.getFields().stream().allMatch(String::isBlank))
                    .limit(SAMPLE_ROWS)
                    .forEach(row -> widths.add(row.getFieldCount()));
        } catch (IOException | CsvParseException e) {
            return 0;
        }
        if (cutShort && widths.size() > 1) {
            widths.remove(widths.size() - 1);
        }
        if (widths.isEmpty() || widths.get(0) < 2) {
            return 0;
        }
        return widths.stream().distinct().count() == 1 ? Integer.MAX_VALUE : widths.get(0);
    }
}
