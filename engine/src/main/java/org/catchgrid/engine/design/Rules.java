package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where stations may go. Arrays over the sites have one entry for each, and none is changed.
 *
 * @param places in three dimensions, in km
 * @param km2 the area that each site stands for
 * @param open the sites that may be chosen, each at most once; all have a stratum
 * @param fixed sites that are stations already. They count towards their strata, and new stations keep their distance
 * @param spacingKm the least distance from a new station to any other
 */
public record Rules(
        List<double[]> places, double[] km2, int[] open, int[] fixed, double spacingKm, Rules.Quotas quotas) {
    /**
     * How many stations each stratum is to have.
     *
     * @param stratum of each site; -1 for none
     */
    public record Quotas(int[] stratum, int[] least, int[] most) {
        /** Returns one stratum of all sites, with no limits. */
        public static Quotas none(int sites) {
            return new Quotas(new int[sites], new int[1], new int[] {Integer.MAX_VALUE});
        }

        public int size() {
            return least.length;
        }

        /** Sorts some sites into their strata. */
        List<int[]> split(int[] sites) {
            return IntStream.range(0, size())
                    .mapToObj(h -> Arrays.stream(sites)
                            .filter(site -> stratum[site] == h)
                            .toArray())
                    .toList();
        }

        /** Counts some sites in each stratum. */
        public int[] count(int[] sites) {
            return split(sites).stream().mapToInt(own -> own.length).toArray();
        }
    }

    /** Returns how many new stations each stratum needs. */
    int[] lacking() {
        int[] held = quotas.count(fixed);
        return IntStream.range(0, held.length)
                .map(h -> Math.max(0, quotas.least()[h] - held[h]))
                .toArray();
    }

    /** Returns how many new stations each stratum can take, ignoring the spacing. */
    public int[] room() {
        int[] held = quotas.count(fixed);
        int[] sites = quotas.count(open);
        return IntStream.range(0, held.length)
                .map(h -> Math.min(sites[h], quotas.most()[h] - held[h]))
                .toArray();
    }

    /** Returns the fewest stations that the rules allow, with the fixed ones. */
    public int fewest() {
        return fixed.length + Arrays.stream(lacking()).sum();
    }

    /** Returns the square of the distance between two sites, in km². */
    double squaredKm(int a, int b) {
        double[] from = places.get(a);
        double[] to = places.get(b);
        double x = from[0] - to[0];
        double y = from[1] - to[1];
        double z = from[2] - to[2];
        return x * x + y * y + z * z;
    }

    /** Returns the axis along which some sites spread most. */
    int longestAxis(int[] sites) {
        return IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(axis -> {
                    DoubleSummaryStatistics range = Arrays.stream(sites)
                            .mapToDouble(site -> places.get(site)[axis])
                            .summaryStatistics();
                    return range.getMax() - range.getMin();
                }))
                .orElseThrow();
    }

    /** Sorts some sites along their {@link #longestAxis}. */
    int[] swept(int[] sites) {
        int axis = longestAxis(sites);
        return Arrays.stream(sites)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> places.get(site)[axis]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
