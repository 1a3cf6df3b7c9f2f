package org.catchgrid.tools.study.analysis;

import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/** How much each piece of ground counts in an index. */
public sealed interface Weighting {
    /** Weights that the cells themselves give. */
    enum OfCells implements Weighting {
        AREA,
        EQUAL
    }

    /** The user's own weight for each stratum. */
    record Listed(LayerSource table) implements Weighting {}

    /** Reads one of the two words, or else a table's name. */
    static Weighting read(Value value) {
        return value instanceof Value.Text
                ? Kind.choice(OfCells.class).reader().apply(value)
                : new Listed(LayerSource.read(value));
    }
}
