package org.catchgrid.tools.study.analysis;

import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Value;

/**
 * Ground on which the fleet was not allowed to fish.
 *
 * @param times when it was closed; empty if always
 */
public record Closure(LayerSource polygons, Optional<Period> times) {
    static final Control CONTROL = new Control.Rows(List.of(
            new Control.Slot("source", "Polygons", new Control.Layer(Control.Shape.POLYGONS, List.of())),
            new Control.Slot("times", "Years, as 2007 to 2012", new Control.Line())));

    static Closure read(Value value) {
        InlineTable fields = InlineTable.of(value, List.of("source", "layer", "crs", "times"));
        return new Closure(LayerSource.of(fields), fields.find("times", Period::read));
    }
}
