package org.catchgrid.tools.study.domain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.gis.crs.Crs;

/**
 * The ground of an analysis.
 *
 * @param crs a projected system, in which the cells and the prediction points lie
 * @param graph the neighbours, by the cells' positions in the list
 * @param joined how many of the graph's last links were added to join its pieces
 * @param cellOfRecord the cell that each record lies in
 * @param zones for each prior on the field, by its name, the cells whose centres lie in its polygons; and those of
 *     {@link ClosedGround}
 * @param mesh present if the analysis has a Matérn field, or asks for one
 */
public record Domain(
        Crs crs,
        List<Cell> cells,
        Graph graph,
        int joined,
        PredictionGrid ground,
        int[] cellOfRecord,
        Map<String, int[]> zones,
        Optional<Mesh> mesh) {
    /** Returns the area of each cell's prediction points. */
    public double[] km2OfCells() {
        double[] km2 = new double[cells.size()];
        IntStream.range(0, ground.size()).forEach(point -> km2[ground.cell()[point]] += ground.km2()[point]);
        return km2;
    }

    /** Returns the same ground for some of its records. */
    Domain forRecords(int[] rows) {
        return new Domain(crs, cells, graph, joined, ground, Vectors.select(cellOfRecord, rows), zones, mesh);
    }

    /** Returns the same ground for other records, which lie in the given cells. */
    Domain withRecordsIn(int[] cellOfOther) {
        return new Domain(crs, cells, graph, joined, ground, cellOfOther, zones, mesh);
    }

    Domain with(Mesh other) {
        return new Domain(crs, cells, graph, joined, ground, cellOfRecord, zones, Optional.of(other));
    }
}
