package org.catchgrid.engine.sparse;

import java.util.Arrays;

/**
 * A division of a graph into sides 0 and 1, which have no link between them, and the cut that keeps them apart. It
 * improves itself in the manner of Fiduccia and Mattheyses: make the best move even if it loses, then go back to the
 * best state seen.
 */
final class Separator {
    static final int CUT = 2;

    private static final int MOST_PASSES = 12;

    /** Beyond this share of the weight on one side, a small cut only chips off a corner. */
    private static final double LARGEST_SHARE = 0.75;

    private final AdjacencyGraph graph;
    private final int[] part;
    private final int[] totals = new int[3];

    private Separator(AdjacencyGraph graph, int[] part) {
        this.graph = graph;
        this.part = part;
        for (int v = 0; v < part.length; v++) {
            totals[part[v]] += graph.weights()[v];
        }
        refine();
    }

    /** Grows side 0 outwards from a vertex until the sides balance. */
    static Separator grownFrom(AdjacencyGraph graph, int root) {
        int[] part = new int[graph.size()];
        Arrays.fill(part, 1);
        int lead = Arrays.stream(graph.weights()).sum();
        int[] outwards = graph.breadthFirst(root);
        for (int i = 0; i < outwards.length && lead > 0; i++) {
            int v = outwards[i];
            lead -= (part[v] == 1 ? 2 : 1) * graph.weights()[v];
            part[v] = 0;
            for (int e = graph.starts()[v]; e < graph.starts()[v + 1]; e++) {
                int u = graph.ends()[e];
                if (part[u] == 1) {
                    part[u] = CUT;
                    lead -= graph.weights()[u];
                }
            }
        }
        return new Separator(graph, part);
    }

    /** Carries this division to the finer graph whose vertices have the given images in this one. */
    Separator projectedOn(AdjacencyGraph fine, int[] image) {
        return new Separator(fine, Arrays.stream(image).map(c -> part[c]).toArray());
    }

    int part(int vertex) {
        return part[vertex];
    }

    /** Returns whether both sides hold something, which no division of a clique does. */
    boolean divides() {
        return totals[0] > 0 && totals[1] > 0;
    }

    Separator orBetter(Separator other) {
        return other.cost() < cost() ? other : this;
    }

    /** The weight of the cut, scaled up as the sides grow unequal. */
    private double cost() {
        return divides() ? (totals[CUT] + 1.0) / totals[0] / totals[1] : Double.POSITIVE_INFINITY;
    }

    private void refine() {
        GainQueue queue = new GainQueue(part.length);
        // In one pass a vertex can enter the cut once and leave it once.
        int[] moves = new int[2 * part.length];
        int side = totals[0] < totals[1] ? 0 : 1;
        int idle = 0;
        for (int pass = 0; pass < MOST_PASSES && idle < 2; pass++) {
            idle = advance(side, queue, moves) ? 0 : idle + 1;
            side = 1 - side;
        }
    }

    /** Moves vertices from the cut to one side, and their far neighbours into the cut. Returns whether that helped. */
    private boolean advance(int side, GainQueue queue, int[] moves) {
        queue.clear();
        int patience = 20;
        for (int v = 0; v < part.length; v++) {
            if (part[v] == CUT) {
                queue.add(v, gain(v, side));
                patience += 3;
            }
        }
        double heaviest = LARGEST_SHARE * (totals[0] + totals[1] + totals[CUT]);
        double best = cost();
        int kept = 0;
        int count = 0;
        while (!queue.isEmpty() && count - kept < patience && totals[side] < heaviest) {
            int v = queue.remove();
            move(v, side);
            moves[count++] = v;
            for (int e = graph.starts()[v]; e < graph.starts()[v + 1]; e++) {
                int u = graph.ends()[e];
                if (part[u] == 1 - side) {
                    pullIntoCut(u, side, queue);
                    moves[count++] = u;
                }
            }
            if (cost() < best) {
                best = cost();
                kept = count;
            }
        }
        while (count > kept) {
            int v = moves[--count];
            move(v, part[v] == CUT ? 1 - side : CUT);
        }
        return kept > 0;
    }

    private void pullIntoCut(int v, int side, GainQueue queue) {
        for (int e = graph.starts()[v]; e < graph.starts()[v + 1]; e++) {
            if (part[graph.ends()[e]] == CUT) {
                queue.raise(graph.ends()[e], graph.weights()[v]);
            }
        }
        move(v, CUT);
        queue.add(v, gain(v, side));
    }

    private int gain(int v, int side) {
        int gain = graph.weights()[v];
        for (int e = graph.starts()[v]; e < graph.starts()[v + 1]; e++) {
            if (part[graph.ends()[e]] == 1 - side) {
                gain -= graph.weights()[graph.ends()[e]];
            }
        }
        return gain;
    }

    private void move(int v, int to) {
        totals[part[v]] -= graph.weights()[v];
        totals[to] += graph.weights()[v];
        part[v] = to;
    }
}
