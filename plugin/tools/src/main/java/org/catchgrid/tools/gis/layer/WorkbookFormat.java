package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.input.ZipArchive;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.NumberedDate;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.layer.Spreadsheet.MergedRange;
import org.catchgrid.tools.gis.layer.Spreadsheet.Sheet;

/** A sheet of an .xlsx, .xls or .ods workbook. The format is told by the content, since exports often misname it. */
final class WorkbookFormat implements VectorFormat {
    /** A sheet that is smaller than the largest by this factor is taken for notes or codes. */
    private static final int MINOR = 10;

    /** The first bytes of Microsoft's compound file, which holds an .xls workbook or a locked .xlsx one. */
    private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";

    private static final Pattern MARKUP = Pattern.compile("(?s)[^\\p{Graph}]*+(?:<|MIME-).*");
    private static final Pattern DATE_NAME = Pattern.compile("dat[eaou]|fecha");

    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        if (isText(file)) {
            return new CsvFormat().read(file, reading);
        }
        String name = InputFiles.name(file);
        try (Spreadsheet book = open(file)) {
            Sheet sheet = choose(book, name, reading);
            SheetNotes seen = new SheetNotes();
            Table table =
                    table(book, sheet, book.merged(sheet), name, reading, seen).read();
            seen.report(table.source(), reading.notes());
            return new VectorLayer(book.from1904() ? withBareDates(table, reading.notes()) : table, List.of(), null);
        }
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        if (isText(file)) {
            return new CsvFormat().fields(file, reading);
        }
        String name = InputFiles.name(file);
        try (Spreadsheet book = open(file)) {
            Sheet sheet = choose(book, name, reading);
            return table(book, sheet, book.merged(sheet), name, reading, new SheetNotes())
                    .header()
                    .names();
        }
    }

    /** Databases and web sites often give the name .xls to text with tabs, or to a web page. */
    private static boolean isText(Path file) throws IOException {
        String start = start(file);
        if (!InputFiles.extension(file).equals("xls") || start.startsWith("PK") || start.startsWith(COMPOUND_FILE)) {
            return false;
        }
        // Excel 2 to 4 wrote bare records, of which the first has the number 9, the code of a tab.
        if (MARKUP.matcher(start).matches() || start.matches("(?s)\t[\\x00-\\x08].*")) {
            throw new InputException(InputFiles.name(file) + " is a web page, XML or a workbook older than Excel 97,"
                    + " whatever its name says. Open it, and save it as .xlsx or .csv.");
        }
        return true;
    }

    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1);
        }
    }

    private static Spreadsheet open(Path file) throws IOException {
        String name = InputFiles.name(file);
        if (start(file).startsWith(COMPOUND_FILE)) {
            return XlsReader.read(file);
        }
        try {
            try (ZipArchive archive = new ZipArchive(file)) {
                if (archive.size("mimetype") > 0) {
                    return OdsReader.read(archive, name);
                }
            }
            return XlsxWorkbook.open(file);
        } catch (ZipException e) {
            throw new InputException(
                    name + " is cut short, locked by a password, or not an ." + InputFiles.extension(file)
                            + " workbook. Save it again as .xlsx without a password.",
                    e);
        }
    }

    private static Sheet choose(Spreadsheet book, String name, ReadRequest reading) throws IOException {
        String layer = reading.layer();
        if (layer == null) {
            return records(book, name, reading);
        }
        return book.sheets().stream()
                .filter(sheet -> Names.fold(sheet.name()).equals(Names.fold(layer)))
                .findFirst()
                .orElseThrow(() -> new InputException(name + " has no sheet '" + layer + "'. "
                        + Names.suggest(
                                layer, book.sheets().stream().map(Sheet::name).toList())));
    }

    /** Finds the first sheet that holds a table and is not minor. Another with the same columns makes it unclear. */
    private static Sheet records(Spreadsheet book, String name, ReadRequest reading) throws IOException {
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : book.sheets()) {
            try (CellRows rows = new SheetRows(book.scan(sheet, name), List.of(), name, new SheetNotes())) {
                if (!sheet.hidden() && rows.next()) {
                    filled.add(sheet);
                }
            }
        }
        long largest = filled.stream().mapToLong(Sheet::size).max().orElse(0);
        Sheet first = filled.stream()
                .filter(sheet -> sheet.size() * MINOR >= largest)
                .findFirst()
                .orElseThrow(() ->
                        new InputException(name + " has no visible sheet with anything in it. Choose another file."));
        ReadRequest unhinted = new ReadRequest(null, FormatHints.NONE, reading.notes());
        for (Sheet other : filled) {
            if (!other.equals(first) && names(book, other, name, unhinted).equals(names(book, first, name, reading))) {
                throw new InputException(UserMessage.of(name + " has the same columns in the sheets '" + first.name()
                                + "' and '" + other.name() + "'. Choose one")
                        .example(ReaderKey.LAYER, '"' + first.name() + '"')
                        .text(", or put all the records in one sheet."));
            }
        }
        if (filled.size() > 1) {
            reading.notes()
                    .remark(UserMessage.of("The sheet '" + first.name() + "' of " + name
                                    + " was read. To read another, name it as ")
                            .key(ReaderKey.LAYER)
                            .text("."));
        }
        return first;
    }

    /** Leaves out the merged cells, which only a pass over the whole sheet could find. */
    private static List<String> names(Spreadsheet book, Sheet sheet, String name, ReadRequest reading)
            throws IOException {
        return table(book, sheet, List.of(), name, reading, new SheetNotes())
                .header()
                .names();
    }

    private static CellTable table(
            Spreadsheet book,
            Sheet sheet,
            List<MergedRange> merged,
            String name,
            ReadRequest reading,
            SheetNotes seen) {
        String source = book.sheets().size() == 1 ? name : name + " (sheet " + sheet.name() + ")";
        return new CellTable(
                () -> new SheetRows(book.scan(sheet, source), merged, source, seen),
                source,
                CellTable.Origin.SHEET,
                reading);
    }

    /** Once they have left the workbook, serial days with no date format would be counted from 1900: 4 years early. */
    private static Table withBareDates(Table table, Notes notes) {
        return table.map((i, column) -> {
            if (!(column instanceof NumberColumn)
                    || !NumberedDate.of(column).equals(Optional.of(NumberedDate.SERIAL))) {
                return column;
            }
            String name = table.names().get(i);
            String subject = table.source() + ": " + name + " holds numbers with no date format, and this workbook"
                    + " counts its dates from 1904. ";
            if (!DATE_NAME.matcher(Names.fold(name)).find()) {
                notes.warn(subject + "If they are dates, give them a date format, or they will be four years early.");
                return column;
            }
            notes.warn(subject + "They were read as days from 1904, which is four years late if they were copied from"
                    + " a workbook that counts from 1900. Give them a date format, and check them.");
            return TextColumn.of(
                    column.size(),
                    row -> ExcelNumberFormat.DATE.cell(column.text(row), true).text());
        });
    }
}
