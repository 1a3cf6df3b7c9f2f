package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A few points that stand for the uniform density on a cube: a Latin hypercube in mirrored pairs, whose coordinates are
 * made nearly uncorrelated by the method of Iman and Conover (1982). Each coordinate has one point in each of its equal
 * strata, and the pairs take the error out of the mean of anything that is linear. The first few dozen points of a
 * Sobol sequence have neither the pairs nor so little correlation.
 */
final class MirroredUniforms {
    private static final int ROUNDS = 3;

    private MirroredUniforms() {}

    /**
     * Returns {@code [point][coordinate]}, strictly between 0 and 1.
     *
     * @param points an even number. Only as many coordinates as there are pairs can be uncorrelated
     */
    static List<double[]> of(int points, int dimensions, UniformRandomProvider random) {
        int pairs = points / 2;
        List<double[]> scores = new ArrayList<>();
        for (int k = 0; k < dimensions; k++) {
            double[] magnitudes = IntStream.range(0, pairs)
                    .mapToDouble(i -> Normal.STANDARD.quantile(0.5 + (i + random.nextDouble(0.25, 0.75)) / points))
                    .toArray();
            double[] column = Normals.draw(pairs, random);
            for (int round = 0; round < ROUNDS; round++) {
                for (double[] earlier : scores.subList(Math.max(0, k - pairs + 1), k)) {
                    Vectors.add(column, -Vectors.dot(column, earlier) / Vectors.dot(earlier, earlier), earlier);
                }
                column = ranked(column, magnitudes);
            }
            scores.add(column);
        }
        return IntStream.range(0, points)
                .mapToObj(p -> scores.stream()
                        .mapToDouble(column -> Normal.STANDARD.cdf(p % 2 == 0 ? column[p / 2] : -column[p / 2]))
                        .toArray())
                .toList();
    }

    /** Gives each entry the magnitude of its rank, and keeps its sign. */
    private static double[] ranked(double[] column, double[] magnitudes) {
        List<Integer> order = IntStream.range(0, column.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(column[i])))
                .toList();
        double[] ranked = new double[column.length];
        for (int rank = 0; rank < ranked.length; rank++) {
            ranked[order.get(rank)] = Math.copySign(magnitudes[rank], column[order.get(rank)]);
        }
        return ranked;
    }
}
