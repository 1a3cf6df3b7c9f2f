package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * George's nested dissection: cut the graph in two, eliminate the cut last, and do the same to each side. The cuts only
 * fix the stage at which each vertex leaves; minimum degree orders each stage, and so takes account of the cuts around
 * each uncut piece.
 */
final class NestedDissection {
    private static final int LARGEST_LEAF = 80;
    private static final int COARSEST = 100;
    private static final int ROOTS = 4;

    /** Only lopsided cuts get this deep, and minimum degree does as well on such graphs. */
    private static final int DEEPEST = 40;

    private final int[][] neighbours;
    private final int[] stages;
    private final int[] local;

    /** The seed is fixed so that a pattern always has the same order. */
    private final Random random = new Random(1);

    private NestedDissection(int[][] neighbours) {
        this.neighbours = neighbours;
        stages = new int[neighbours.length];
        local = new int[neighbours.length];
        Arrays.fill(stages, DEEPEST + 1);
        Arrays.fill(local, -1);
    }

    /** Returns an order of elimination in which the vertices with more than {@code hubDegree} neighbours go last. */
    static int[] order(int[][] neighbours, double hubDegree) {
        NestedDissection dissection = new NestedDissection(neighbours);
        int[] ordinary = IntStream.range(0, neighbours.length)
                .filter(v -> neighbours[v].length <= hubDegree)
                .toArray();
        dissection.dissect(ordinary, 0);
        return MinimumDegree.order(neighbours, dissection.stages);
    }

    private void dissect(int[] vertices, int depth) {
        for (int v : vertices) {
            stages[v] = 0;
        }
        if (vertices.length <= LARGEST_LEAF || depth == DEEPEST) {
            return;
        }
        AdjacencyGraph graph = AdjacencyGraph.among(neighbours, vertices, local);
        Separator separator = byFront(graph).orBetter(multilevel(graph));
        if (separator.divides()) {
            for (int v : select(vertices, separator, Separator.CUT)) {
                stages[v] = DEEPEST - depth;
            }
            dissect(select(vertices, separator, 0), depth + 1);
            dissect(select(vertices, separator, 1), depth + 1);
        }
    }

    private static int[] select(int[] vertices, Separator separator, int part) {
        return IntStream.range(0, vertices.length)
                .filter(v -> separator.part(v) == part)
                .map(v -> vertices[v])
                .toArray();
    }

    /**
     * In a space-time field, a breadth-first front far from its root is exactly one time slice. That is a good cut
     * which coarsening would miss.
     */
    private static Separator byFront(AdjacencyGraph graph) {
        return Separator.grownFrom(graph, graph.breadthFirst(0)[graph.size() - 1]);
    }

    /** Cuts a coarsened copy and refines the cut on the way back, as Karypis and Kumar do. */
    private Separator multilevel(AdjacencyGraph graph) {
        if (graph.size() > COARSEST) {
            int[] image = new int[graph.size()];
            AdjacencyGraph coarse = graph.contract(graph.match(random), image);
            // A star-shaped graph loses only one vertex at each level, so coarsening must stop when it stalls.
            if (coarse.size() < 0.9 * graph.size()) {
                return multilevel(coarse).projectedOn(graph, image);
            }
        }
        Separator best = Separator.grownFrom(graph, random.nextInt(graph.size()));
        for (int root = 1; root < ROOTS; root++) {
            best = best.orBetter(Separator.grownFrom(graph, random.nextInt(graph.size())));
        }
        return best;
    }
}
