package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;

/**
 * What the records caught. The arrays have one entry for each record, and are not changed.
 *
 * @param effort above zero
 * @param per CPUE is catch per this much effort
 */
public record Catches(double[] amount, double[] effort, double per) {
    public int size() {
        return amount.length;
    }

    /** Returns a record's CPUE. */
    public double cpue(int record) {
        return per * amount[record] / effort[record];
    }

    /** Returns a value for each record. */
    double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, size()).mapToDouble(value).toArray();
    }

    /** Returns the given records. */
    public Catches select(int[] records) {
        return new Catches(Vectors.select(amount, records), Vectors.select(effort, records), per);
    }

    /** Returns {@code Σ log(d cpue / d catch)}, which turns a density of CPUE into a density of catch. */
    double logCpuePerCatch() {
        return Arrays.stream(effort).map(e -> Math.log(per / e)).sum();
    }
}
