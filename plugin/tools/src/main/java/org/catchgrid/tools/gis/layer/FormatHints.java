package org.catchgrid.tools.gis.layer;

import java.nio.charset.Charset;
import java.util.Optional;
import org.catchgrid.tools.base.table.DateOrder;
import org.catchgrid.tools.base.table.DecimalMark;

/**
 * What the user says about how a file is written. Each is needed only where the file itself leaves a doubt.
 *
 * @param headerRow the line or row, from 1, that names the columns
 */
public record FormatHints(
        Optional<Charset> encoding,
        Optional<DecimalMark> decimal,
        Optional<DateOrder> dateOrder,
        Optional<Integer> headerRow) {
    /** Leaves everything to be found out. */
    static final FormatHints NONE =
            new FormatHints(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
}
