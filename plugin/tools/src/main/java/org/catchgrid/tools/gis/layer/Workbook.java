package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.XmlInput;
import org.catchgrid.tools.base.input.ZipArchive;
import org.catchgrid.tools.base.table.Numbers;

/** The parts of an Excel workbook that its sheets refer to (ECMA-376, part 1, section 18). */
final class Workbook {
    /** A worksheet, and the member of the archive that holds it. */
    record Sheet(String name, String member, boolean hidden) {}

    /** Quoted text, escaped characters, and colours and locales in brackets. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final ZipArchive archive;
    private final String source;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final Set<String> dateStyles = new HashSet<>();
    private boolean from1904;

    Workbook(ZipArchive archive, String source) throws IOException {
        this.archive = archive;
        this.source = source;
        Map<String, String> worksheets = new HashMap<>();
        try (XmlInput links = open("xl/_rels/workbook.xml.rels")) {
            while (links.find("Relationship")) {
                String target = links.attribute("Target");
                String member = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                String type = links.attribute("Type");
                if (type.endsWith("/worksheet")) {
                    worksheets.put(links.attribute("Id"), member);
                } else if (type.endsWith("/sharedStrings") && archive.size(member) > 0) {
                    readStrings(member);
                } else if (type.endsWith("/styles") && archive.size(member) > 0) {
                    readStyles(member);
                }
            }
        }
        try (XmlInput book = open("xl/workbook.xml")) {
            while (book.nextWithin("sheets")) {
                String member = worksheets.get(book.attribute("id"));
                if (book.is("workbookPr")) {
                    from1904 = List.of("1", "true").contains(book.attribute("date1904"));
                } else if (book.is("sheet") && member != null) {
                    sheets.add(new Sheet(
                            book.attribute("name"),
                            member,
                            book.attribute("state").endsWith("idden")));
                }
            }
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    XmlInput open(String member) throws IOException {
        return new XmlInput(archive.open(member), source);
    }

    /** Returns the text of a cell from its type, its style and the value that is stored for it. */
    String text(String type, String style, String value) {
        if (value.isEmpty()) {
            return value;
        }
        return switch (type) {
            case "s" -> shared(value);
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "", "n" -> dateStyles.contains(style.isEmpty() ? "0" : style) ? date(value) : value;
            default -> value;
        };
    }

    /** Reads the runs of a string, without its phonetic guide, up to the end of the named element. */
    String string(XmlInput xml, String element) {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (xml.nextWithin(element)) {
            phonetic |= xml.is("rPh");
            if (xml.is("t") && !phonetic) {
                Limits.CELL_BYTES.check(text.append(xml.text()).length(), source);
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private String shared(String index) {
        double position = Numbers.parse(index);
        if (!(position >= 0 && position < strings.size())) {
            throw InputFiles.damaged(source, "a cell refers to a text that is missing");
        }
        return strings.get((int) position);
    }

    /** Day 60 of the 1900 system is a 29 February that never was, so earlier days count from a day later. */
    private String date(String value) {
        double serial = Numbers.parse(value);
        if (!(serial >= 1 && serial < 3e6)) {
            return value;
        }
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 61 ? 31 : 30);
        long seconds = Math.round(serial * 86_400);
        LocalDateTime time = origin.atStartOfDay().plusSeconds(seconds);
        return seconds % 86_400 == 0 ? time.toLocalDate().toString() : time.toString();
    }

    private void readStrings(String member) throws IOException {
        Limits.checkMemory(2 * archive.size(member), source);
        try (XmlInput xml = open(member)) {
            while (xml.find("si")) {
                strings.add(string(xml, "si"));
            }
        }
    }

    private void readStyles(String member) throws IOException {
        Map<String, Boolean> isDate = new HashMap<>();
        // The built-in formats that show a day; from 27 on they are East Asian.
        IntStream.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58)
                .forEach(id -> isDate.put(Integer.toString(id), true));
        try (XmlInput xml = open(member)) {
            boolean ofCells = false;
            int style = 0;
            while (xml.nextWithin("cellXfs")) {
                ofCells |= xml.is("cellXfs");
                if (xml.is("numFmt")) {
                    String code = LITERALS.matcher(xml.attribute("formatCode"))
                            .replaceAll("")
                            .toLowerCase(Locale.ROOT);
                    isDate.put(
                            xml.attribute("numFmtId"),
                            code.contains("d") || code.contains("y") || code.contains("mmm"));
                } else if (ofCells && xml.is("xf")) {
                    if (isDate.getOrDefault(xml.attribute("numFmtId"), false)) {
                        dateStyles.add(Integer.toString(style));
                    }
                    style++;
                }
            }
        }
    }
}
