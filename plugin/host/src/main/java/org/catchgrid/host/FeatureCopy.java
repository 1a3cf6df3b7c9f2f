package org.catchgrid.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One feature, detached from its layer. */
public final class FeatureCopy {
    private final byte[] geometry;
    private final List<@Nullable Object> values;

    /**
     * Takes ownership of its arguments.
     *
     * @param geometry two-dimensional WKB
     * @param values one for each of the layer's fields: a {@link Number}, a {@link String} (ISO 8601 for a date) or
     *     null for a blank
     */
    public FeatureCopy(byte[] geometry, List<@Nullable Object> values) {
        this.geometry = geometry;
        this.values = values;
    }

    public byte[] geometry() {
        return geometry;
    }

    public List<@Nullable Object> values() {
        return values;
    }
}
