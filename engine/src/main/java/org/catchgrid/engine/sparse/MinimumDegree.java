package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A fill-reducing ordering by approximate minimum degree (the method of Amestoy, Davis and Duff).
 *
 * <p>An eliminated variable becomes an <em>element</em>, which stands for the clique that its elimination would create.
 * Variables with the same neighbours are merged and leave together. Nearly dense rows, such as an intercept's, go last.
 */
final class MinimumDegree {
    private static final int[] NONE = {};

    private final int[][] variables;
    private final int[][] elements;
    private final int[][] members;

    /** How many variables each one stands for; 0 once it is merged, eliminated or set aside. */
    private final int[] weight;

    /** The total weight of an element's members; 0 once it is absorbed by another element. */
    private final int[] elementWeight;

    /** Equal for variables with the same stage and neighbours, and seldom for others. */
    private final int[] hashes;

    private final int[] degree;
    private final int[] outside;
    private final int[] stamp;
    private final int[] nextMerged;
    private final int[] lastMerged;
    private final int[] scratch;
    private final DegreeQueue queue;
    private final int[] stages;
    private int stage = -1;
    private int tag;

    private MinimumDegree(int[][] neighbours, int[] stages) {
        int n = neighbours.length;
        this.stages = stages;
        variables = neighbours.clone();
        elements = new int[n][];
        members = new int[n][];
        Arrays.fill(elements, NONE);
        Arrays.fill(members, NONE);
        weight = new int[n];
        elementWeight = new int[n];
        hashes = new int[n];
        degree = new int[n];
        outside = new int[n];
        stamp = new int[n];
        scratch = new int[n + 1];
        queue = new DegreeQueue(n);
        nextMerged = new int[n];
        Arrays.fill(nextMerged, -1);
        lastMerged = IntStream.range(0, n).toArray();
    }

    /** Returns the indices in the order in which to eliminate them: stage 0 first, then stage 1, and so on. */
    static int[] order(int[][] neighbours, int[] stages) {
        return new MinimumDegree(neighbours, stages).run();
    }

    /** Returns the number of neighbours above which a row is nearly dense, and goes last whatever its stage. */
    static double denseDegree(int size) {
        return Math.max(16, 10 * Math.sqrt(size));
    }

    private int[] run() {
        int n = weight.length;
        double denseDegree = denseDegree(n);
        int[] order = new int[n];
        int end = n;
        for (int i = 0; i < n; i++) {
            if (variables[i].length > denseDegree) {
                order[--end] = i;
            } else {
                weight[i] = 1;
            }
        }
        for (int i = 0; i < n; i++) {
            degree[i] = weightOf(variables[i]);
        }
        int done = 0;
        while (done < end) {
            while (queue.isEmpty()) {
                stage++;
                IntStream.range(0, n).forEach(this::enqueue);
            }
            int pivot = queue.remove();
            if (weight[pivot] > 0) {
                for (int i = pivot; i >= 0; i = nextMerged[i]) {
                    order[done++] = i;
                }
                eliminate(pivot, end - done);
            }
        }
        return order;
    }

    private void enqueue(int i) {
        if (weight[i] > 0 && stages[i] == stage) {
            queue.put(i, degree[i]);
        }
    }

    private void eliminate(int pivot, int remaining) {
        tag++;
        weight[pivot] = 0;
        int count = collect(variables[pivot], 0);
        for (int element : elements[pivot]) {
            count = collect(members[element], count);
            absorb(element);
        }
        int[] clique = Arrays.copyOf(scratch, count);
        members[pivot] = clique;
        elementWeight[pivot] = weightOf(clique);
        for (int i : clique) {
            for (int element : elements[i]) {
                if (stamp[element] != tag) {
                    stamp[element] = tag;
                    outside[element] = elementWeight[element];
                }
                outside[element] -= weight[i];
            }
        }
        for (int i : clique) {
            int inClique = elementWeight[pivot] - weight[i];
            int bound = Math.min(degree[i], pruneVariables(i) + pruneElements(i, pivot)) + inClique;
            degree[i] = Math.min(bound, remaining - weight[i]);
        }
        mergeTwins(clique);
        for (int i : clique) {
            enqueue(i);
        }
    }

    private int weightOf(int[] some) {
        int total = 0;
        for (int i : some) {
            total += weight[i];
        }
        return total;
    }

    private int collect(int[] candidates, int from) {
        int count = from;
        for (int i : candidates) {
            if (weight[i] > 0 && stamp[i] != tag) {
                stamp[i] = tag;
                scratch[count++] = i;
            }
        }
        return count;
    }

    private void absorb(int element) {
        elementWeight[element] = 0;
        members[element] = NONE;
    }

    /** Drops the neighbours that the new element now covers, and returns the weight of the rest. */
    private int pruneVariables(int i) {
        int count = 0;
        int total = 0;
        int hash = stages[i];
        for (int j : variables[i]) {
            if (weight[j] > 0 && stamp[j] != tag) {
                scratch[count++] = j;
                total += weight[j];
                hash = 31 * hash + j;
            }
        }
        hashes[i] = hash;
        if (count < variables[i].length) {
            variables[i] = Arrays.copyOf(scratch, count);
        }
        return total;
    }

    /**
     * Replaces the elements that lie within the new one by it, and returns the weight that the rest have outside it.
     */
    private int pruneElements(int i, int pivot) {
        int count = 0;
        int total = 0;
        for (int element : elements[i]) {
            if (elementWeight[element] > 0 && outside[element] > 0) {
                scratch[count++] = element;
                total += outside[element];
                hashes[i] = 37 * hashes[i] + element;
            } else {
                absorb(element);
            }
        }
        scratch[count++] = pivot;
        elements[i] = Arrays.copyOf(scratch, count);
        return total;
    }

    /** Pruning keeps every list in one common order, so equal sets are equal arrays. */
    private void mergeTwins(int[] clique) {
        long[] keys = new long[clique.length];
        for (int k = 0; k < keys.length; k++) {
            int i = clique[k];
            keys[k] = (long) hashes[i] << Integer.SIZE | k;
        }
        Arrays.sort(keys);
        for (int k = 1, first = 0; k < keys.length; k++) {
            int i = clique[(int) keys[k]];
            int twin = clique[(int) keys[first]];
            if (keys[k] >> Integer.SIZE != keys[first] >> Integer.SIZE) {
                first = k;
            } else if (stages[i] == stages[twin]
                    && Arrays.equals(variables[i], variables[twin])
                    && Arrays.equals(elements[i], elements[twin])) {
                weight[twin] += weight[i];
                degree[twin] = Math.max(0, degree[twin] - weight[i]);
                weight[i] = 0;
                nextMerged[lastMerged[twin]] = i;
                lastMerged[twin] = lastMerged[i];
            }
        }
    }
}
