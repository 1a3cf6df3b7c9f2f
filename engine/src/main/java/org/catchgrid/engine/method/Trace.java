package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.catchgrid.engine.check.Convergence;

/**
 * The draws of one quantity.
 *
 * @param draws chain after chain, each in its order
 */
public record Trace(String name, double[] draws) {
    /** Measures how well chains of equal length have mixed. */
    public Convergence convergence(int chains) {
        int length = draws.length / chains;
        return Convergence.of(IntStream.range(0, chains)
                .mapToObj(c -> Arrays.copyOfRange(draws, c * length, (c + 1) * length))
                .toArray(double[][]::new));
    }
}
