package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.joint.SetCounts;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.study.domain.Domain;

/**
 * The places in which a fleet's sets are counted: compact groups of cells, of about one size. Most single cells would
 * have no set in a year, and a field over them all would cost more than the catches' own.
 *
 * @param ofCell each cell's place; -1 for a cell with no ground
 * @param graph joins the places that have neighbouring cells
 */
record FishingPlaces(int[] ofCell, Graph graph) {
    private static final int MOST = 120;

    /** Each new place starts at the cell that is furthest from all the earlier ones, and takes those nearest to it. */
    static FishingPlaces of(Domain domain) {
        double[] km2 = domain.km2OfCells();
        int[] cells =
                IntStream.range(0, km2.length).filter(cell -> km2[cell] > 0).toArray();
        int[] ofCell = new int[km2.length];
        Arrays.fill(ofCell, -1);
        double[] distance = Vectors.filled(km2.length, Double.POSITIVE_INFINITY);
        int count = Math.min(MOST, cells.length);
        for (int place = 0; place < count; place++) {
            int seed = Arrays.stream(cells)
                    .reduce((a, b) -> distance[b] > distance[a] ? b : a)
                    .orElseThrow();
            for (int cell : cells) {
                double own = domain.cells()
                        .get(cell)
                        .centre()
                        .distance(domain.cells().get(seed).centre());
                if (own < distance[cell]) {
                    distance[cell] = own;
                    ofCell[cell] = place;
                }
            }
        }
        return new FishingPlaces(
                ofCell,
                new Graph(
                        count,
                        domain.graph().links().stream()
                                .map(link -> new Graph.Link(
                                        Math.min(ofCell[link.from()], ofCell[link.to()]),
                                        Math.max(ofCell[link.from()], ofCell[link.to()]),
                                        1))
                                .filter(link -> link.from() >= 0 && link.from() < link.to())
                                .distinct()
                                .toList()));
    }

    /** Adds up a value of the cells, in each place. */
    double[] sums(double[] ofCells) {
        double[] sums = new double[graph.size()];
        IntStream.range(0, ofCell.length)
                .filter(cell -> ofCell[cell] >= 0)
                .forEach(cell -> sums[ofCell[cell]] += ofCells[cell]);
        return sums;
    }

    /** Returns the counts, by time step and then by place, of the places that had open ground. */
    SetCounts counts(List<LogbookSets> steps, List<String> labels) {
        record Row(double sets, double km2, int place, int time) {}
        List<Row> rows = IntStream.range(0, steps.size())
                .boxed()
                .flatMap(time -> {
                    double[] sets = sums(steps.get(time).sets());
                    double[] km2 = sums(steps.get(time).km2());
                    return IntStream.range(0, graph.size())
                            .filter(place -> km2[place] > 0)
                            .mapToObj(place -> new Row(sets[place], km2[place], place, time));
                })
                .toList();
        return new SetCounts(
                rows.stream().mapToDouble(Row::sets).toArray(),
                rows.stream().mapToDouble(Row::km2).toArray(),
                rows.stream().mapToInt(Row::place).toArray(),
                rows.stream().mapToInt(Row::time).toArray(),
                graph,
                steps.stream().map(step -> labels.get(step.time())).toList());
    }
}
