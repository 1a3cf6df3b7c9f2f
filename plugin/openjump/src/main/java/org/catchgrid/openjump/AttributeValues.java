package org.catchgrid.openjump;

import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns OpenJUMP's attribute values into the numbers, text and blanks that may cross the boundary. */
final class AttributeValues {
    // OpenJUMP reads and shows dates with this calendar in the local zone. UTC would move them by a day east of
    // Greenwich, and java.time disagrees with it about offsets before 1900.
    private final SimpleDateFormat day = new SimpleDateFormat("yyyy-MM-dd", Locale.ROOT);

    /** Converts one value. A date loses its time of day. */
    @Nullable
    Object convert(@Nullable Object value) {
        if (value == null) {
            return null;
        }
        if (value instanceof Number) {
            return Double.isNaN(((Number) value).doubleValue()) ? null : value;
        }
        if (value instanceof Date && !(value instanceof java.sql.Time)) {
            return day.format((Date) value);
        }
        String text = value.toString();
        return text.isBlank() ? null : text;
    }
}
