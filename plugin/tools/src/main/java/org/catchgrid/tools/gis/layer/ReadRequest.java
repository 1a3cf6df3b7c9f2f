package org.catchgrid.tools.gis.layer;

import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.DeclaredCrs;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is asked for, and where it says what it has assumed.
 *
 * @param layer the table, sheet or member to read; formats that hold only one ignore it
 */
record ReadRequest(@Nullable String layer, FormatHints hints, Notes notes) {
    /** Reads a file's own coordinate system, or takes the stated one if that fails. */
    <E extends Exception> @Nullable Crs crs(String source, DeclaredCrs<E> declared) throws E {
        return DeclaredCrs.orStated(declared, hints.crs(), UserMessage.of("").key(ReaderKey.CRS), source, notes);
    }
}
