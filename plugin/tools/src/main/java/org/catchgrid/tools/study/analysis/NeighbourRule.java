package org.catchgrid.tools.study.analysis;

import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/** The rule that says which cells are neighbours. */
public sealed interface NeighbourRule {
    /** Cells whose sea touches. */
    enum Touching implements NeighbourRule {
        /** Along an edge or at a corner. */
        QUEEN,
        /** Along an edge. */
        ROOK
    }

    /** Cells whose centres lie within a distance. */
    record Within(double km) implements NeighbourRule {}

    /** Cells that a line of a layer joins. */
    record Drawn(LayerSource links) implements NeighbourRule {}

    /** Reads a word, a distance or a layer. */
    static NeighbourRule read(Value value) {
        if (value instanceof Value.Group || value instanceof Value.Location) {
            return new Drawn(LayerSource.read(value));
        }
        return Double.isNaN(Numbers.parse(value.text().strip()))
                ? Kind.choice(Touching.class).reader().apply(value)
                : new Within(Kind.POSITIVE.reader().apply(value));
    }
}
