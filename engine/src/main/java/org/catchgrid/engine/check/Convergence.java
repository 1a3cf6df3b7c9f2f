package org.catchgrid.engine.check;

import java.util.Arrays;

/**
 * How well Markov chains agree on one quantity, after Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). Every
 * chain is split in half, so that a drift shows as disagreement. A figure that cannot be estimated is NaN.
 *
 * @param rhat the larger of the rank-normalised R-hats of the draws and of their distances from the median
 * @param bulkSize the effective number of rank-normalised draws
 * @param tailSize the smaller of the effective numbers of draws for the 5% and 95% quantiles
 */
public record Convergence(double rhat, double bulkSize, double tailSize) {
    private static final Convergence UNKNOWN = new Convergence(Double.NaN, Double.NaN, Double.NaN);

    /** Each half of a chain needs two draws to have a variance. */
    private static final int FEWEST_DRAWS = 4;

    /**
     * Diagnoses draws indexed {@code [chain][draw]}, which are not changed. All three figures are NaN if the draws are
     * constant, if any is not finite, or if a chain has fewer than four.
     *
     * @throws IllegalArgumentException if the chains differ in length
     */
    public static Convergence of(double[][] chains) {
        if (Arrays.stream(chains).anyMatch(chain -> chain.length != chains[0].length)) {
            throw new IllegalArgumentException("The chains must be of equal length");
        }
        double[] sorted = Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
        Arrays.sort(sorted);
        int last = sorted.length - 1;
        if (last < 0
                || chains[0].length < FEWEST_DRAWS
                || !Double.isFinite(sorted[0])
                || !Double.isFinite(sorted[last])
                || sorted[0] == sorted[last]) {
            return UNKNOWN;
        }
        double median = sorted[last / 2] / 2 + sorted[(last + 1) / 2] / 2;
        // No draw lies between an interpolated quantile and the draw below it.
        double lower = sorted[(int) (0.05 * last)];
        double upper = sorted[(int) (0.95 * last)];
        SplitChains draws = SplitChains.of(chains);
        SplitChains bulk = draws.normalScores();
        return new Convergence(
                Math.max(
                        bulk.rhat(),
                        draws.map(x -> Math.abs(x - median)).normalScores().rhat()),
                bulk.effectiveSize(),
                Math.min(
                        draws.map(x -> x <= lower ? 1 : 0).effectiveSize(),
                        draws.map(x -> x <= upper ? 1 : 0).effectiveSize()));
    }
}
