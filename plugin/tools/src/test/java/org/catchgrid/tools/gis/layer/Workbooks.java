package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks. Style 1 is a built-in date, 2 a date of one's own, and 3 a number with a quoted unit. */
public final class Workbooks {
    private Workbooks() {}

    /** Each sheet is the XML of its rows, and is named S0, S1 and so on. */
    public static Path write(Path file, String properties, String... sheets) throws IOException {
        Map<String, String> members = new LinkedHashMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder links =
                new StringBuilder("<Relationship Id='a' Type='x/sharedStrings' Target='sharedStrings.xml'/>"
                        + "<Relationship Id='b' Type='x/styles' Target='/xl/styles.xml'/>");
        for (int i = 0; i < sheets.length; i++) {
            listed.append("<sheet name='S%d' r:id='r%d'/>".formatted(i, i));
            links.append("<Relationship Id='r%d' Type='x/worksheet' Target='s%d.xml'/>".formatted(i, i));
            members.put(
                    "xl/s" + i + ".xml",
                    sheets[i].startsWith("<!")
                            ? sheets[i]
                            : "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
        }
        members.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><workbookPr " + properties + "/><sheets>" + listed + "</sheets></workbook>");
        members.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        members.put(
                "xl/sharedStrings.xml",
                "<sst><si><r><t>NUMBER_x000D_\n</t></r><r><t>OF HOOKS</t></r><rPh><t>no</t></rPh></si></sst>");
        members.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-409]dd\\.mm\\.yy'/>
                <numFmt numFmtId='165' formatCode='[Red]0 "days"'/></numFmts>
                <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs>
                </styleSheet>""");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    /** Returns a row of cells: numbers, inline strings, or whole elements as they are. */
    static String row(Object... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell instanceof Number
                        ? "<c><v>" + cell + "</v></c>"
                        : cell.toString().startsWith("<")
                                ? cell.toString()
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }
}
