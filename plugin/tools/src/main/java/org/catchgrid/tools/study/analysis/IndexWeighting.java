package org.catchgrid.tools.study.analysis;

import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/** How much each piece of ground counts in an index. */
public sealed interface IndexWeighting {
    /** Weights that the cells themselves give. */
    enum OfCells implements IndexWeighting {
        AREA,
        EQUAL
    }

    /** The user's own weight for each stratum. */
    record Listed(LayerSource table) implements IndexWeighting {}

    /** Reads one of the two words, or else a table's name. */
    static IndexWeighting read(Value value) {
        return value instanceof Value.Text
                ? Kind.choice(OfCells.class).reader().apply(value)
                : new Listed(LayerSource.read(value));
    }
}
