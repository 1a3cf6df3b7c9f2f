package org.catchgrid.engine.sparse;

import java.util.Arrays;

/**
 * The constraint that some entries of a vector add up to zero.
 *
 * @param members at least two indices; no index belongs to two constraints of one model
 */
public record SumToZero(int[] members) {
    public SumToZero {
        if (members.length < 2) {
            throw new IllegalArgumentException("A sum-to-zero constraint needs at least two members");
        }
    }

    /** Returns the same constraint on a vector that starts {@code offset} places later. */
    public SumToZero shifted(int offset) {
        return new SumToZero(Arrays.stream(members).map(i -> i + offset).toArray());
    }

    /** Returns the sum of the members' entries. */
    double sum(double[] x) {
        double sum = 0;
        for (int i : members) {
            sum += x[i];
        }
        return sum;
    }
}
