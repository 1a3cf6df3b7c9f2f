package org.catchgrid.tools.gis.layer;

import java.io.Closeable;
import java.io.IOException;

/** Steps through those rows of a text file or a worksheet that hold anything. */
interface CellRows extends Closeable {
    /** Starts a pass over the rows. */
    interface Opener {
        CellRows open() throws IOException;
    }

    /** Moves to the next row, and tells whether there is one. */
    boolean next() throws IOException;

    /** Returns the current row's cells, in a buffer that is reused for every row. */
    RowCells cells();

    /** Returns the number under which the user finds the current row, from 1. */
    int line();

    /** Learns that the current row is a record, and not a title, the header or a total. */
    default void acceptAsRecord(Header header) {}
}
