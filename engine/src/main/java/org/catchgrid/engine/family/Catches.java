package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;

/**
 * What the records caught. The arrays have one entry for each record, and are not changed.
 *
 * @param effort above zero
 * @param per CPUE is catch per this much effort
 * @param weight above zero; as in a GLM, a record of weight {@code w} tells as much as {@code w} ordinary ones
 * @param trials how many sets or hooks a record pools; 1 for a single one
 * @param successes how many of those caught anything
 * @param upper the most that it would have caught had its gear not filled up, which may be infinite; its amount, unless
 *     it is censored
 */
public record Catches(
        double[] amount,
        double[] effort,
        double per,
        double[] weight,
        double[] trials,
        double[] successes,
        double[] upper) {
    /** Makes records of which none is censored. */
    public Catches(double[] amount, double[] effort, double per, double[] weight, double[] trials, double[] successes) {
        this(amount, effort, per, weight, trials, successes, amount);
    }

    /** Makes records that are each one set, of weight 1. */
    public Catches(double[] amount, double[] effort, double per) {
        this(
                amount,
                effort,
                per,
                Vectors.filled(amount.length, 1),
                Vectors.filled(amount.length, 1),
                Arrays.stream(amount).map(a -> a > 0 ? 1 : 0).toArray());
    }

    public int size() {
        return amount.length;
    }

    /** Returns a record's CPUE. */
    public double cpue(int record) {
        return per * amount[record] / effort[record];
    }

    /** Returns these records with other upper bounds. */
    public Catches withUpper(double[] bounds) {
        return new Catches(amount, effort, per, weight, trials, successes, bounds);
    }

    /** Tells whether a record's catch is only a lower bound. */
    public boolean censored(int record) {
        return upper[record] > amount[record];
    }

    /** Returns how many records are censored. */
    public int censoredCount() {
        return (int) IntStream.range(0, size()).filter(this::censored).count();
    }

    /** Returns a record without its catch. */
    public Haul haul(int record) {
        double room = censored(record) ? amount[record] : Double.POSITIVE_INFINITY;
        return new Haul(effort[record], per, trials[record], weight[record], room);
    }

    /** Returns the set that predictions are for: one of the mean weight and the mean effort. */
    public Standard standard() {
        return new Standard(
                per,
                Arrays.stream(weight).average().orElse(1),
                Arrays.stream(effort).average().orElse(per));
    }

    /** Returns the given records. */
    public Catches select(int[] records) {
        if (Vectors.areAll(records, size())) {
            return this;
        }
        UnaryOperator<double[]> some = values -> Vectors.select(values, records);
        double[] caught = some.apply(amount);
        double[] bounds = some.apply(upper);
        // Where nothing is censored one array serves for both, which saves memory with millions of records.
        return new Catches(
                caught,
                some.apply(effort),
                per,
                some.apply(weight),
                some.apply(trials),
                some.apply(successes),
                Arrays.equals(bounds, caught) ? caught : bounds);
    }

    /** Returns a value for each record. */
    double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, size()).mapToDouble(value).toArray();
    }

    /** Returns {@code Σ log(d cpue / d catch)}, which turns a density of CPUE into a density of catch. */
    double logCpuePerCatch() {
        return Arrays.stream(effort).map(e -> Math.log(per / e)).sum();
    }
}
