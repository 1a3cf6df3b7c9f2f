package org.catchgrid.engine.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ListSampler;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.NearestPoints;
import org.jspecify.annotations.Nullable;

/**
 * Moran's I of residuals, between each place and its nearest others at the same time.
 *
 * @param value near 0 if neighbours' residuals are unrelated, and near 1 if they are alike
 * @param z how many standard deviations it is above what independent normal residuals would give
 */
public record Moran(double value, double z) {
    private static final int NEIGHBOURS = 8;

    /** A place at one time, with the sum of its residuals. */
    private static final class Site {
        private final int time;
        private final double[] place;
        private double sum;
        private int count;

        Site(int time, double[] place) {
            this.time = time;
            this.place = place;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Site site && time == site.time && Arrays.equals(place, site.place);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(place) + time;
        }
    }

    /**
     * Computes Moran's I, with each place's weights summing to 1 (Cliff and Ord 1981). Residuals at one place and time
     * are first pooled as their sum divided by the square root of their number, which keeps them standard normal.
     *
     * @param places each residual's position in three dimensions
     * @return NaN if there are too few places
     */
    public static Moran of(double[] residuals, List<double[]> places, int[] time) {
        Map<Site, Site> pooled = new LinkedHashMap<>(2 * residuals.length);
        for (int i = 0; i < residuals.length; i++) {
            Site site = pooled.computeIfAbsent(new Site(time[i], places.get(i)), fresh -> fresh);
            site.sum += residuals[i];
            site.count++;
        }
        List<Site> shuffled = new ArrayList<>(pooled.keySet());
        // The search tree needs a random order. Which one does not matter.
        ListSampler.shuffle(new Seed(0).generator(), shuffled);
        List<Site> sites = new ArrayList<>();
        List<int[]> neighbours = new ArrayList<>();
        shuffled.stream()
                .collect(Collectors.groupingBy(site -> site.time, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(atTime -> atTime.size() > 2 * NEIGHBOURS)
                .forEach(atTime -> {
                    addNeighbours(atTime, neighbours);
                    sites.addAll(atTime);
                });
        return sites.isEmpty()
                ? new Moran(Double.NaN, Double.NaN)
                : over(
                        sites.stream()
                                .mapToDouble(site -> site.sum / Math.sqrt(site.count))
                                .toArray(),
                        neighbours);
    }

    /** Adds each site's neighbours to a list, ascending and numbered by their places in that list. */
    private static void addNeighbours(List<Site> sites, List<int[]> neighbours) {
        int offset = neighbours.size();
        List<double[]> points = sites.stream().map(site -> site.place).toList();
        NearestPoints tree = new NearestPoints(points);
        IntStream.range(0, points.size()).forEach(tree::add);
        for (double[] point : points) {
            int[] others = Arrays.copyOfRange(tree.nearest(point, NEIGHBOURS + 1), 1, NEIGHBOURS + 1);
            for (int k = 0; k < others.length; k++) {
                others[k] += offset;
            }
            Arrays.sort(others);
            neighbours.add(others);
        }
    }

    private static Moran over(double[] values, List<int[]> neighbours) {
        double n = values.length;
        double[] centred = Vectors.plus(values, -Vectors.sum(values) / n, Vectors.filled(values.length, 1));
        double weight = 1.0 / NEIGHBOURS;
        double cross = 0;
        // s1 = ½ Σ (w_ij + w_ji)², and s2 = Σ (row sum + column sum)². The weights sum to n.
        double s1 = 0;
        double[] margins = Vectors.filled(values.length, 1);
        for (int i = 0; i < values.length; i++) {
            for (int j : neighbours.get(i)) {
                cross += weight * centred[i] * centred[j];
                s1 += weight * weight * (Arrays.binarySearch(neighbours.get(j), i) >= 0 ? 2 : 1);
                margins[j] += weight;
            }
        }
        double value = cross / Vectors.dot(centred, centred);
        double expected = -1 / (n - 1);
        double variance = (n * n * s1 - n * Vectors.dot(margins, margins) + 3 * n * n) / ((n * n - 1) * n * n)
                - expected * expected;
        return new Moran(value, (value - expected) / Math.sqrt(variance));
    }
}
