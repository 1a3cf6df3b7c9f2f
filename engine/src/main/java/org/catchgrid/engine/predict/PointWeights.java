package org.catchgrid.engine.predict;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.catchgrid.engine.internal.ArrayMath;
import org.catchgrid.engine.sparse.Vectors;

/** A weight for each prediction point, laid out for sums over blocks of them. Immutable. */
public final class PointWeights {
    /** A block in which fewer than one weight in this many is not zero keeps only those. */
    private static final int SPARSE = 4;

    /** @param points those that have the weights, counted from the block's start; empty if all do */
    private record Block(double[] weights, int[] points) {}

    private final Block[] blocks;
    private final double total;

    /** Takes the weight of each of a number of points. */
    public PointWeights(int count, IntToDoubleFunction weight) {
        blocks = new Block[(count + ArrayMath.BLOCK - 1) / ArrayMath.BLOCK];
        double sum = 0;
        for (int b = 0; b < blocks.length; b++) {
            int from = b * ArrayMath.BLOCK;
            double[] weights = new double[Math.min(ArrayMath.BLOCK, count - from)];
            int[] used = new int[weights.length];
            int found = 0;
            for (int i = 0; i < weights.length; i++) {
                weights[i] = weight.applyAsDouble(from + i);
                used[found] = i;
                found += weights[i] == 0 ? 0 : 1;
            }
            sum += Vectors.sum(weights);
            int[] points = Arrays.copyOf(used, found * SPARSE < weights.length ? found : 0);
            blocks[b] = new Block(found == points.length ? Vectors.select(weights, points) : weights, points);
        }
        total = sum;
    }

    /** Takes each point's weight. */
    public PointWeights(double[] weights) {
        this(weights.length, point -> weights[point]);
    }

    /** Returns the sum of the weights. */
    public double total() {
        return total;
    }

    /** Returns {@code Σ weight × value} over some whole blocks, which start at a point. */
    double sum(int from, double[] values, double[] scratch) {
        double sum = 0;
        for (int at = 0; at < values.length; at += ArrayMath.BLOCK) {
            Block block = blocks[(from + at) / ArrayMath.BLOCK];
            if (block.points.length > 0) {
                sum += scattered(block, values, at);
            } else if (values.length == ArrayMath.BLOCK && block.weights.length > 0) {
                sum += ArrayMath.dot(block.weights, values, scratch);
            } else {
                sum += inOrder(block.weights, values, at);
            }
        }
        return sum;
    }

    private static double scattered(Block block, double[] values, int at) {
        double sum = 0;
        for (int k = 0; k < block.points.length; k++) {
            sum += block.weights[k] * values[at + block.points[k]];
        }
        return sum;
    }

    private static double inOrder(double[] weights, double[] values, int at) {
        double sum = 0;
        int i = 0;
        for (; i + 3 < weights.length; i += 4) {
            sum += (weights[i] * values[at + i] + weights[i + 1] * values[at + i + 1])
                    + (weights[i + 2] * values[at + i + 2] + weights[i + 3] * values[at + i + 3]);
        }
        for (; i < weights.length; i++) {
            sum += weights[i] * values[at + i];
        }
        return sum;
    }
}
