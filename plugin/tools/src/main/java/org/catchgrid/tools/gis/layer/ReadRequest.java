package org.catchgrid.tools.gis.layer;

import org.catchgrid.tools.base.input.Notes;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is asked for, and where it says what it has assumed.
 *
 * @param layer the table, sheet or member to read; formats that hold only one ignore it
 */
record ReadRequest(@Nullable String layer, FormatHints hints, Notes notes) {}
