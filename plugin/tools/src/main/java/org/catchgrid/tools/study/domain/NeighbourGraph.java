package org.catchgrid.tools.study.domain;

import java.util.List;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.NeighbourRule;
import org.catchgrid.tools.study.declare.Arguments;

/**
 * The links between the cells, as the analysis asks for them.
 *
 * @param joined how many of the last links were added to join the graph's pieces
 */
record NeighbourGraph(Graph graph, int joined) {
    static NeighbourGraph of(Arguments analysis, NeighbourLinks links, Notes notes, Progress progress) {
        NeighbourRule rule = analysis.get(DomainKeys.NEIGHBOURS);
        Graph natural = analysis.using(DomainKeys.NEIGHBOURS, () -> links.by(rule, notes, progress));
        boolean link = analysis.find(DomainKeys.PIECES)
                .map(DomainKeys.Pieces.LINK::equals)
                .orElse(!(rule instanceof NeighbourRule.Drawn));
        Graph graph = link ? links.joined(natural, progress) : natural;
        int joined = graph.links().size() - natural.links().size();
        describe(graph, joined, notes);
        if (analysis.get(DomainKeys.LINK_WEIGHTS) == DomainKeys.LinkWeights.INVERSE_DISTANCE) {
            graph = links.weighedByNearness(graph);
        }
        return new NeighbourGraph(graph, joined);
    }

    private static void describe(Graph graph, int joined, Notes notes) {
        if (joined > 0) {
            notes.remark("Groups of cells with no neighbour in common were joined by the shortest links over water: "
                    + joined + ".");
        }
        List<int[]> pieces = graph.pieces();
        if (pieces.size() > 1) {
            notes.remark("The cells are in " + pieces.size() + " separate groups, "
                    + pieces.stream().filter(cells -> cells.length == 1).count()
                    + " of them single cells. A CAR field sums to zero within each group, and a single cell"
                    + " has an independent effect.");
        }
    }
}
