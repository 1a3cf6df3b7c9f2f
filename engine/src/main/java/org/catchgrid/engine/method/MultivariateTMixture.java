package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A mixture of Student's t densities, which can follow a curved ridge or a funnel.
 *
 * @param shares add up to 1
 */
record MultivariateTMixture(List<MultivariateT> parts, double[] shares) {
    private static final int MOST_PARTS = 10;
    private static final int DRAWS_PER_PART_AND_DIMENSION = 4;
    private static final int PASSES = 10;
    private static final double WIDENED_SHARE = 0.25;
    private static final double WIDENING = 3;

    /**
     * Fits weighted points by the EM algorithm, with as many components as their effective number supports.
     *
     * @param weights add up to 1
     * @param guess supplies the scale when the weights are too uneven to estimate one
     */
    static MultivariateTMixture fit(
            List<double[]> points, double[] weights, MultivariateT guess, UniformRandomProvider random) {
        double effective = NormalisedWeights.effectiveCount(weights);
        double[] draws = Vectors.times(effective, weights);
        MultivariateT whole = guess.updated(points, draws);
        int count = (int)
                Math.min(MOST_PARTS, Math.ceil(effective / (DRAWS_PER_PART_AND_DIMENSION * points.get(0).length)));
        MultivariateTMixture mixture = new MultivariateTMixture(
                Stream.generate(() -> whole.about(points.get(NormalisedWeights.pick(weights, random.nextDouble()))))
                        .limit(count)
                        .toList(),
                Vectors.filled(count, 1.0 / count));
        for (int pass = 0; pass < PASSES; pass++) {
            mixture = mixture.improved(points, draws, whole.uncorrelated());
        }
        return mixture.withWidenedCopies(points.get(0).length, random);
    }

    /**
     * Adds a copy of each component that is stretched along one coordinate. Where a parameter stops affecting the fit,
     * the posterior's ridge bends to run along that parameter's axis, and the components' own tails would miss it.
     */
    private MultivariateTMixture withWidenedCopies(int dimensions, UniformRandomProvider random) {
        List<MultivariateT> all = new ArrayList<>(parts);
        parts.forEach(part -> all.add(part.stretched(random.nextInt(dimensions), WIDENING)));
        return new MultivariateTMixture(
                all, Vectors.join(Vectors.times(1 - WIDENED_SHARE, shares), Vectors.times(WIDENED_SHARE, shares)));
    }

    private MultivariateTMixture improved(List<double[]> points, double[] draws, MultivariateT whole) {
        double[][] owned = new double[parts.size()][draws.length];
        for (int p = 0; p < draws.length; p++) {
            double[] belonging = NormalisedWeights.ofLogs(logParts(points.get(p)));
            for (int k = 0; k < owned.length; k++) {
                owned[k][p] = draws[p] * belonging[k];
            }
        }
        return new MultivariateTMixture(
                Arrays.stream(owned).map(own -> whole.updated(points, own)).toList(),
                NormalisedWeights.of(
                        Arrays.stream(owned).mapToDouble(Vectors::sum).toArray()));
    }

    double[] draw(UniformRandomProvider random) {
        return parts.get(NormalisedWeights.pick(shares, random.nextDouble())).draw(random);
    }

    double logDensity(double[] point) {
        return NormalisedWeights.logSum(logParts(point));
    }

    private double[] logParts(double[] point) {
        double[] logs = new double[shares.length];
        Arrays.setAll(logs, k -> Math.log(shares[k]) + parts.get(k).logDensity(point));
        return logs;
    }
}
