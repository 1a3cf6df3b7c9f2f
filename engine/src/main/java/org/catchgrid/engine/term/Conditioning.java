package org.catchgrid.engine.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ListSampler;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Vecchia's approximation: each point in turn is conditioned on its nearest predecessors. A scattered order is much
 * more accurate than a sweep (Guinness, 2018), so the points are shuffled, in a way that depends only on where they
 * are.
 *
 * @param points all of them, in three dimensions
 * @param order the points that are conditioned, in turn
 * @param parents for each of those, in the same order, its predecessors
 */
record Conditioning(List<double[]> points, int[] order, int[][] parents) {
    /**
     * A point this near a predecessor is never used as a parent, since two parents at almost one place would make a
     * singular system.
     */
    private static final double SAME_PLACE = 1e-4;

    /**
     * One point's distribution given its parents, for a process of variance 1.
     *
     * @param weights of the parents in its mean
     */
    record Regression(double[] weights, double variance) {}

    /** Conditions the points from {@code first} on. Those before it are known, and can be parents of any. */
    static Conditioning of(List<double[]> points, int first, int neighbours) {
        NearestPoints tree = new NearestPoints(points);
        Arrays.stream(scattered(points, 0, first)).forEach(tree::add);
        int[] order = scattered(points, first, points.size());
        int[][] parents = new int[order.length][];
        for (int i = 0; i < order.length; i++) {
            double[] place = points.get(order[i]);
            parents[i] = tree.nearest(place, neighbours);
            if (parents[i].length == 0 || NearestPoints.distance(place, points.get(parents[i][0])) > SAME_PLACE) {
                tree.add(order[i]);
            }
        }
        return new Conditioning(points, order, parents);
    }

    private static int[] scattered(List<double[]> points, int from, int to) {
        List<Integer> order = new ArrayList<>(IntStream.range(from, to)
                .boxed()
                .sorted(Comparator.comparing(points::get, Arrays::compare))
                .toList());
        ListSampler.shuffle(new Seed(0).generator(), order);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /**
     * Regresses the {@code i}th point on its parents, under the correlation {@code exp(-2 distance / range)}.
     *
     * @return the regression and, if asked for, its derivative with respect to the range
     */
    List<Regression> regress(int i, double range, boolean withSlope) {
        int m = parents[i].length;
        double[][] decay = new double[m + 1][];
        double[][] correlation = new double[m + 1][];
        for (int a = 0; a <= m; a++) {
            decay[a] = new double[a + 1];
            correlation[a] = new double[a + 1];
            double[] place = points.get(a < m ? parents[i][a] : order[i]);
            for (int b = 0; b < a; b++) {
                decay[a][b] = 2 * NearestPoints.distance(place, points.get(parents[i][b])) / range;
                correlation[a][b] = Math.exp(-decay[a][b]);
            }
            correlation[a][a] = 1;
        }
        double[][] root = cholesky(correlation, m);
        double[] weights = solve(root, correlation[m]);
        Regression regression = new Regression(weights, Math.max(0, 1 - Vectors.dot(weights, correlation[m])));
        if (!withSlope) {
            return List.of(regression);
        }
        // With c the correlations to the parents and C those among them:
        // db = C⁻¹(dc - dC b), and dv = -bᵀdc - bᵀ(dc - dC b).
        double[] direct = IntStream.range(0, m)
                .mapToDouble(a -> correlation[m][a] * decay[m][a] / range)
                .toArray();
        double[] rest = direct.clone();
        for (int a = 0; a < m; a++) {
            for (int b = 0; b < a; b++) {
                double change = correlation[a][b] * decay[a][b] / range;
                rest[a] -= change * weights[b];
                rest[b] -= change * weights[a];
            }
        }
        return List.of(
                regression,
                new Regression(solve(root, rest), -Vectors.dot(weights, direct) - Vectors.dot(weights, rest)));
    }

    /**
     * Factorises without a library: there are millions of these systems, of a few rows each, so its overhead would
     * dominate.
     */
    private static double[][] cholesky(double[][] lower, int size) {
        double[][] root = new double[size][];
        for (int a = 0; a < size; a++) {
            root[a] = lower[a].clone();
            for (int b = 0; b <= a; b++) {
                double sum = root[a][b];
                for (int k = 0; k < b; k++) {
                    sum -= root[a][k] * root[b][k];
                }
                root[a][b] = b < a ? sum / root[b][b] : Math.sqrt(sum);
            }
        }
        return root;
    }

    private static double[] solve(double[][] root, double[] right) {
        double[] x = Arrays.copyOf(right, root.length);
        for (int a = 0; a < x.length; a++) {
            for (int k = 0; k < a; k++) {
                x[a] -= root[a][k] * x[k];
            }
            x[a] /= root[a][a];
        }
        for (int a = x.length - 1; a >= 0; a--) {
            x[a] /= root[a][a];
            for (int k = 0; k < a; k++) {
                x[k] -= root[a][k] * x[a];
            }
        }
        return x;
    }
}
