package org.catchgrid.tools.layer;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.file.InputFiles;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.table.Table;
import org.jspecify.annotations.Nullable;

/** Delimited text with a header. Rows are numbered by their lines in the file. */
final class CsvFormat implements VectorFormat {
    private interface Pass<T> {
        T over(CsvDialect dialect) throws IOException;
    }

    @Override
    public VectorLayer read(Path file, @Nullable String layer) throws IOException {
        return decoded(file, dialect -> new VectorLayer(table(file, dialect), List.of(), null));
    }

    @Override
    public List<String> fields(Path file, @Nullable String layer) throws IOException {
        return decoded(file, dialect -> {
            try (CsvRows rows = new CsvRows(file, dialect)) {
                return header(file, rows);
            }
        });
    }

    private static <T> T decoded(Path file, Pass<T> pass) throws IOException {
        CsvDialect dialect = CsvDialect.detect(file);
        while (true) {
            try {
                return pass.over(dialect);
            } catch (CharacterCodingException e) {
                dialect = dialect.fallback()
                        .orElseThrow(() -> new InputException(
                                InputFiles.name(file)
                                        + " holds bytes that are not text in its encoding. Save it as CSV in UTF-8.",
                                e));
            }
        }
    }

    private static Table table(Path file, CsvDialect dialect) throws IOException {
        List<String> names;
        ColumnBuilder[] columns;
        int[] lines;
        try (CsvRows rows = new CsvRows(file, dialect)) {
            names = header(file, rows);
            columns = Stream.generate(ColumnBuilder::new).limit(names.size()).toArray(ColumnBuilder[]::new);
            lines = fill(rows, columns, IntStream.range(0, columns.length).toArray());
        }
        // Keeping every cell's spelling in case text turns up later would cost far more than this rare second pass.
        int[] respelt = IntStream.range(0, columns.length)
                .filter(i -> columns[i].respelt())
                .toArray();
        if (respelt.length > 0) {
            for (int i : respelt) {
                columns[i] = new ColumnBuilder();
                columns[i].becomeText();
            }
            try (CsvRows rows = new CsvRows(file, dialect)) {
                if (!header(file, rows).equals(names) || !Arrays.equals(fill(rows, columns, respelt), lines)) {
                    throw new InputException(InputFiles.name(file) + " changed while it was being read. Try again.");
                }
            }
        }
        Table table = new Table(InputFiles.name(file), "line", lines);
        for (int i = 0; i < columns.length; i++) {
            table = table.plus(names.get(i), columns[i].build());
        }
        return table;
    }

    private static List<String> header(Path file, CsvRows rows) throws IOException {
        if (!rows.next()) {
            throw new InputException(InputFiles.name(file) + " has no rows. Its first line should name the columns.");
        }
        CsvCells cells = rows.cells();
        return IntStream.range(0, cells.filled())
                .mapToObj(i -> cells.text(i).isEmpty() ? "column" + (i + 1) : cells.text(i))
                .toList();
    }

    /** Adds the remaining rows to the wanted columns, and returns their lines. */
    private static int[] fill(CsvRows rows, ColumnBuilder[] columns, int[] wanted) throws IOException {
        IntStream.Builder lines = IntStream.builder();
        CsvCells cells = rows.cells();
        int headerCells = cells.count();
        while (rows.next()) {
            // Even a blank extra cell is refused: a stray separator earlier in the row may have pushed it there.
            if (cells.count() < columns.length || cells.filled() > columns.length || cells.count() > headerCells) {
                throw new InputException(rows.place() + " has " + cells.count() + " cells, but the header names "
                        + columns.length + " columns. Give every column a name and every row a cell for each, and"
                        + " put quotes round any cell that holds the separator.");
            }
            for (int i : wanted) {
                cells.addTo(columns[i], i);
            }
            lines.add(rows.line());
        }
        return lines.build().toArray();
    }
}
