package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.TextColumn;

/**
 * Targeting clusters: k-means on each set's shares of the catch by species. They are numbered by their main species, in
 * the order given, and then by falling share of it; a label adds that species, as in {@code 2-swordfish}. Sets that
 * caught none of the species have no shares, and make one more cluster, as in {@code 4-none}.
 *
 * @param ofRow each row's label; blank where it was not wanted
 */
public record TargetingClusters(List<String> species, List<TargetingClusters.Cluster> clusters, TextColumn ofRow) {
    private static final int STARTS = 10;
    private static final int MOST_ROUNDS = 200;
    /** Beyond this many sets, the centres come from an even sample. They are then known to about 0.01. */
    private static final int MOST_POINTS = 20_000;

    /**
     * One cluster.
     *
     * @param shares the mean over its sets of each species' share
     */
    public record Cluster(String label, int sets, double[] shares) {}

    /**
     * Clusters some rows. The shares are sorted first and the generator is seeded, so neither the order of the rows nor
     * the run changes the result.
     *
     * @param catches for each species, every row's catch, zero or more
     * @throws InputException if there are fewer different compositions than clusters
     */
    public static TargetingClusters of(List<String> species, List<double[]> catches, int[] rows, int count) {
        double[][] shares = new double[catches.get(0).length][];
        for (int row : rows) {
            double[] caught =
                    catches.stream().mapToDouble(column -> column[row]).toArray();
            double total = Vectors.sum(caught);
            shares[row] = Arrays.stream(caught)
                    .map(amount -> total > 0 ? amount / total : 0)
                    .toArray();
        }
        int[] caught =
                Arrays.stream(rows).filter(row -> Vectors.sum(shares[row]) > 0).toArray();
        List<double[]> centres = centres(
                Arrays.stream(caught)
                        .mapToObj(row -> shares[row])
                        .sorted(Arrays::compare)
                        .toList(),
                count);
        int[] nearest = new int[shares.length];
        Arrays.fill(nearest, -1);
        Arrays.stream(rows).forEach(row -> nearest[row] = centres.size());
        Arrays.stream(caught).forEach(row -> nearest[row] = nearest(centres, shares[row]));
        RowGroups groups = new RowGroups(nearest, centres.size() + 1);
        double[] sets = groups.sum(rows, row -> 1);
        List<double[]> sums = IntStream.range(0, species.size())
                .mapToObj(s -> groups.sum(rows, row -> shares[row][s]))
                .toList();
        List<Cluster> all = IntStream.range(0, groups.count())
                .mapToObj(k -> new Cluster(
                        (k + 1) + "-" + (k < centres.size() ? species.get(main(centres.get(k))) : "none"),
                        (int) sets[k],
                        sums.stream().mapToDouble(sum -> sum[k] / sets[k]).toArray()))
                .toList();
        return new TargetingClusters(
                species,
                all.stream().filter(cluster -> cluster.sets() > 0).toList(),
                TextColumn.of(
                        nearest.length,
                        row -> nearest[row] < 0 ? "" : all.get(nearest[row]).label()));
    }

    /** Returns the centres of the start with the least sum of squares, in their order. */
    private static List<double[]> centres(List<double[]> sorted, int count) {
        List<DoublePoint> points = Arrays.stream(Vectors.evenly(sorted.size(), MOST_POINTS))
                .mapToObj(i -> new DoublePoint(sorted.get(i)))
                .toList();
        long different = points.stream().distinct().count();
        if (different < count) {
            throw new InputException("The sets have only " + different + " different compositions, too few for " + count
                    + " clusters. Ask for fewer, or name more species.");
        }
        KMeansPlusPlusClusterer<DoublePoint> kMeans =
                new KMeansPlusPlusClusterer<>(count, MOST_ROUNDS, new EuclideanDistance(), new Well19937c(1));
        return Stream.generate(() -> kMeans.cluster(points))
                .limit(STARTS)
                .min(Comparator.comparingDouble(TargetingClusters::squares))
                .orElseThrow()
                .stream()
                .map(cluster -> cluster.getCenter().getPoint())
                .sorted(Comparator.comparingInt(TargetingClusters::main)
                        .thenComparingDouble(centre -> -centre[main(centre)]))
                .toList();
    }

    private static double squares(List<CentroidCluster<DoublePoint>> clusters) {
        return clusters.stream()
                .flatMapToDouble(cluster -> cluster.getPoints().stream()
                        .mapToDouble(point -> MathArrays.distance(
                                point.getPoint(), cluster.getCenter().getPoint())))
                .map(distance -> distance * distance)
                .sum();
    }

    private static int main(double[] centre) {
        return IntStream.range(0, centre.length).reduce(0, (a, b) -> centre[b] > centre[a] ? b : a);
    }

    private static int nearest(List<double[]> centres, double[] point) {
        return main(centres.stream()
                .mapToDouble(centre -> -MathArrays.distance(centre, point))
                .toArray());
    }
}
