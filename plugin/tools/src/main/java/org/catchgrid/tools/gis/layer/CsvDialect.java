package org.catchgrid.tools.gis.layer;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.TextFile;
import org.catchgrid.tools.base.table.Numbers;

/**
 * The encoding and the separator of one text file.
 *
 * @param escapes whether a quote inside quotes may follow a backslash, as R writes it
 * @param joinTimes whether, among spaces, a bare date and the time after it are one cell
 */
record CsvDialect(TextFile text, char separator, boolean escapes, CsvDialect.RowNames rowNames, boolean joinTimes) {
    /** Whether each row starts with a name for which the header has no cell, as from R's {@code write.table}. */
    enum RowNames {
        NONE,
        QUOTED,
        /** Without quotes, the file could also be one whose last column lacks a name. */
        BARE
    }

    /** In order of preference: commas also turn up inside the cells of files that the others separate. */
    private static final char[] SEPARATORS = {'\t', ';', ',', '|'};

    /** In ordinary CSV, a quote after a backslash would have to end the cell or be doubled. */
    private static final Pattern ESCAPED_QUOTE = Pattern.compile("\\\\\"[^\"\\t;,|\\r\\n]");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"\\n]*+\"");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[\\t;|]|(?<!\\d),|,(?!\\d)");

    private static final int SAMPLE_CHARACTERS = 1 << 16;
    private static final int SAMPLE_ROWS = 200;

    /**
     * The first rows of a file, as one separator splits them.
     *
     * @param cells the commonest number of cells above 1, or 0 if no row is split
     * @param alike how many rows have that number
     */
    private record Split(List<List<String>> rows, int cells, long alike) {
        static Split of(Reader sample, char separator) {
            try (CsvReader<CsvRecord> parsed =
                    parser(separator).allowExtraCharsAfterClosingQuote(true).ofCsvRecord(sample)) {
                List<List<String>> rows = parsed.stream()
                        .limit(SAMPLE_ROWS)
                        .map(CsvRecord::getFields)
                        .toList();
                return rows.stream()
                        .filter(row -> row.size() > 1)
                        .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                        .descendingMap()
                        .entrySet()
                        .stream()
                        .max(Map.Entry.comparingByValue())
                        .map(commonest -> new Split(rows, commonest.getKey(), commonest.getValue()))
                        .orElse(new Split(rows, 0, 0));
            } catch (IOException | CsvParseException e) {
                return new Split(List.of(), 0, 0);
            }
        }

        int firstCells() {
            return rows.isEmpty() ? 0 : rows.get(0).size();
        }

        /** Rows that merely end in a separator have a blank last cell, and R's row names never repeat. */
        boolean hasRowNames() {
            List<List<String>> records = rows.stream().skip(1).toList();
            return cells == firstCells() + 1
                    && firstCells() > 1
                    && alike == records.size()
                    && rows.get(0).stream().noneMatch(String::isBlank)
                    && records.stream().anyMatch(row -> !row.get(cells - 1).isBlank())
                    && records.stream().map(row -> row.get(0)).distinct().count() == records.size();
        }
    }

    /**
     * Finds the separator from the start of the file. Decimal commas do not split the header, and so count for less.
     */
    static CsvDialect detect(TextFile text) throws IOException {
        String sample = sample(text);
        boolean escapes =
                sample.startsWith("\"") && ESCAPED_QUOTE.matcher(sample).find();
        char separator = ',';
        Split best = new Split(List.of(), 0, 0);
        for (char candidate : SEPARATORS) {
            Split split = escapes ? asR(sample, candidate, false) : Split.of(new StringReader(sample), candidate);
            if (split.alike() > best.alike()) {
                separator = candidate;
                best = split;
            }
        }
        // Most files end here: the first line is a header as wide as the rows.
        if (best.cells() > 1 && best.firstCells() == best.cells()) {
            return new CsvDialect(text, separator, escapes, RowNames.NONE, false);
        }
        Split spaced = asR(sample, ' ', false);
        if (best.firstCells() < 2 && isSpaced(sample, spaced, best)) {
            return spaced(text, sample, spaced);
        }
        RowNames names = rowNames(asR(sample, separator, false), sample);
        // A comma too many in every row is more likely a decimal comma than a row name.
        names = names == RowNames.BARE && separator != '\t' ? RowNames.NONE : names;
        return new CsvDialect(text, separator, escapes || names == RowNames.QUOTED, names, false);
    }

    /**
     * Spaces also part the words of titles and names. So they must set some numbers apart, and no other separator may
     * split the rows, unless it is a decimal comma.
     */
    private static boolean isSpaced(String sample, Split spaced, Split other) {
        return spaced.rows().stream()
                        .filter(row -> row.size() == spaced.cells())
                        .flatMap(List::stream)
                        .anyMatch(cell -> !Double.isNaN(Numbers.parse(cell.replace(',', '.'))))
                && (2 * other.alike() < spaced.alike()
                        || !OTHER_SEPARATOR
                                .matcher(QUOTED.matcher(sample).replaceAll("_"))
                                .find());
    }

    /**
     * If a row's extra cell could be either its name or the time of its date, neither is assumed, and it is refused.
     */
    private static CsvDialect spaced(TextFile text, String sample, Split apart) {
        if (apart.cells() <= apart.firstCells()
                || !RTableText.BARE_DATE_AND_TIME.matcher(sample).find()) {
            return new CsvDialect(text, ' ', true, rowNames(apart, sample), false);
        }
        return rowNames(apart, sample) != RowNames.NONE
                ? new CsvDialect(text, ' ', true, RowNames.NONE, false)
                : new CsvDialect(text, ' ', true, rowNames(asR(sample, ' ', true), sample), true);
    }

    private static Split asR(String sample, char separator, boolean joinTimes) {
        return Split.of(new RTableText(new StringReader(sample), separator, joinTimes), separator);
    }

    private static RowNames rowNames(Split split, String sample) {
        if (!split.hasRowNames()) {
            return RowNames.NONE;
        }
        // R quotes the row names if it quotes the header.
        if (!sample.startsWith("\"")) {
            return RowNames.BARE;
        }
        return sample.lines().limit(2).allMatch(line -> line.startsWith("\"")) ? RowNames.QUOTED : RowNames.NONE;
    }

    /** Returns the start of the file, in whole lines if it has several. */
    private static String sample(TextFile text) throws IOException {
        CharBuffer start = CharBuffer.allocate(SAMPLE_CHARACTERS);
        try (Reader in = text.open("")) {
            int count = 0;
            while (count >= 0 && start.hasRemaining()) {
                count = in.read(start);
            }
        }
        boolean cut = !start.hasRemaining();
        String sample = start.flip().toString();
        // Text may be padded with NUL, but its first line holds no other control character.
        if (sample.lines().limit(1).flatMapToInt(String::chars).anyMatch(c -> c > 0 && c < '\t')) {
            throw new InputException(InputFiles.name(text.file())
                    + " is not plain text, whatever its name says. Save it as CSV in UTF-8.");
        }
        return cut && sample.indexOf('\n') > 0 ? sample.substring(0, sample.lastIndexOf('\n')) : sample;
    }

    /** Opens the text as the parser needs it, followed by an ending of the caller's. */
    Reader open(String ending) throws IOException {
        return escapes ? new RTableText(text.open(ending), separator, joinTimes) : text.open(ending);
    }

    /** Returns a parser that leaves the counting of cells to its caller. */
    static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true);
    }
}
