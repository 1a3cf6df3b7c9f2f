package org.catchgrid.tools.gis.layer;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open workbook, in any of the formats of spreadsheets. */
interface Spreadsheet extends Closeable {
    /**
     * One worksheet.
     *
     * @param index its place among the workbook's worksheets, from 0
     * @param size how much it holds, in any unit that is the same for all the sheets
     */
    record Sheet(int index, String name, boolean hidden, long size) {}

    /** Steps through the rows of a sheet as they are stored, in ascending order. */
    interface Scan extends Closeable {
        /** Moves to the next row that holds anything, and tells whether there is one. */
        boolean next();

        /** Returns the current row's number, from 1. */
        int line();

        /** Returns the current row's cells, from the first column on. */
        List<SheetCell> cells();
    }

    /**
     * Cells that are shown as one, with the value of the first. Rows count from 1 and columns from 0, ends included.
     */
    record MergedRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

    List<Sheet> sheets();

    /** Starts a pass over a sheet. The source is what messages call it. */
    Scan scan(Sheet sheet, String source) throws IOException;

    List<MergedRange> merged(Sheet sheet) throws IOException;

    /**
     * Tells whether its dates are counted in days from 1904, as Excel for the Macintosh once did, and not from 1900.
     */
    boolean from1904();
}
