package org.catchgrid.tools.layer;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.table.Table;

/**
 * Makes a table of rows of cells.
 *
 * @param rowWord what the user's own software calls a row
 * @param ragged whether rows leave out their last blank cells, as a worksheet's do
 */
record CellTable(CellRows.Opener opener, String source, String rowWord, boolean ragged) {
    List<String> names() throws IOException {
        try (CellRows rows = opener.open()) {
            return header(rows);
        }
    }

    Table read() throws IOException {
        List<String> names;
        ColumnBuilder[] columns;
        int[] lines;
        try (CellRows rows = opener.open()) {
            names = header(rows);
            columns = Stream.generate(ColumnBuilder::new).limit(names.size()).toArray(ColumnBuilder[]::new);
            lines = fill(rows, columns, IntStream.range(0, columns.length).toArray());
        }
        // Keeping every cell's spelling in case text turns up later would cost far more than this rare second pass.
        int[] respelt = IntStream.range(0, columns.length)
                .filter(i -> !ragged && columns[i].respelt())
                .toArray();
        if (respelt.length > 0) {
            for (int i : respelt) {
                columns[i] = new ColumnBuilder();
                columns[i].becomeText();
            }
            try (CellRows rows = opener.open()) {
                if (!header(rows).equals(names) || !Arrays.equals(fill(rows, columns, respelt), lines)) {
                    throw new InputException(source + " changed while it was being read. Try again.");
                }
            }
        }
        Table table = new Table(source, rowWord, lines);
        for (int i = 0; i < columns.length; i++) {
            table = table.plus(names.get(i), columns[i].build());
        }
        return table;
    }

    private List<String> header(CellRows rows) throws IOException {
        if (!rows.next()) {
            throw new InputException(source + " has no rows. Its first line should name the columns.");
        }
        Cells cells = rows.cells();
        return IntStream.range(0, cells.filled())
                .mapToObj(i -> cells.text(i).isEmpty()
                        ? "column" + (i + 1)
                        : cells.text(i).replaceAll("\\s*\\R\\s*", " "))
                .toList();
    }

    /** Adds the remaining rows to the wanted columns, and returns their lines. */
    private int[] fill(CellRows rows, ColumnBuilder[] columns, int[] wanted) throws IOException {
        IntStream.Builder lines = IntStream.builder();
        Cells cells = rows.cells();
        int headerCells = cells.count();
        while (rows.next()) {
            // Even a blank extra cell is refused: a stray separator earlier in the row may have pushed it there.
            if (!ragged
                    && (cells.count() < columns.length
                            || cells.filled() > columns.length
                            || cells.count() > headerCells)) {
                throw new InputException(source + ", line " + rows.line() + " has " + cells.count()
                        + " cells, but the header names "
                        + columns.length + " columns. Give every column a name and every row a cell for each, and"
                        + " put quotes round any cell that holds the separator.");
            }
            cells.padTo(columns.length);
            for (int i : wanted) {
                cells.addTo(columns[i], i);
            }
            lines.add(rows.line());
        }
        return lines.build().toArray();
    }
}
