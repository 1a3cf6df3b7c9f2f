package org.catchgrid.tools.gis.layer;

import java.nio.charset.Charset;
import java.util.Optional;
import org.catchgrid.tools.base.table.DateOrder;
import org.catchgrid.tools.base.table.DecimalMark;
import org.catchgrid.tools.gis.crs.Crs;

/**
 * What the user says about how a file is written. Each is needed only where the file itself leaves a doubt.
 *
 * @param headerRow the line or row, from 1, that names the columns
 * @param crs the coordinate system, in place of one that cannot be read
 */
public record FormatHints(
        Optional<Charset> encoding,
        Optional<DecimalMark> decimal,
        Optional<DateOrder> dateOrder,
        Optional<Integer> headerRow,
        Optional<Crs> crs) {
    /** Leaves everything to be found out. */
    static final FormatHints NONE =
            new FormatHints(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public FormatHints(
            Optional<Charset> encoding,
            Optional<DecimalMark> decimal,
            Optional<DateOrder> dateOrder,
            Optional<Integer> headerRow) {
        this(encoding, decimal, dateOrder, headerRow, Optional.empty());
    }

    public FormatHints withCrs(Optional<Crs> stated) {
        return new FormatHints(encoding, decimal, dateOrder, headerRow, stated);
    }
}
