package org.catchgrid.tools.study.analysis;

import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/**
 * A ready-made prediction grid, of points or polygons.
 *
 * @param cellKm the side of the square that each point stands for
 * @param area the column that gives each point's area, or one number for all
 * @param columns columns of the grid alone, each worked out from the file's own
 * @param stratum the column that gives each point's survey stratum
 */
public record GridSource(
        PointSource points,
        Optional<Double> cellKm,
        Optional<String> area,
        Optional<AreaUnit> areaUnit,
        Map<String, Expression> columns,
        Optional<String> stratum) {
    static GridSource read(Value value) {
        InlineTable fields = InlineTable.of(
                value, LayerSource.keys("x", "y", "xy_unit", "cell_km", "area", "area_unit", "columns", "stratum"));
        return new GridSource(
                new PointSource(
                        LayerSource.of(fields),
                        fields.text("x"),
                        fields.text("y"),
                        fields.find(
                                "xy_unit", Kind.choice(PointSource.Unit.class).reader())),
                fields.find("cell_km", Kind.POSITIVE.reader()),
                fields.text("area"),
                fields.find("area_unit", Kind.choice(AreaUnit.class).reader()),
                fields.find("columns", RecordKeys.COLUMNS.kind().reader()).orElse(Map.of()),
                fields.text("stratum"));
    }
}
