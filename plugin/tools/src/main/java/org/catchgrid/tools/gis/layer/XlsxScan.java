package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.catchgrid.tools.base.input.XmlInput;
import org.catchgrid.tools.base.table.Numbers;

/** Streams the rows of a worksheet in an .xlsx file. A formula gives the value that was saved with it. */
final class XlsxScan implements Spreadsheet.Scan {
    private final List<SheetCell> cells = new ArrayList<>();
    private final XlsxWorkbook book;
    private final XmlInput xml;
    private final String source;
    private int line;

    XlsxScan(XlsxWorkbook book, XmlInput xml, String source) {
        this.book = book;
        this.xml = xml;
        this.source = source;
    }

    @Override
    public boolean next() {
        cells.clear();
        while (cells.isEmpty() && xml.find("row")) {
            double stated = Numbers.parse(xml.attribute("r"));
            line = stated > line ? (int) stated : line + 1;
            int column = -1;
            while (xml.nextWithin("row")) {
                if (xml.is("c")) {
                    column = Math.max(column + 1, column(xml.attribute("r")));
                    cell().putIn(cells, column, source);
                }
            }
        }
        return !cells.isEmpty();
    }

    private SheetCell cell() {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        boolean formula = false;
        while (xml.nextWithin("c")) {
            formula |= xml.is("f");
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = book.string(xml, "is");
            }
        }
        return formula && value.isEmpty() && !type.equals("str")
                ? SheetCell.UNCALCULATED
                : book.cell(type, style, value);
    }

    /** Returns the column, from 0, of a reference such as AB12; -1 if there is none. */
    static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(3, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    @Override
    public List<SheetCell> cells() {
        return cells;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
