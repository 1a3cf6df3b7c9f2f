package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Latent values that are held fixed, or "frozen", as maximum likelihood holds the coefficients. Their rows of the
 * Hessian are replaced by those of the identity matrix, so a Newton step leaves them unchanged.
 */
final class HeldLatentValues {
    private final int[] positions;
    private final int[] diagonal;
    private final int[] entries;

    /** Takes ascending positions; there may be none. */
    HeldLatentValues(int[] positions, SymmetricPattern pattern) {
        this.positions = positions;
        diagonal = Arrays.stream(positions).map(pattern::start).toArray();
        IntPredicate held = i -> Arrays.binarySearch(positions, i) >= 0;
        entries = IntStream.range(0, positions.length == 0 ? 0 : pattern.size())
                .flatMap(j -> IntStream.range(pattern.start(j), pattern.start(j + 1))
                        .filter(entry -> held.test(j) || held.test(pattern.row(entry))))
                .toArray();
    }

    /**
     * Returns a matrix with the given number on the held diagonal, and zero elsewhere in the held rows. It is a copy,
     * unless nothing is held.
     */
    double[] mask(double[] matrix, double onDiagonal) {
        if (positions.length == 0) {
            return matrix;
        }
        double[] masked = matrix.clone();
        Arrays.stream(entries).forEach(entry -> masked[entry] = 0);
        Arrays.stream(diagonal).forEach(entry -> masked[entry] = onDiagonal);
        return masked;
    }

    /** Returns a copy of a vector with zero at the held positions. */
    double[] mask(double[] vector) {
        double[] masked = vector.clone();
        Arrays.stream(positions).forEach(i -> masked[i] = 0);
        return masked;
    }

    /** Returns a vector's entries at the held positions. */
    double[] select(double[] vector) {
        return Vectors.select(vector, positions);
    }
}
