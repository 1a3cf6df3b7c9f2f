package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.TextFile;
import org.catchgrid.tools.base.input.UserMessage;

/**
 * Text with a header, parted by commas, semicolons, tabs, bars or spaces. Rows are numbered by their lines in the file.
 */
final class CsvFormat implements VectorFormat {
    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        TextFile text = decoded(file, reading);
        Optional<DatrasExchange> exchange = DatrasExchange.of(text, reading);
        if (exchange.isPresent()) {
            return new VectorLayer(exchange.get().read(), List.of(), null);
        }
        CellTable table = table(text, reading);
        Limits.checkTable(text.lines() - 1, table.header().names().size(), table.source());
        return new VectorLayer(table.read(), List.of(), null);
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        TextFile text = TextFile.of(file, reading.hints().encoding())
                .orElse(new TextFile(file, StandardCharsets.ISO_8859_1, true));
        Optional<DatrasExchange> exchange = DatrasExchange.of(text, reading);
        return exchange.isPresent()
                ? exchange.get().fields()
                : table(text, reading).header().names();
    }

    /** Finds the encoding of a layer's text, and says so if it is a guess. */
    static TextFile decoded(Path file, ReadRequest reading) throws IOException {
        String name = InputFiles.name(file);
        TextFile text = TextFile.of(file, reading.hints().encoding())
                .orElseThrow(() -> new InputException(UserMessage.of(name + " is not text in UTF-8, nor in "
                                + reading.hints().encoding().map(Charset::name).orElse("a Western code page")
                                + ", or it mixes them. Save it as UTF-8, or name its encoding")
                        .example(ReaderKey.ENCODING, "\"windows-1251\" or \"shift_jis\"")
                        .text(".")));
        if (text.guessed()) {
            reading.notes()
                    .remark(name
                            + " is not UTF-8, and was read as Windows-1252. If its letters look wrong, give encoding.");
        }
        return text;
    }

    private static CellTable table(TextFile text, ReadRequest reading) throws IOException {
        CsvDialect dialect = CsvDialect.detect(text);
        String rowNames = "The header of " + InputFiles.name(text.file()) + " is one cell short, so its first column"
                + " was taken for row names, as R writes them.";
        if (dialect.rowNames() == CsvDialect.RowNames.QUOTED) {
            reading.notes().remark(rowNames);
        } else if (dialect.rowNames() == CsvDialect.RowNames.BARE) {
            reading.notes()
                    .warn(rowNames + " If another column lacks its name, the names now stand over the wrong values:"
                            + " give every column a name.");
        }
        return new CellTable(
                () -> new CsvRows(dialect),
                InputFiles.name(text.file()),
                dialect.separator() == ';' ? CellTable.Origin.SEMICOLONS : CellTable.Origin.TEXT,
                reading);
    }
}
