package org.catchgrid.engine.predict;

import org.catchgrid.engine.sparse.Vectors;

/**
 * The variance of a value at each point, by Welford's update, which loses no digits when the variance is small beside
 * the mean. One thread owns it.
 */
public final class RunningVariance {
    private final double[] mean;
    private final double[] squares;
    private int count;

    public RunningVariance(int points) {
        mean = new double[points];
        squares = new double[points];
    }

    /** Takes one more value at each point. */
    public void add(double[] values) {
        update(values, mean, squares, 1.0 / ++count);
    }

    private static void update(double[] values, double[] mean, double[] squares, double share) {
        double others = 1 - share;
        for (int i = 0; i < values.length; i++) {
            double change = values[i] - mean[i];
            mean[i] += change * share;
            squares[i] += change * change * others;
        }
    }

    /** Returns each point's sample variance. */
    public double[] variance() {
        return Vectors.times(1.0 / (count - 1), squares);
    }
}
