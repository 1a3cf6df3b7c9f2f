package org.catchgrid.engine;

import java.util.ArrayList;
import java.util.List;
import org.catchgrid.engine.term.Graph;

/** Small graphs for tests. */
public final class Graphs {
    private Graphs() {}

    /** Returns a square grid with rook neighbours. */
    public static Graph grid(int side) {
        List<Graph.Link> links = new ArrayList<>();
        for (int cell = 0; cell < side * side; cell++) {
            if (cell % side > 0) {
                links.add(new Graph.Link(cell - 1, cell, 1));
            }
            if (cell >= side) {
                links.add(new Graph.Link(cell - side, cell, 1));
            }
        }
        return new Graph(side * side, links);
    }

    /** Returns nine cells: a weighted ring 0-2-4-6, a pair 1-3, a chain 5-8, and cell 7 alone. */
    public static Graph inPieces() {
        return new Graph(
                9,
                List.of(
                        new Graph.Link(0, 2, 1),
                        new Graph.Link(2, 4, 0.5),
                        new Graph.Link(4, 6, 2),
                        new Graph.Link(6, 0, 1),
                        new Graph.Link(3, 1, 1),
                        new Graph.Link(5, 8, 1)));
    }
}
