package org.catchgrid.engine.sparse;

/**
 * The inner loop of the factor and of its inverse. Every array is read at the same index, which is the form that the
 * JIT compiler turns into vector instructions; that is why each column is an array of its own.
 */
final class DenseKernels {
    private DenseKernels() {}

    /**
     * Sets {@code target[i] -= Σ weights[k] × columns[first + k][i]}, for k below count and i in {@code [from, to)}.
     */
    static void subtractCombination(
            double[] target, int from, int to, double[][] columns, int first, double[] weights, int count) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            subtractFour(target, from, to, columns, first + k, weights, k);
        }
        for (; k < count; k++) {
            double[] a = columns[first + k];
            double weight = weights[k];
            for (int i = from; i < to; i++) {
                target[i] -= weight * a[i];
            }
        }
    }

    private static void subtractFour(
            double[] target, int from, int to, double[][] columns, int first, double[] weights, int k) {
        double[] a = columns[first];
        double[] b = columns[first + 1];
        double[] c = columns[first + 2];
        double[] d = columns[first + 3];
        double wa = weights[k];
        double wb = weights[k + 1];
        double wc = weights[k + 2];
        double wd = weights[k + 3];
        for (int i = from; i < to; i++) {
            target[i] -= (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }
}
