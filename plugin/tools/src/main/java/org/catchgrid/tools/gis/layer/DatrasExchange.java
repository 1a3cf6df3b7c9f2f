package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.TextFile;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;

/**
 * An exchange file of ICES DATRAS: up to three tables in one CSV file, each under a header that starts with
 * {@code RecordType}. Their rows start with HH (hauls), HL (lengths) or CA (ages), and those words name the layers.
 */
final class DatrasExchange {
    private static final Set<String> HEADERS = Set.of("RecordType", "RecordHeader");
    private static final Set<String> TYPES = Set.of("HH", "HL", "CA");

    private final CellRows.Opener opener;
    private final String source;
    private final ReadRequest reading;
    /** The line of the first header above each type of record. */
    private final Map<String, Integer> headerLines;

    private DatrasExchange(
            CellRows.Opener opener, String source, ReadRequest reading, Map<String, Integer> headerLines) {
        this.opener = opener;
        this.source = source;
        this.reading = reading;
        this.headerLines = headerLines;
    }

    /** Recognises a file with more than one type of record. One with a single type is an ordinary table. */
    static Optional<DatrasExchange> of(TextFile text, ReadRequest reading) throws IOException {
        if (!startsWithHeader(text)) {
            return Optional.empty();
        }
        CsvDialect dialect = CsvDialect.detect(text);
        CellRows.Opener opener = () -> new CsvRows(dialect);
        String source = InputFiles.name(text.file());
        Map<String, Integer> headerLines = new HashMap<>();
        Map<String, List<String>> names = new HashMap<>();
        try (CellRows rows = opener.open()) {
            List<String> header = List.of();
            int line = 0;
            while (rows.next()) {
                String first = rows.cells().text(0);
                if (HEADERS.contains(first)) {
                    header = rows.cells().texts();
                    line = rows.line();
                } else if (TYPES.contains(first)) {
                    headerLines.putIfAbsent(first, line);
                    names.putIfAbsent(first, header);
                    if (!header.equals(names.get(first))) {
                        throw new InputException(source + ", line " + line + ": these " + first
                                + " records have other columns than the earlier ones. "
                                + "Download all the years as one file.");
                    }
                } else {
                    return Optional.empty();
                }
            }
        }
        return Set.copyOf(headerLines.values()).size() < 2
                ? Optional.empty()
                : Optional.of(new DatrasExchange(opener, source, reading, headerLines));
    }

    private static boolean startsWithHeader(TextFile text) throws IOException {
        char[] start = new char["'RecordHeader'".length()];
        try (Reader in = text.open("")) {
            return in.read(start) > 0 && HEADERS.stream().anyMatch(new String(start)::contains);
        }
    }

    /**
     * Reads the layer that is asked for, or else the hauls. The hauls come with the columns of the lengths too, all
     * blank, so that a dialog can offer them and the reader of records can tell that there are lengths to add up.
     */
    Table read() throws IOException {
        Table table = block(type()).read();
        List<String> fields = fields();
        for (String name : fields.subList(table.names().size(), fields.size())) {
            table = table.plus(name, NumberColumn.constant(Double.NaN, table.size()));
        }
        return table;
    }

    List<String> fields() throws IOException {
        List<String> own = block(type()).header().names();
        if (!type().equals("HH") || !headerLines.containsKey("HL")) {
            return own;
        }
        List<String> folded = own.stream().map(Names::fold).toList();
        return Stream.concat(
                        own.stream(),
                        block("HL").header().names().stream().filter(name -> !folded.contains(Names.fold(name))))
                .toList();
    }

    private String type() {
        String layer = reading.layer();
        return layer != null && TYPES.contains(layer) ? layer : "HH";
    }

    private CellTable block(String type) {
        Integer header = headerLines.get(type);
        if (header == null) {
            throw new InputException(source + " is a DATRAS exchange file with no " + type
                    + " records. Download it again with both HH and HL.");
        }
        FormatHints hints =
                new FormatHints(reading.hints().encoding(), Optional.empty(), Optional.empty(), Optional.of(header));
        return new CellTable(
                () -> new Block(opener.open(), header, type),
                source,
                CellTable.Origin.TEXT,
                new ReadRequest(null, hints, reading.notes()));
    }

    /** One header, and the records of one type. */
    private record Block(CellRows all, int header, String type) implements CellRows {
        @Override
        public boolean next() throws IOException {
            while (all.next()) {
                if (all.line() == header || all.cells().text(0).equals(type)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public RowCells cells() {
            return all.cells();
        }

        @Override
        public int line() {
            return all.line();
        }

        @Override
        public void close() throws IOException {
            all.close();
        }
    }
}
