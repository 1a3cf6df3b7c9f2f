package org.catchgrid.engine.sparse;

/** Small dense loops, and the sizes of the blocks in which the factor and its inverse are worked. */
final class DenseKernels {
    /** This many source columns stay in the second-level cache while a group of targets passes over them. */
    static final int DEPTH = 32;

    /** How many targets share one reading of the sources. */
    static final int GROUP = 32;

    private static final double SMALLEST_RELATIVE_PIVOT = 1e-14;

    private DenseKernels() {}

    /** A pivot no larger than this, beside its original diagonal entry, is rounding noise: the matrix is singular. */
    static double pivotFloor(double diagonal) {
        return SMALLEST_RELATIVE_PIVOT * Math.abs(diagonal);
    }

    /** Returns how many groups it takes to cover a number of columns. */
    static int groups(int columns) {
        return (columns + GROUP - 1) / GROUP;
    }

    static void subtractMultiple(double[] target, int from, int to, double[] source, double weight) {
        for (int i = from; i < to; i++) {
            target[i] -= weight * source[i];
        }
    }

    static void scale(double[] target, int count, double factor) {
        for (int i = 0; i < count; i++) {
            target[i] *= factor;
        }
    }

    /** Returns the inner product of the first entries, in four sums so that no addition waits for the one before. */
    static double dot(double[] x, double[] y, int count) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < count; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }
}
