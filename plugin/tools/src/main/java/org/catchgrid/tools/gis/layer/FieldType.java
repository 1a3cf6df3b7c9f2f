package org.catchgrid.tools.gis.layer;

import java.util.Arrays;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;

/** How a column is stored in a file. */
enum FieldType {
    INTEGER,
    REAL,
    TEXT;

    static FieldType of(Column column) {
        if (!(column instanceof NumberColumn numbers)) {
            return TEXT;
        }
        boolean whole = Arrays.stream(numbers.values())
                .filter(Double::isFinite)
                .allMatch(value -> value == Math.rint(value) && Math.abs(value) < 0x1p53);
        return whole ? INTEGER : REAL;
    }
}
