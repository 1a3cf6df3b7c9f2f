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
 */
public record Catches(
        double[] amount, double[] effort, double per, double[] weight, double[] trials, double[] successes) {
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

    /** Returns a record without its catch. */
    public Haul haul(int record) {
        return new Haul(effort[record], per, trials[record], weight[record]);
    }

    /** Returns the set that predictions are for: {@code per} of effort, at the mean weight. */
    public Standard standard() {
        return new Standard(per, Arrays.stream(weight).average().orElse(1));
    }

    /** Returns the given records. */
    public Catches select(int[] records) {
        if (Vectors.areAll(records, size())) {
            return this;
        }
        UnaryOperator<double[]> some = values -> Vectors.select(values, records);
        return new Catches(
                some.apply(amount),
                some.apply(effort),
                per,
                some.apply(weight),
                some.apply(trials),
                some.apply(successes));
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
