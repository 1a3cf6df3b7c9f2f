package org.catchgrid.engine.sparse;

import java.util.Optional;

/**
 * The operations on {@link Tiles} in which a large factorisation spends its time. A row's result depends on no other
 * row, nor on the width of the processor's vectors.
 */
interface TileProducts {
    /**
     * Returns the kind that uses explicit vectors, if this JVM and its processor have them. They need the module
     * {@code jdk.incubator.vector}, which the command line loads.
     */
    static Optional<TileProducts> vectors() {
        try {
            return Optional.of(Class.forName(TileProducts.class.getPackageName() + ".VectorProducts")
                    .asSubclass(TileProducts.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError unsuitable) {
            return Optional.empty();
        }
    }

    /** Has Java compile the kernels in the background, once, so that they are ready when the ordering is. */
    void warmUp();

    /**
     * Sets {@code C -= A Bᵀ} for a {@link Tiles#pair pair} of strips A of {@code depth} columns, and a pair of tiles C.
     * One with no partner is named twice, and changed once.
     */
    void subtract(double[] a, long strips, double[] b, int b0, int depth, double[] c, long tiles);

    /** Divides a tile from the right by a triangle. */
    void divide(double[] x, int at, TileTriangle triangle);

    /** Sets {@code y -= A x}, for a strip A of {@code depth} columns, which must be whole tiles. */
    void subtractProduct(double[] a, int at, int depth, double[] x, int from, double[] y, int to);

    /**
     * Adds each row of a strip, times its own entry of x, to that row of a strip of sums. The columns of the sums then
     * add up to {@code Aᵀ x}.
     */
    void addWeightedRows(double[] a, int at, int depth, double[] x, int from, double[] sums);
}
