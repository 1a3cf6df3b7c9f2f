package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.input.ZipArchive;

/** A sheet of an Excel workbook (.xlsx), read as a stream. */
final class WorkbookFormat implements VectorFormat {
    /** A sheet that is smaller than the largest by this factor is taken for notes or codes. */
    private static final int MINOR = 10;

    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        try (ZipArchive archive = open(file)) {
            return new VectorLayer(
                    sheet(archive, InputFiles.name(file), reading).read(), List.of(), null);
        }
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        try (ZipArchive archive = open(file)) {
            return sheet(archive, InputFiles.name(file), reading).header().names();
        }
    }

    private static ZipArchive open(Path file) throws IOException {
        try {
            return new ZipArchive(file);
        } catch (ZipException e) {
            throw new InputException(
                    InputFiles.name(file) + " is cut short, locked by a password, or not an .xlsx workbook."
                            + " Save it again as .xlsx without a password.",
                    e);
        }
    }

    private static CellTable sheet(ZipArchive archive, String name, ReadRequest reading) throws IOException {
        String layer = reading.layer();
        Workbook book = new Workbook(archive, name);
        if (layer == null) {
            return records(archive, book, name, reading);
        }
        return book.sheets().stream()
                .filter(sheet -> Names.fold(sheet.name()).equals(Names.fold(layer)))
                .findFirst()
                .map(sheet -> table(book, sheet, name, reading))
                .orElseThrow(() -> new InputException(name + " has no sheet '" + layer + "'. "
                        + Names.suggest(
                                layer,
                                book.sheets().stream().map(Workbook.Sheet::name).toList())));
    }

    /** Finds the first sheet that holds a table and is not minor. Another with the same columns makes it unclear. */
    private static CellTable records(ZipArchive archive, Workbook book, String name, ReadRequest reading)
            throws IOException {
        List<Workbook.Sheet> filled = new ArrayList<>();
        for (Workbook.Sheet sheet : book.sheets()) {
            try (CellRows rows = new SheetRows(book, sheet, name)) {
                if (!sheet.hidden() && rows.next()) {
                    filled.add(sheet);
                }
            }
        }
        long largest = filled.stream()
                .mapToLong(sheet -> archive.size(sheet.member()))
                .max()
                .orElse(0);
        Workbook.Sheet first = filled.stream()
                .filter(sheet -> archive.size(sheet.member()) * MINOR >= largest)
                .findFirst()
                .orElseThrow(() ->
                        new InputException(name + " has no visible sheet with anything in it. Choose another file."));
        CellTable table = table(book, first, name, reading);
        for (Workbook.Sheet other : filled) {
            if (!other.equals(first)
                    && table(book, other, name, new ReadRequest(null, FormatHints.NONE, reading.notes()))
                            .header()
                            .names()
                            .equals(table.header().names())) {
                throw new InputException(UserMessage.of(name + " has the same columns in the sheets '" + first.name()
                                + "' and '" + other.name() + "'. Choose one")
                        .example(ReaderKey.LAYER, '"' + first.name() + '"')
                        .text(", or put all the records in one sheet."));
            }
        }
        if (filled.size() > 1) {
            reading.notes()
                    .remark("The sheet '" + first.name() + "' of " + name
                            + " was read. To read another, name it as layer.");
        }
        return table;
    }

    private static CellTable table(Workbook book, Workbook.Sheet sheet, String name, ReadRequest reading) {
        String source = book.sheets().size() == 1 ? name : name + " (sheet " + sheet.name() + ")";
        return new CellTable(() -> new SheetRows(book, sheet, source), source, CellTable.Origin.SHEET, reading);
    }
}
