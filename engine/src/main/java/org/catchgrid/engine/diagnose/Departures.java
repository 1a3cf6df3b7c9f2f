package org.catchgrid.engine.diagnose;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.catchgrid.engine.prior.Normal;

/**
 * How far some records lie above the rest, on a predictor's scale, within each of several groups such as years or
 * regions. Whatever the fit has wrong for both in a group cancels. The fit has been pulled toward both, so a real
 * difference is understated and the tests are conservative.
 *
 * @param difference for each group; NaN unless both have told something there
 * @param variance of each difference
 */
public record Departures(double[] difference, double[] variance) {
    /** The information of a Poisson count that is expected to be 1. */
    private static final double LEAST_INFORMATION = 1;

    /**
     * A straight line through the differences. All is NaN if fewer than two groups have one.
     *
     * @param slope from each group to the next
     * @param change from the first group that has a difference to the last
     * @param p of so steep a slope, if the differences are all the same
     */
    public record Trend(double slope, double se, double change, double p) {}

    /**
     * How unlike the differences are. All is NaN if fewer than two groups have one.
     *
     * @param sd between the groups, beyond chance (DerSimonian and Laird's estimate)
     * @param p of Cochran's Q, if the differences are all the same
     */
    public record Heterogeneity(double sd, double p) {}

    /**
     * Compares some records with the rest.
     *
     * @param groupOf each record's group
     */
    public static Departures of(List<RecordScores> all, IntPredicate chosen, int[] groupOf, int groups) {
        Sums own = new Sums(all, chosen, groupOf, groups);
        Sums rest = new Sums(all, chosen.negate(), groupOf, groups);
        return new Departures(
                IntStream.range(0, groups)
                        .mapToDouble(g -> own.shift(g) - rest.shift(g))
                        .toArray(),
                IntStream.range(0, groups)
                        .mapToDouble(g -> own.variance(g) + rest.variance(g))
                        .toArray());
    }

    private int[] known() {
        return IntStream.range(0, difference.length)
                .filter(g -> Double.isFinite(difference[g] + variance[g]))
                .toArray();
    }

    /** Returns {@code Σ value / variance} over the groups that have a difference. */
    private double weighted(IntToDoubleFunction value) {
        return Arrays.stream(known())
                .mapToDouble(g -> value.applyAsDouble(g) / variance[g])
                .sum();
    }

    private double mean(IntToDoubleFunction value) {
        return weighted(value) / weighted(g -> 1);
    }

    /** Returns the differences less their weighted mean. */
    public double[] centred() {
        double mean = mean(g -> difference[g]);
        return Arrays.stream(difference).map(value -> value - mean).toArray();
    }

    /** Fits the line by weighted least squares, for groups that are in order and evenly spaced. */
    public Trend trend() {
        int[] known = known();
        if (known.length < 2) {
            return new Trend(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        double centre = mean(g -> g);
        double squares = weighted(g -> (g - centre) * (g - centre));
        double slope = weighted(g -> (g - centre) * difference[g]) / squares;
        double se = 1 / Math.sqrt(squares);
        return new Trend(
                slope,
                se,
                slope * (known[known.length - 1] - known[0]),
                2 * Normal.STANDARD.cdf(-Math.abs(slope) / se));
    }

    public Heterogeneity heterogeneity() {
        int freedom = known().length - 1;
        if (freedom < 1) {
            return new Heterogeneity(Double.NaN, Double.NaN);
        }
        double[] centred = centred();
        double q = weighted(g -> centred[g] * centred[g]);
        double scale = weighted(g -> 1) - mean(g -> 1 / variance[g]);
        return new Heterogeneity(
                Math.sqrt(Math.max(0, q - freedom) / scale), Gamma.regularizedGammaQ(freedom / 2.0, q / 2));
    }

    /** Returns the group whose difference is the most standard errors from their mean, if any has one. */
    public Optional<Integer> furthest() {
        double[] centred = centred();
        return Arrays.stream(known())
                .boxed()
                .max(Comparator.comparingDouble(g -> centred[g] * centred[g] / variance[g]));
    }

    /** The scores of some records, added up in each group. */
    private static final class Sums {
        private final double[] score;
        private final double[] square;
        private final double[] information;

        Sums(List<RecordScores> all, IntPredicate chosen, int[] groupOf, int groups) {
            score = new double[groups];
            square = new double[groups];
            information = new double[groups];
            for (RecordScores own : all) {
                for (int row = 0; row < own.records().length; row++) {
                    if (chosen.test(own.records()[row])) {
                        int group = groupOf[own.records()[row]];
                        score[group] += own.score()[row];
                        square[group] += own.square()[row];
                        information[group] += own.information()[row];
                    }
                }
            }
        }

        double shift(int group) {
            return information[group] >= LEAST_INFORMATION ? score[group] / information[group] : Double.NaN;
        }

        /**
         * The squares allow for more scatter than the family has, and the information for a run of zeros, whose squares
         * are tiny.
         */
        double variance(int group) {
            return Math.max(square[group], information[group]) / (information[group] * information[group]);
        }
    }
}
