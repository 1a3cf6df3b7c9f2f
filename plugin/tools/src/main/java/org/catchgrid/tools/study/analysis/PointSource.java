package org.catchgrid.tools.study.analysis;

import java.util.Optional;

/** Where positions come from: a layer's points, or two columns of a table. */
public record PointSource(LayerSource layer, Optional<String> x, Optional<String> y, Optional<PointSource.Unit> unit) {
    /** The unit of projected coordinates in a table, where it is not the coordinate system's own. */
    public enum Unit {
        M,
        KM;

        /** Returns its length in metres. */
        public double metres() {
            return this == KM ? 1000 : 1;
        }
    }
}
