package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Divides many right-hand sides into batches that each read the factor once, and shares those among threads. */
final class Batches {
    /** Kernels work on this many vectors together, so any other size of batch leaves them partly idle. */
    private static final int UNIT = 2 * Tiles.SIDE;

    /** A larger batch is hardly faster, and takes as much memory as the factor. */
    private static final int MOST_UNITS = 6;

    private Batches() {}

    /** Applies a solve, whose result for a vector must not depend on its batch, with a factor of so many entries. */
    static double[][] map(double[][] vectors, long entries, UnaryOperator<double[][]> solve) {
        int units = (vectors.length + UNIT - 1) / UNIT;
        int lanes = Lanes.count(units, 2.0 * entries * vectors.length);
        int batches = lanes * ((units + lanes * MOST_UNITS - 1) / (lanes * MOST_UNITS));
        double[][] results = new double[vectors.length][];
        Lanes.run(lanes, batches, (lane, batch) -> {
            int from = UNIT * (int) ((long) units * batch / batches);
            int to = Math.min(vectors.length, UNIT * (int) (units * (batch + 1L) / batches));
            System.arraycopy(solve.apply(Arrays.copyOfRange(vectors, from, to)), 0, results, from, to - from);
        });
        return results;
    }
}
