package org.catchgrid.calibration.fleet;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How near an estimated index is to the truth.
 *
 * @param error the root mean square of log(estimate / truth) about its mean, so the level plays no part
 * @param fallError the estimated fall less the true one, as shares of the start: negative if the fall is understated
 * @param logLevel the mean of log(estimate / truth)
 * @param coverage the share of years in which the 95% interval of the relative index holds the truth
 */
record IndexScore(double error, double fallError, double logLevel, double coverage, boolean converged) {
    /** The overall fall is from the mean of this many years at the start to that of as many at the end. */
    private static final int END_YEARS = 3;

    static IndexScore of(EstimatedIndex index, double[] truth) {
        if (index.estimate().length != truth.length) {
            throw new IllegalArgumentException(
                    "The index has " + index.estimate().length + " years, and the truth has " + truth.length + ".");
        }
        double[] logRatios = IntStream.range(0, truth.length)
                .mapToDouble(t -> Math.log(index.estimate()[t] / truth[t]))
                .toArray();
        double[] relative = EstimatedIndex.relative(truth);
        long covered = IntStream.range(0, truth.length)
                .filter(t -> index.relativeLower()[t] <= relative[t] && relative[t] <= index.relativeUpper()[t])
                .count();
        return new IndexScore(
                Math.sqrt(StatUtils.populationVariance(logRatios)),
                fall(index.estimate()) - fall(truth),
                StatUtils.mean(logRatios),
                (double) covered / truth.length,
                index.converged());
    }

    /** Returns the share of its starting value that a series has lost by its end. */
    static double fall(double[] series) {
        return 1 - StatUtils.mean(series, series.length - END_YEARS, END_YEARS) / StatUtils.mean(series, 0, END_YEARS);
    }
}
