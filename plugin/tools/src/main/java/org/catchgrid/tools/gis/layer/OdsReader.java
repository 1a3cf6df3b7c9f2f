package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.XmlElement;
import org.catchgrid.tools.base.input.XmlInput;
import org.catchgrid.tools.base.input.ZipArchive;
import org.catchgrid.tools.base.table.Numbers;

/** Reads an OpenDocument spreadsheet (.ods), as LibreOffice saves it (OpenDocument 1.3, part 3, section 9). */
final class OdsReader {
    private static final String MANIFEST = "META-INF/manifest.xml";
    private static final Pattern ERROR = Pattern.compile("#[A-Z].*|Err:\\d+");

    private final StoredWorkbook book;
    private final String source;
    private final Set<String> hiddenStyles = new HashSet<>();
    private final Set<String> minuteFormats = new HashSet<>();
    private final Set<String> minuteStyles = new HashSet<>();

    private OdsReader(String source) {
        this.source = source;
        book = new StoredWorkbook(source, false);
    }

    static Spreadsheet read(ZipArchive archive, String source) throws IOException {
        if (archive.size(MANIFEST) > 0) {
            try (XmlInput manifest = new XmlInput(archive.open(MANIFEST), source)) {
                if (manifest.find("encryption-data")) {
                    throw new InputException(source + " is locked by a password. Save it again without one.");
                }
            }
        }
        OdsReader reader = new OdsReader(source);
        try (XmlInput xml = new XmlInput(archive.open("content.xml"), source)) {
            while (xml.nextWithin("spreadsheet")) {
                if (xml.is("style") || xml.is("time-style")) {
                    reader.style(xml.element());
                } else if (xml.is("table") && !xml.attribute("name").isEmpty()) {
                    reader.sheet(xml);
                }
            }
        }
        return reader.book;
    }

    private void style(XmlElement style) {
        String name = style.attribute("name");
        if (style.is("time-style") && style.children("hours").findAny().isEmpty()) {
            minuteFormats.add(name);
        } else if (minuteFormats.contains(style.attribute("data-style-name"))) {
            minuteStyles.add(name);
        } else if (style.children("table-properties")
                .anyMatch(table -> table.attribute("display").equals("false"))) {
            hiddenStyles.add(name);
        }
    }

    private void sheet(XmlInput xml) {
        book.addSheet(xml.attribute("name"), hiddenStyles.contains(xml.attribute("style-name")));
        long line = 1;
        while (xml.nextWithin("table")) {
            if (xml.is("table-row")) {
                XmlElement row = xml.element();
                int repeats = count(row, "number-rows-repeated");
                row(row, line, repeats);
                line += repeats;
            } else if (xml.is("shapes")) {
                // A drawing may hold a table of its own.
                xml.element();
            }
        }
    }

    /** Like cells and like rows are stored once, with a count. Blank ones run to the edge of the sheet. */
    private void row(XmlElement row, long line, int rows) {
        long column = 0;
        for (XmlElement element : row.children()) {
            if (element.is("table-cell") || element.is("covered-table-cell")) {
                int columns = count(element, "number-columns-repeated");
                SheetCell cell = cell(element);
                if (!cell.isBlank()) {
                    Limits.COLUMNS.check(column + columns, source);
                    Limits.ROWS.check(line + rows - 1, source);
                    for (long i = 0; i < (long) rows * columns; i++) {
                        put(element, cell, (int) (line + i / columns), (int) (column + i % columns));
                    }
                }
                column += columns;
            }
        }
    }

    private void put(XmlElement element, SheetCell cell, int line, int column) {
        book.put(line, column, cell);
        int down = count(element, "number-rows-spanned");
        int across = count(element, "number-columns-spanned");
        if (down > 1 || across > 1) {
            book.merge(new Spreadsheet.MergedRange(line, line + down - 1, column, column + across - 1));
        }
    }

    private SheetCell cell(XmlElement cell) {
        String shown = cell.children("p").map(OdsReader::shown).collect(Collectors.joining("\n"));
        Limits.CELL_BYTES.check(shown.length(), source);
        boolean formula = !cell.attribute("formula").isEmpty();
        // A failed formula may be stored as the number 0, with the error only in the text that is shown.
        if (formula && ERROR.matcher(shown).matches()) {
            return SheetCell.text(shown);
        }
        return switch (cell.attribute("value-type")) {
            case "float", "percentage", "currency" -> SheetCell.number(cell.attribute("value"));
            case "date" -> SheetCell.iso(cell.attribute("date-value"), ExcelNumberFormat.HOURS);
            case "time" ->
                SheetCell.iso(
                        cell.attribute("time-value"),
                        minuteStyles.contains(cell.attribute("style-name"))
                                ? ExcelNumberFormat.MINUTES
                                : ExcelNumberFormat.HOURS);
            case "boolean" -> SheetCell.truth(cell.attribute("boolean-value").equals("true"));
            default -> {
                String stored = cell.attribute("string-value");
                boolean uncalculated = formula
                        && cell.attribute("value-type").isEmpty()
                        && cell.children("p").findAny().isEmpty();
                yield uncalculated ? SheetCell.UNCALCULATED : SheetCell.text(stored.isEmpty() ? shown : stored);
            }
        };
    }

    private static String shown(XmlElement element) {
        return switch (element.name()) {
            case "" -> element.characters();
            case "s" -> " ".repeat(Math.min(count(element, "c"), 100));
            case "tab", "line-break" -> " ";
            default -> element.children().stream().map(OdsReader::shown).collect(Collectors.joining());
        };
    }

    /** Reads a count, which is 1 if it is left out. It is capped above every limit, so that sums cannot overflow. */
    private static int count(XmlElement element, String attribute) {
        double count = Numbers.parse(element.attribute(attribute));
        return count >= 1 ? (int) Math.min(count, 1e8) : 1;
    }
}
