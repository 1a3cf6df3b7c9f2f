package org.catchgrid.engine.sparse;

/**
 * The inner loops of the factor and of its inverse. Every array is read at the same index, which is the form that the
 * JIT compiler turns into vector instructions; that is why each column is an array of its own. One target and four
 * sources is the largest loop that Java 17 vectorises: six sources, or two targets, run at a third to half the speed.
 */
final class DenseKernels {
    /** This many source columns stay in the second-level cache while a group of targets passes over them. */
    static final int DEPTH = 32;

    /** How many targets share one reading of the sources. */
    static final int GROUP = 32;

    private DenseKernels() {}

    /** Returns how many groups it takes to cover a number of columns. */
    static int groups(int columns) {
        return (columns + GROUP - 1) / GROUP;
    }

    /** Sets {@code target[i] -= Σ columns[k][last] × columns[k][i]}, for k in {@code [first, end)} and i up to last. */
    static void subtractProducts(double[] target, int last, double[][] columns, int first, int end) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            subtractFourProducts(target, last + 1, columns, k);
        }
        for (; k < end; k++) {
            subtractMultiple(target, 0, last + 1, columns[k], columns[k][last]);
        }
    }

    private static void subtractFourProducts(double[] target, int count, double[][] columns, int k) {
        double[] a = columns[k];
        double[] b = columns[k + 1];
        double[] c = columns[k + 2];
        double[] d = columns[k + 3];
        double wa = a[count - 1];
        double wb = b[count - 1];
        double wc = c[count - 1];
        double wd = d[count - 1];
        for (int i = 0; i < count; i++) {
            target[i] -= (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    /**
     * Sets {@code target[i] -= Σ weights[k] × columns[k][i]}, for k in {@code [first, end)} and i in {@code [from,
     * to)}.
     */
    static void subtractCombination(
            double[] target, int from, int to, double[][] columns, double[] weights, int first, int end) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            subtractFour(target, from, to, columns, weights, k);
        }
        for (; k < end; k++) {
            subtractMultiple(target, from, to, columns[k], weights[k]);
        }
    }

    private static void subtractFour(double[] target, int from, int to, double[][] columns, double[] weights, int k) {
        double[] a = columns[k];
        double[] b = columns[k + 1];
        double[] c = columns[k + 2];
        double[] d = columns[k + 3];
        double wa = weights[k];
        double wb = weights[k + 1];
        double wc = weights[k + 2];
        double wd = weights[k + 3];
        for (int i = from; i < to; i++) {
            target[i] -= (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    private static void subtractMultiple(double[] target, int from, int to, double[] source, double weight) {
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
