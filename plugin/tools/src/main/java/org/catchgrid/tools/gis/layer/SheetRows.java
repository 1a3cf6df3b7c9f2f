package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.XmlInput;
import org.catchgrid.tools.base.table.Numbers;

/** Steps through the rows of a worksheet. A formula gives the value that was saved with it. */
final class SheetRows implements CellRows {
    private final RowCells cells = new RowCells();
    private final Workbook book;
    private final String source;
    private final XmlInput xml;
    private int line;

    SheetRows(Workbook book, Workbook.Sheet sheet, String source) throws IOException {
        this.book = book;
        this.source = source;
        xml = book.open(sheet.member());
    }

    @Override
    public boolean next() {
        while (xml.find("row")) {
            double stated = Numbers.parse(xml.attribute("r"));
            line = stated > line ? (int) stated : line + 1;
            cells.clear();
            int column = -1;
            while (xml.nextWithin("row")) {
                if (xml.is("c")) {
                    column = Math.max(column + 1, column(xml.attribute("r")));
                    add(column);
                }
            }
            if (cells.filled() > 0) {
                return true;
            }
        }
        return false;
    }

    private void add(int column) {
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
        // A formula that was never worked out is unknown, not blank: a blank catch may be read as zero.
        String text =
                formula && value.isEmpty() && !type.equals("str") ? "#UNCALCULATED" : book.text(type, style, value);
        if (!text.isEmpty()) {
            Limits.COLUMNS.check(column + 1L, source);
            cells.padTo(column);
            cells.add(text.toCharArray(), 0, text.length());
            if ((type.isEmpty() || type.equals("n")) && !Double.isNaN(Numbers.parse(text))) {
                cells.markStored();
            }
        }
    }

    /** Returns the column, from 0, of a reference such as AB12; -1 if there is none. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(3, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    @Override
    public RowCells cells() {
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
