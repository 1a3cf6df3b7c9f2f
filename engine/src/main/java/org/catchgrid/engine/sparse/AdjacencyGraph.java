package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.Random;

/**
 * An undirected graph with weights, for finding separators. Vertex v has the links from {@code starts[v]} up to
 * {@code starts[v + 1]}; link e leads to {@code ends[e]} and stands for {@code strengths[e]} of the original links.
 */
record AdjacencyGraph(int[] starts, int[] ends, int[] strengths, int[] weights) {
    /**
     * Returns the graph among some vertices, numbered by their place in that list.
     *
     * @param local scratch space, one for each vertex of the whole graph, that holds -1 before and after
     */
    static AdjacencyGraph among(int[][] neighbours, int[] vertices, int[] local) {
        int n = vertices.length;
        int capacity = 0;
        for (int v = 0; v < n; v++) {
            local[vertices[v]] = v;
            capacity += neighbours[vertices[v]].length;
        }
        int[] starts = new int[n + 1];
        int[] ends = new int[capacity];
        int count = 0;
        for (int v = 0; v < n; v++) {
            for (int u : neighbours[vertices[v]]) {
                if (local[u] >= 0) {
                    ends[count++] = local[u];
                }
            }
            starts[v + 1] = count;
        }
        for (int vertex : vertices) {
            local[vertex] = -1;
        }
        return new AdjacencyGraph(starts, ends, ones(count), ones(n));
    }

    private static int[] ones(int count) {
        int[] ones = new int[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    int size() {
        return weights.length;
    }

    /** Returns each vertex's partner, or itself. Strong links are paired first, since a good cut avoids them. */
    int[] match(Random random) {
        int[] visits = new int[size()];
        for (int v = 0; v < size(); v++) {
            int other = random.nextInt(v + 1);
            visits[v] = visits[other];
            visits[other] = v;
        }
        int[] partner = new int[size()];
        Arrays.fill(partner, -1);
        for (int v : visits) {
            if (partner[v] < 0) {
                int best = v;
                double strongest = 0;
                for (int e = starts[v]; e < starts[v + 1]; e++) {
                    // Dividing by the weight keeps heavy vertices from swallowing everything around them.
                    if (partner[ends[e]] < 0 && strengths[e] > strongest * weights[ends[e]]) {
                        best = ends[e];
                        strongest = (double) strengths[e] / weights[best];
                    }
                }
                partner[v] = best;
                partner[best] = v;
            }
        }
        return partner;
    }

    /** Returns the graph with partners merged, and writes into {@code image} which vertex each one became. */
    AdjacencyGraph contract(int[] partner, int[] image) {
        int n = 0;
        int[] leaders = new int[size()];
        for (int v = 0; v < size(); v++) {
            if (partner[v] >= v) {
                image[v] = n;
                image[partner[v]] = n;
                leaders[n++] = v;
            }
        }
        int links = starts[size()];
        AdjacencyGraph coarse = new AdjacencyGraph(new int[n + 1], new int[links], new int[links], new int[n]);
        int[] latestLink = new int[n];
        Arrays.fill(latestLink, -1);
        for (int c = 0; c < n; c++) {
            coarse.starts[c + 1] = coarse.starts[c];
            coarse.absorb(this, leaders[c], image, latestLink);
            if (partner[leaders[c]] != leaders[c]) {
                coarse.absorb(this, partner[leaders[c]], image, latestLink);
            }
        }
        return coarse;
    }

    private void absorb(AdjacencyGraph fine, int v, int[] image, int[] latestLink) {
        int c = image[v];
        weights[c] += fine.weights[v];
        for (int e = fine.starts[v]; e < fine.starts[v + 1]; e++) {
            int end = image[fine.ends[e]];
            if (end != c) {
                if (latestLink[end] < starts[c]) {
                    latestLink[end] = starts[c + 1]++;
                    ends[latestLink[end]] = end;
                }
                strengths[latestLink[end]] += fine.strengths[e];
            }
        }
    }

    /** Lists the vertices outwards from one of them; those that it cannot reach follow, one component at a time. */
    int[] breadthFirst(int root) {
        int[] queue = new int[size()];
        boolean[] seen = new boolean[size()];
        int count = 0;
        int next = root;
        for (int head = 0; head < size(); head++) {
            if (head == count) {
                while (seen[next]) {
                    next = (next + 1) % size();
                }
                seen[next] = true;
                queue[count++] = next;
            }
            for (int e = starts[queue[head]]; e < starts[queue[head] + 1]; e++) {
                if (!seen[ends[e]]) {
                    seen[ends[e]] = true;
                    queue[count++] = ends[e];
                }
            }
        }
        return queue;
    }
}
