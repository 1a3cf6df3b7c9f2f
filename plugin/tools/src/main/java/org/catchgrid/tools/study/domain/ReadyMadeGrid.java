package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Gives the points of a ready-made grid their cells. A point is dropped only by an area or by {@code fished_only}; one
 * that lies in no cell takes the field of the nearest.
 *
 * @param seas what is left of each of the layout's shapes; empty for one that is not a cell
 */
record ReadyMadeGrid(CellLayout layout, List<Geometry> seas, boolean fishedOnly, Notes notes) {
    PredictionGrid place(PredictionGrid grid, IntPredicate inArea, Envelope records) {
        int[] shapeOf = layout.locate(grid.sites());
        IntPredicate inCell = i -> shapeOf[i] >= 0 && !seas.get(shapeOf[i]).isEmpty();
        int[] wanted = IntStream.range(0, grid.size())
                .filter(inArea)
                .filter(i -> !fishedOnly || inCell.test(i))
                .toArray();
        int[] strays = Arrays.stream(wanted).filter(inCell.negate()).toArray();
        if (strays.length * 2 >= wanted.length || !grid.sites().extent().intersects(records)) {
            throw new InputException(grid.habitat().source()
                    + " lies mostly outside the cells, or away from the records. Check the crs and xy_unit of both.");
        }
        PolygonIndex index = new PolygonIndex(seas);
        for (int i : strays) {
            shapeOf[i] = -1;
            for (double reach = layout.pixel(); shapeOf[i] < 0; reach *= 2) {
                shapeOf[i] = index.locate(grid.sites().x()[i], grid.sites().y()[i], reach);
            }
        }
        if (strays.length > 0) {
            notes.warn(strays.length + " prediction points lie in no cell, and take the field of the nearest (first: "
                    + grid.habitat().place(strays[0]) + "). Extend the cells to cover the grid.");
        }
        return grid.inCells(shapeOf).select(i -> Arrays.binarySearch(wanted, i) >= 0);
    }
}
