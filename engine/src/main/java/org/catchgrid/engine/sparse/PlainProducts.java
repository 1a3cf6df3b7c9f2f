package org.catchgrid.engine.sparse;

/**
 * The matrix product of a factor by columns: {@code target[i] -= Σ weight[k] × column[k][i]}. An entry's result does
 * not depend on the range that it is in.
 *
 * <p>Every array is read at the same index, which is the form that the JIT compiler turns into vector instructions;
 * that is why each column is an array of its own. One target and four sources is the largest loop that Java 17
 * vectorises: six sources, or two targets, run at a third to half the speed.
 */
final class PlainProducts {
    private PlainProducts() {}

    /** The columns in {@code [first, end)}, of which the rows in {@code [from, to)} are used. */
    record Block(double[][] columns, int first, int end, int from, int to) {}

    /** Subtracts a combination of a block's columns. The weights are numbered as the columns are. */
    static void subtract(Block block, double[] target, double[] weights) {
        int k = block.first();
        for (; k + 4 <= block.end(); k += 4) {
            subtractFour(target, block.from(), block.to(), block.columns(), weights, k);
        }
        for (; k < block.end(); k++) {
            DenseKernels.subtractMultiple(target, block.from(), block.to(), block.columns()[k], weights[k]);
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
}
