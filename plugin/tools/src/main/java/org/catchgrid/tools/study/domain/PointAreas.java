package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.GridSource;

/** Decides the area that each point of a ready-made grid stands for. */
record PointAreas(Table table, GridSource source, GridSpacing spacing, Notes notes) {
    /** Returns the areas in km². A point whose area is zero is no ground. */
    double[] km2() {
        return source.area()
                .map(this::column)
                .or(() -> source.cellKm().map(km -> Vectors.filled(table.size(), km * km)))
                .or(spacing::km2)
                .orElseThrow(() -> new InputException("The points of " + table.source()
                        + " are not evenly spaced, so their areas are unknown. Name a column of km² with area,"
                        + " or give the side of each point's square with cell_km."));
    }

    private double[] column(String name) {
        double[] areas = Scope.of(table).numbers(new Expression.Name(name));
        for (int row = 0; row < areas.length; row++) {
            if (!(areas[row] >= 0 && Double.isFinite(areas[row]))) {
                throw new InputException(table.place(row) + ": the area in " + name
                        + " is blank or negative. Correct it, or write 0 to leave the point out.");
            }
        }
        long none = Arrays.stream(areas).filter(area -> area == 0).count();
        if (none == areas.length) {
            throw new InputException("Every area in " + name + " is 0. Name another column with area.");
        }
        if (none > 0) {
            notes.remark("Points of " + table.source() + " that have no area were left out: " + none + ".");
        }
        return areas;
    }
}
