package org.catchgrid.engine.stock;

import org.catchgrid.engine.sparse.Vectors;

/**
 * For one set of parameters, turns standard normals into {@code a = log q} and a path of {@code x = log P} that are
 * nearly a draw from their posterior. The parameters can then be moved with the normals held, whether it is the process
 * or the index that has the smaller error.
 *
 * <p>The dynamics are linearised about a reference path. A backward information filter then gives the minus log
 * likelihood of the index from each year on, as a quadratic in that year's {@code x} and in {@code a}. Going forward,
 * each year's process error is drawn from its prior times that likelihood, under the true dynamics. The weight of a
 * path is exact, so a poor linearisation costs only efficiency.
 */
final class GuidedPaths {
    /** How often the reference is replaced by the path that it guides, each a Gauss-Newton step. */
    private static final int REFINEMENTS = 2;

    /** A reference path keeps at least this share of itself each year, so that it never collapses. */
    private static final double LEAST_SURVIVING = 0.3;

    /** The first reference ignores the index, and stays above this depletion. */
    private static final double LEAST_AT_FIRST = 0.15;

    private final double[] catches;
    private final double[] logIndex;
    private final Schaefer stock;
    private final double power;
    private final double processSd;
    private final double observationSd;

    /** For each year, the minus log likelihood has the slope {@code xx x + xa a - linear} in {@code x}. */
    private final double[] xx;

    private final double[] xa;
    private final double[] linear;
    private double meanOfA;
    private double precisionOfA;

    /**
     * A stock's history, with its posterior density over the density of the normals that gave it.
     *
     * @param logWeight minus infinity if the stock cannot yield the catches
     */
    record Weighted(StockHistory history, double logWeight) {}

    /** Takes the log of the index, with NaN in its gaps. */
    GuidedPaths(
            double[] catches, double[] logIndex, Schaefer stock, double power, double processSd, double observationSd) {
        this.catches = catches;
        this.logIndex = logIndex;
        this.stock = stock;
        this.power = power;
        this.processSd = processSd;
        this.observationSd = observationSd;
        xx = new double[catches.length];
        xa = new double[catches.length];
        linear = new double[catches.length];
        // Without process error the first reference is the only path there is.
        filterBackward(reference(processSd > 0 ? LEAST_AT_FIRST : 0));
        for (int step = 0; processSd > 0 && step < REFINEMENTS; step++) {
            filterBackward(reference(0));
        }
    }

    /** Where the dynamics are taken as a line: {@code x[t+1] = intercept[t] + slope[t] x[t]}. */
    private record Tangents(double[] intercept, double[] slope) {}

    /** Follows the likeliest process errors, as far as the last filter knows them. */
    private Tangents reference(double floor) {
        Tangents tangents = new Tangents(new double[catches.length], new double[catches.length]);
        double x = 0;
        double share = 1;
        for (int t = 0; t + 1 < catches.length; t++) {
            double next = stock.next(share, catches[t]);
            double kept = Math.max(next, processSd > 0 ? Math.max(floor, LEAST_SURVIVING * share) : Double.MIN_NORMAL);
            double expected = Math.log(kept);
            tangents.slope[t] = kept > next ? 1 : share * (1 + 2 * stock.h() * (1 - 2 * share)) / next;
            tangents.intercept[t] = expected - tangents.slope[t] * x;
            x = expected + processSd * pull(t + 1, expected, meanOfA);
            share = Math.exp(x);
        }
        return tangents;
    }

    /** Returns the variance of a year's {@code u}, given the year before and the index. */
    private double variance(int year) {
        return 1 / (1 + processSd * processSd * xx[year]);
    }

    /** Returns the mean of a year's {@code u}, given where the dynamics alone would put {@code x}. */
    private double pull(int year, double expected, double a) {
        return -processSd * variance(year) * (xx[year] * expected + xa[year] * a - linear[year]);
    }

    private void filterBackward(Tangents tangents) {
        double precision = 1 / (observationSd * observationSd);
        double aa = 0;
        double linearInA = 0;
        int last = catches.length - 1;
        for (int t = last; t >= 0; t--) {
            if (t == last) {
                xx[t] = 0;
                xa[t] = 0;
                linear[t] = 0;
            } else {
                // Integrates out the next year's process error, and puts the tangent in place of its expected x.
                double shrink = variance(t + 1);
                double slope = tangents.slope[t];
                double cross = shrink * xa[t + 1];
                aa -= processSd * processSd * cross * xa[t + 1];
                linearInA -= cross * (processSd * processSd * linear[t + 1] + tangents.intercept[t]);
                xx[t] = slope * slope * shrink * xx[t + 1];
                xa[t] = slope * cross;
                linear[t] = slope * shrink * (linear[t + 1] - xx[t + 1] * tangents.intercept[t]);
            }
            if (!Double.isNaN(logIndex[t])) {
                xx[t] += precision * power * power;
                xa[t] += precision * power;
                linear[t] += precision * power * logIndex[t];
                aa += precision;
                linearInA += precision * logIndex[t];
            }
        }
        // The first year has x = 0, and the prior for a is flat.
        precisionOfA = aa;
        meanOfA = linearInA / aa;
    }

    /** Takes a normal for each year. The first year has no process error, so its normal gives {@code a}. */
    Weighted path(double[] normals) {
        double a = meanOfA + normals[0] / Math.sqrt(precisionOfA);
        double[] depletion = new double[catches.length];
        StockHistory history = new StockHistory(stock, power, processSd, observationSd, Math.exp(a), depletion);
        double logObservationSd = Math.log(observationSd);
        double logWeight = (Vectors.dot(normals, normals) - Math.log(precisionOfA)) / 2;
        double next = 1;
        for (int t = 0; t < catches.length && next > 0; t++) {
            double x = Math.log(next);
            if (t > 0) {
                double u = pull(t, x, a) + Math.sqrt(variance(t)) * normals[t];
                logWeight += (Math.log(variance(t)) - u * u) / 2;
                x += processSd * u;
            }
            if (!Double.isNaN(logIndex[t])) {
                double error = (logIndex[t] - a - power * x) / observationSd;
                logWeight -= error * error / 2 + logObservationSd;
            }
            depletion[t] = Math.exp(x);
            next = stock.next(depletion[t], catches[t]);
        }
        return new Weighted(history, next > 0 && Double.isFinite(logWeight) ? logWeight : Double.NEGATIVE_INFINITY);
    }
}
