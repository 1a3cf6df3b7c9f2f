package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.XmlInput;
import org.catchgrid.tools.base.input.ZipArchive;
import org.catchgrid.tools.base.table.Numbers;

/** An .xlsx workbook, whose sheets are streamed (ECMA-376, part 1, section 18). */
final class XlsxWorkbook implements Spreadsheet {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,8}):([A-Z]{1,3})(\\d{1,8})");
    private static final Pattern ISO_TIME = Pattern.compile("(\\d\\d):(\\d\\d):(\\d\\d(?:\\.\\d+)?)Z?");
    private static final String MERGE_TAG = "mergeCell";
    private static final int RANGE_BYTES = 64;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final ZipArchive archive;
    private final String source;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<String> members = new ArrayList<>();
    private final Map<String, ExcelNumberFormat> formatOfStyle = new HashMap<>();
    private boolean from1904;

    static XlsxWorkbook open(Path file) throws IOException {
        ZipArchive archive = new ZipArchive(file);
        try {
            return new XlsxWorkbook(archive, InputFiles.name(file));
        } catch (IOException | InputException e) {
            archive.close();
            throw e;
        }
    }

    private XlsxWorkbook(ZipArchive archive, String source) throws IOException {
        this.archive = archive;
        this.source = source;
        Map<String, String> worksheets = new HashMap<>();
        try (XmlInput links = part("xl/_rels/workbook.xml.rels")) {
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
        try (XmlInput book = part("xl/workbook.xml")) {
            while (book.nextWithin("sheets")) {
                String member = worksheets.get(book.attribute("id"));
                if (book.is("workbookPr")) {
                    from1904 = List.of("1", "true").contains(book.attribute("date1904"));
                } else if (book.is("sheet") && member != null) {
                    boolean hidden = book.attribute("state").endsWith("idden");
                    sheets.add(new Sheet(sheets.size(), book.attribute("name"), hidden, archive.size(member)));
                    members.add(member);
                }
            }
        }
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public Scan scan(Sheet sheet, String name) throws IOException {
        return new XlsxScan(this, part(members.get(sheet.index())), name);
    }

    /** The ranges are listed after all the rows. */
    @Override
    public List<MergedRange> merged(Sheet sheet) throws IOException {
        String member = members.get(sheet.index());
        List<MergedRange> ranges = new ArrayList<>();
        if (mentionsMerging(member)) {
            try (XmlInput xml = part(member)) {
                while (xml.find(MERGE_TAG)) {
                    Matcher range = RANGE.matcher(xml.attribute("ref").replace("$", ""));
                    if (range.matches()) {
                        Limits.checkMemory((long) RANGE_BYTES * ranges.size(), source);
                        ranges.add(new MergedRange(
                                Integer.parseInt(range.group(2)),
                                Integer.parseInt(range.group(4)),
                                XlsxScan.column(range.group(1)),
                                XlsxScan.column(range.group(3))));
                    }
                }
            }
        }
        return ranges;
    }

    /** A search of the bytes spares most sheets a second parsing. Zeros are passed over, in case they are UTF-16. */
    private boolean mentionsMerging(String member) throws IOException {
        byte[] buffer = new byte[1 << 16];
        int matched = 0;
        try (InputStream in = archive.open(member)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    matched = buffer[i] == MERGE_TAG.charAt(matched) ? matched + 1 : buffer[i] == 0 ? matched : 0;
                    if (matched == MERGE_TAG.length()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    @Override
    public boolean from1904() {
        return from1904;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    private XmlInput part(String member) throws IOException {
        return new XmlInput(archive.open(member), source);
    }

    /** Returns a cell from its type, its style and the value that is stored for it. */
    SheetCell cell(String type, String style, String value) {
        if (value.isEmpty()) {
            return SheetCell.BLANK;
        }
        ExcelNumberFormat format = formatOfStyle.getOrDefault(style.isEmpty() ? "0" : style, ExcelNumberFormat.NUMBER);
        return switch (type) {
            case "s" -> SheetCell.text(shared(value));
            case "b" -> SheetCell.truth(!value.equals("0"));
            case "", "n" -> format.cell(value, from1904);
            case "d" -> iso(value);
            default -> SheetCell.text(value);
        };
    }

    /** Strict Open XML spells out its dates and times. */
    private static SheetCell iso(String value) {
        Matcher time = ISO_TIME.matcher(value);
        return SheetCell.iso(time.matches() ? time.replaceAll("PT$1H$2M$3S") : value, ExcelNumberFormat.HOURS);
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

    private void readStrings(String member) throws IOException {
        Limits.checkMemory(2 * archive.size(member), source);
        try (XmlInput xml = part(member)) {
            while (xml.find("si")) {
                strings.add(string(xml, "si"));
            }
        }
    }

    private void readStyles(String member) throws IOException {
        Map<Integer, ExcelNumberFormat> formats = new HashMap<>();
        try (XmlInput xml = part(member)) {
            boolean ofCells = false;
            int style = 0;
            while (xml.nextWithin("cellXfs")) {
                ofCells |= xml.is("cellXfs");
                int id = (int) Numbers.parse(xml.attribute("numFmtId"));
                if (xml.is("numFmt")) {
                    formats.put(id, ExcelNumberFormat.of(xml.attribute("formatCode")));
                } else if (ofCells && xml.is("xf")) {
                    ExcelNumberFormat format = formats.computeIfAbsent(id, ExcelNumberFormat::builtIn);
                    if (format != ExcelNumberFormat.NUMBER) {
                        formatOfStyle.put(Integer.toString(style), format);
                    }
                    style++;
                }
            }
        }
    }
}
