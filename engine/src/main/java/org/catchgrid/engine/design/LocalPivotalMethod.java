package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The local pivotal method of Grafström, Lundström and Schelin, in its second form. A random site and its nearest
 * undecided neighbour share out their summed probability at random, so that one of them reaches 0 or 1. That repeats
 * until every site is decided. Neighbours are then seldom both chosen, and each site keeps its inclusion probability
 * exactly.
 */
final class LocalPivotalMethod {
    private static final double DECIDED = 1e-9;

    private final Rules rules;
    private final int[] sites;
    private final double[] along;

    /** The undecided sites, linked in their order along one axis, so that the search for the nearest can stop early. */
    private final int[] next;

    private final int[] previous;

    private LocalPivotalMethod(Rules rules, int[] unsorted) {
        this.rules = rules;
        sites = rules.swept(unsorted);
        int axis = rules.longestAxis(sites);
        along = Arrays.stream(sites)
                .mapToDouble(site -> rules.places().get(site)[axis])
                .toArray();
        next = IntStream.range(0, sites.length)
                .map(i -> i + 1 < sites.length ? i + 1 : -1)
                .toArray();
        previous = IntStream.range(-1, sites.length - 1).toArray();
    }

    /** Draws from some sites, whose entries in the probabilities add up to a whole number. */
    static int[] draw(Rules rules, int[] sites, double[] probabilities, UniformRandomProvider random) {
        return new LocalPivotalMethod(
                        rules,
                        Arrays.stream(sites)
                                .filter(site -> probabilities[site] > 0)
                                .toArray())
                .draw(probabilities, random);
    }

    private int[] draw(double[] probabilities, UniformRandomProvider random) {
        double[] p = Vectors.select(probabilities, sites);
        int[] pool = IntStream.range(0, p.length).toArray();
        boolean[] gone = new boolean[p.length];
        for (int left = pool.length; left > 0; ) {
            int slot = random.nextInt(left);
            int i = pool[slot];
            int j = gone[i] ? -1 : nearest(i);
            if (j < 0) {
                pool[slot] = pool[--left];
                continue;
            }
            double high = Math.min(1, p[i] + p[j]);
            double low = p[i] + p[j] - high;
            boolean wins = random.nextDouble() * (high - low) < p[i] - low;
            p[i] = wins ? high : low;
            p[j] = wins ? low : high;
            for (int k : new int[] {i, j}) {
                if (p[k] < DECIDED || p[k] > 1 - DECIDED) {
                    gone[k] = true;
                    unlink(k);
                }
            }
        }
        return IntStream.range(0, p.length)
                .filter(i -> p[i] > 0.5)
                .map(i -> sites[i])
                .toArray();
    }

    private void unlink(int i) {
        if (next[i] >= 0) {
            previous[next[i]] = previous[i];
        }
        if (previous[i] >= 0) {
            next[previous[i]] = next[i];
        }
    }

    private int nearest(int i) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int[] way : new int[][] {next, previous}) {
            for (int j = way[i]; j >= 0 && (along[j] - along[i]) * (along[j] - along[i]) < least; j = way[j]) {
                double squared = rules.squaredKm(sites[i], sites[j]);
                if (squared < least) {
                    least = squared;
                    nearest = j;
                }
            }
        }
        return nearest;
    }
}
