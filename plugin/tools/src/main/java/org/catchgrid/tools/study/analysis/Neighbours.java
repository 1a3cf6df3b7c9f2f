package org.catchgrid.tools.study.analysis;

import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.base.table.Numbers;

/** The rule that says which cells are neighbours. */
public sealed interface Neighbours {
    /** Cells whose sea touches. */
    enum Touching implements Neighbours {
        /** Along an edge or at a corner. */
        QUEEN,
        /** Along an edge. */
        ROOK
    }

    /** Cells whose centres lie within a distance. */
    record Within(double km) implements Neighbours {}

    /** Cells that a line of a layer joins. */
    record Drawn(LayerSource links) implements Neighbours {}

    /** Reads a word, a distance or a layer. */
    static Neighbours read(Value value) {
        if (value instanceof Value.Group || value instanceof Value.Location) {
            return new Drawn(LayerSource.read(value));
        }
        return Double.isNaN(Numbers.parse(value.text().strip()))
                ? Kind.choice(Touching.class).reader().apply(value)
                : new Within(Kind.POSITIVE.reader().apply(value));
    }
}
