package org.catchgrid.engine.sparse;

import java.util.Optional;

/**
 * The matrix product in which a large factorisation spends its time: {@code target[i] -= Σ weight[k] × column[k][i]}.
 * An entry's result does not depend on the range that it is in, or on whether its target is one of a pair.
 */
interface Products {

    /**
     * Until they are compiled, explicit vectors are a hundred times slower. A factorisation of this many operations is
     * long enough to repay that.
     */
    double OPERATIONS_FOR_VECTORS = 2e8;

    /**
     * Returns the quickest kind for a factorisation of so many operations. Explicit vectors need the module
     * {@code jdk.incubator.vector}, which the command line loads.
     */
    static Products forOperations(double operations) {
        return operations < OPERATIONS_FOR_VECTORS
                ? new PlainProducts()
                : vectors().orElseGet(PlainProducts::new);
    }

    /** Returns the kind that uses explicit vectors, if this JVM and its processor have them. */
    static Optional<Products> vectors() {
        try {
            return Optional.of(Class.forName(Products.class.getPackageName() + ".VectorProducts")
                    .asSubclass(Products.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError unsuitable) {
            return Optional.empty();
        }
    }

    /** The columns in {@code [first, end)}, of which the rows in {@code [from, to)} are used. */
    record Block(double[][] columns, int first, int end, int from, int to) {}

    /** Subtracts a combination of a block's columns. The weights are numbered as the columns are. */
    void subtract(Block block, double[] target, double[] weights);

    /** Does the same for two targets, which may share one reading of the columns. */
    default void subtract(Block block, double[] target, double[] weights, double[] other, double[] otherWeights) {
        subtract(block, target, weights);
        subtract(block, other, otherWeights);
    }
}
