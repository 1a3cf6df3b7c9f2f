package org.catchgrid.engine.predict;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.internal.ArrayMath;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Gathers one block's part of the maps of some multiples of a prediction. With level l and a factor F in each draw, a
 * map's mean is that of {@code F × CPUE}, and its variance is {@code Var l + Var log F + 2 Cov(l, log F)}.
 */
final class SurfaceBlock {
    /**
     * The weights of the draws in one map.
     *
     * @param ofCpue in its mean CPUE
     * @param ofLevel in {@code 2 Cov(l, log F)}; empty if F is 1
     * @param variance of {@code log F}
     */
    record Multiple(double[] ofCpue, double[] ofLevel, double variance) {
        static Multiple of(double[] factors) {
            int draws = factors.length;
            double[] logs = Arrays.stream(factors).map(Math::log).toArray();
            double[] centred = Vectors.plus(logs, -Vectors.sum(logs) / draws, Vectors.filled(draws, 1));
            double variance = Vectors.dot(centred, centred) / (draws - 1);
            return new Multiple(
                    Vectors.times(1.0 / draws, factors),
                    variance == 0 ? new double[0] : Vectors.times(2.0 / (draws - 1), centred),
                    variance);
        }
    }

    private final DrawEvaluator evaluator;
    private final List<Multiple> multiples;
    private final RunningVariance level;
    private final SpatialEffect effect;
    private final double[][] means;
    private final double[][] covariances;

    SurfaceBlock(DrawEvaluator evaluator, List<Multiple> multiples) {
        this.evaluator = evaluator;
        this.multiples = multiples;
        int points = evaluator.cpue().length;
        level = new RunningVariance(points);
        effect = new SpatialEffect(evaluator);
        means = new double[multiples.size()][points];
        covariances = multiples.stream()
                .map(multiple -> new double[multiple.ofLevel.length == 0 ? 0 : points])
                .toArray(double[][]::new);
    }

    /** Takes the draw that the evaluator is at. */
    void see(double[] scratch) {
        level.add(evaluator.level());
        effect.add(scratch);
    }

    /** Takes the CPUE and the levels of a number of draws, of which {@link #see} has been shown each. */
    void add(int first, int count, double[][] cpue, double[][] levels) {
        for (int k = 0; k < means.length; k++) {
            ArrayMath.addCombination(means[k], cpue, count, multiples.get(k).ofCpue, first);
            if (covariances[k].length > 0) {
                ArrayMath.addCombination(covariances[k], levels, count, multiples.get(k).ofLevel, first);
            }
        }
    }

    /** Writes one map's mean and variance into whole arrays, in which the block starts at a point. */
    void write(int k, int from, double[] mean, double[] variance) {
        System.arraycopy(means[k], 0, mean, from, means[k].length);
        double[] own = level.variance();
        for (int i = 0; i < own.length; i++) {
            double covariance = covariances[k].length == 0 ? 0 : covariances[k][i];
            variance[from + i] = Math.max(0, own[i] + covariance + multiples.get(k).variance);
        }
    }

    /** Returns the sum over the draws of how much of each point's level is due to the spatial terms. */
    double[] effectSums() {
        return effect.sums();
    }
}
