package org.catchgrid.tools.study.analysis;

import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/**
 * A ready-made prediction grid.
 *
 * @param cellKm the side of the square that each point stands for
 */
public record GridSource(PointSource points, double cellKm) {
    static GridSource read(Value value) {
        InlineTable fields = InlineTable.of(value, LayerSource.keys("x", "y", "xy_unit", "cell_km"));
        return new GridSource(
                new PointSource(
                        LayerSource.of(fields),
                        fields.text("x"),
                        fields.text("y"),
                        fields.find(
                                "xy_unit", Kind.choice(PointSource.Unit.class).reader())),
                fields.find("cell_km", Kind.POSITIVE.reader())
                        .orElseThrow(() ->
                                new InputException("The grid's spacing is needed, since it gives each point its area."
                                        + " Write, for example, { source = \"grid.csv\", x = \"X\", y ="
                                        + " \"Y\", cell_km = 2 }.")));
    }
}
