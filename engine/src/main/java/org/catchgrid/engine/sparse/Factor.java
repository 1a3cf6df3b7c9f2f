package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * A factorisation {@code M = R Rᵀ} of positive definite matrices that share one pattern. It is a workspace: one thread
 * owns it, and each {@link #factorise} replaces the last. Between those, any threads may solve with it.
 */
public interface Factor {
    /**
     * Factorises the matrix with the given values, one for each entry of the pattern.
     *
     * @return empty on success; otherwise the index of a row at which the matrix was found not to be positive definite,
     *     and the factor is unusable until a later success
     */
    OptionalInt factorise(double[] values);

    /** Returns {@code log det M}. */
    double logDeterminant();

    /** Returns {@code R⁻¹ b}. */
    double[] forward(double[] b);

    /** Returns {@code R⁻ᵀ z}, which is a draw from {@code N(0, M⁻¹)} if {@code z} is standard normal. */
    double[] backward(double[] z);

    /** Returns {@code M⁻¹ b}. */
    default double[] solve(double[] b) {
        return backward(forward(b));
    }

    /** Returns {@code R⁻ᵀ z} for each of many vectors. No result depends on the other vectors, or on the threads. */
    default double[][] backward(double[][] z) {
        return Arrays.stream(z).map(this::backward).toArray(double[][]::new);
    }

    /** Returns {@code M⁻¹ b} for each of many vectors. No result depends on the other vectors, or on the threads. */
    default double[][] solve(double[][] b) {
        return Arrays.stream(b).map(this::solve).toArray(double[][]::new);
    }

    /** Returns the values of {@code M⁻¹} at the entries of the pattern. */
    double[] selectedInverse();
}
