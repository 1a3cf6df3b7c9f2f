package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Table;

/** Makes a table of rows of cells, leaving out titles, units, notes and totals. */
record CellTable(CellRows.Opener opener, String source, CellTable.Origin origin, ReadRequest reading) {
    /** What holds the cells. */
    enum Origin {
        TEXT,
        /** Text with semicolons, which is written where the decimal mark is a comma. */
        SEMICOLONS,
        /** A worksheet, whose rows may stop before their last blank cells. */
        SHEET
    }

    Header header() throws IOException {
        try (CellRows rows = opener.open()) {
            return Header.find(rows, reading.hints().headerRow(), source)
                    .orElseThrow(() -> new InputException(UserMessage.of(source + " has no rows")
                            .plus(reading.hints()
                                    .headerRow()
                                    .map(row -> UserMessage.of(" from ")
                                            .key(ReaderKey.HEADER_ROW)
                                            .text(" on"))
                                    .orElse(UserMessage.of("")))
                            .text(". Its first " + rowWord() + " should name the columns.")));
        }
    }

    Table read() throws IOException {
        Header header = header();
        ColumnBuilder[] columns =
                Stream.generate(ColumnBuilder::new).limit(header.names().size()).toArray(ColumnBuilder[]::new);
        int[] lines = fill(header, columns, IntStream.range(0, columns.length).toArray());
        boolean pointsInDoubt = origin == Origin.SEMICOLONS
                || reading.hints().decimal().isPresent()
                || Arrays.stream(columns).anyMatch(ColumnBuilder::hasSeparatedNumber);
        // Keeping every cell's spelling in case it is needed would cost far more than this rare second pass.
        int[] respelt = IntStream.range(0, columns.length)
                .filter(i -> columns[i].respelt() || (pointsInDoubt && columns[i].hasTypedPoint()))
                .toArray();
        for (int i : respelt) {
            columns[i] = new ColumnBuilder();
            columns[i].becomeText();
        }
        if (respelt.length > 0 && !Arrays.equals(fill(header, columns, respelt), lines)) {
            throw new InputException(source + " changed while it was being read. Try again.");
        }
        Table table = new Table(source, rowWord(), lines);
        for (int i = 0; i < columns.length; i++) {
            table = table.plus(header.names().get(i), columns[i].build());
        }
        return DecimalMarks.read(withoutLastTotals(table), origin != Origin.SEMICOLONS, reading);
    }

    /** In a column of text, a word such as Total may be a real name, so it marks totals only in the last row. */
    private Table withoutLastTotals(Table table) {
        int last = table.size() - 1;
        Optional<Column> lead = IntStream.range(0, last < 1 ? 0 : table.names().size())
                .mapToObj(table::column)
                .filter(column -> !column.isBlank(last))
                .findFirst();
        if (lead.filter(column -> Header.isTotal(column.text(last))
                        && IntStream.range(0, last).noneMatch(row -> Header.isTotal(column.text(row))))
                .isEmpty()) {
            return table;
        }
        remark("totals", table.rowNumber(last));
        return table.select(IntStream.range(0, last).toArray());
    }

    /** Adds the records to the wanted columns, and returns their lines. */
    private int[] fill(Header header, ColumnBuilder[] columns, int[] wanted) throws IOException {
        IntStream.Builder lines = IntStream.builder();
        Map<String, Integer> asides = new LinkedHashMap<>();
        long count = 0;
        try (CellRows rows = opener.open()) {
            RowCells cells = rows.cells();
            while (rows.next()) {
                if (rows.line() < header.line()) {
                    asides.putIfAbsent("titles", rows.line());
                } else if (rows.line() > header.line()) {
                    Optional<String> aside = header.aside(cells, count == 0);
                    aside.ifPresent(what -> asides.putIfAbsent(what, rows.line()));
                    if (aside.isEmpty()) {
                        Limits.checkTable(++count, columns.length, source);
                        fit(cells, header, rows.line());
                        for (int i : wanted) {
                            cells.addTo(columns[i], i);
                        }
                        rows.acceptAsRecord(header);
                        lines.add(rows.line());
                    }
                }
            }
        }
        asides.forEach(this::remark);
        return lines.build().toArray();
    }

    private void fit(RowCells cells, Header header, int line) {
        int columns = header.names().size();
        // Even a blank extra cell is refused: a stray separator earlier in the row may have pushed it there.
        if (origin != Origin.SHEET
                && (cells.count() < columns || cells.filled() > columns || cells.count() > header.cells())) {
            throw new InputException(UserMessage.of(
                            source + ", line " + line + " has " + cells.count() + " cells, but the header on line "
                                    + header.line()
                                    + " names " + columns
                                    + " columns. Give every column a name and every row a cell for each, and"
                                    + " put quotes round any cell that holds the separator."
                                    + " If the header is elsewhere, give ")
                    .key(ReaderKey.HEADER_ROW)
                    .text("."));
        }
        cells.padTo(columns);
    }

    private void remark(String what, int line) {
        reading.notes()
                .remark("Rows of " + source + " that hold " + what + " were passed over (first: " + rowWord() + " "
                        + line + ").");
    }

    private String rowWord() {
        return origin == Origin.SHEET ? "row" : "line";
    }
}
