package org.catchgrid.engine.sparse;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * The symbolic part of a sparse Cholesky factorisation: the ordering, and the shape of L. Threads may share one plan,
 * and each take their own {@link #newFactor() factor}.
 *
 * <p>A large factor is stored as tiles where Java offers explicit vectors, and any other by columns. The order is the
 * same either way, so the two make the same draws from the same noise, to rounding.
 */
public final class CholeskyPlan {
    /** Explicit vectors take a while to compile, which the factorisations of a fit repay if each is this large. */
    private static final double OPERATIONS_FOR_TILES = 3e7;

    /** This is about the usual height of a column. Shorter ones, such as a CAR field has, would not fill tiles. */
    private static final double LEAST_OPERATIONS_PER_ENTRY = 80;

    /** Tiles that would store more than this many numbers for each entry of L are mostly zeros. */
    private static final double MOST_STORED_PER_ENTRY = 2.5;

    private final long entries;
    private final double operations;
    private final Supplier<Factor> factors;

    /** Orders and analyses a pattern. */
    public CholeskyPlan(SymmetricPattern pattern) {
        this(pattern, TileProducts::vectors);
    }

    CholeskyPlan(SymmetricPattern pattern, Supplier<Optional<TileProducts>> vectors) {
        int[][] neighbours = pattern.neighbours();
        Ordering byDegree = Ordering.byMinimumDegree(neighbours);
        Optional<TileProducts> products = suitsTiles(byDegree) ? vectors.get() : Optional.empty();
        products.ifPresent(TileProducts::warmUp);
        Ordering ordering = byDegree.orDissection(neighbours);
        entries = ordering.entries();
        operations = ordering.operations();
        Optional<TileLayout> layout = tiles(neighbours, ordering);
        if (layout.isPresent() && products.isPresent()) {
            TilePlan plan = new TilePlan(pattern, layout.get(), products.get());
            factors = () -> new TiledCholesky(plan);
        } else {
            ColumnPlan plan = new ColumnPlan(
                    pattern,
                    layout.map(tiles -> Ordering.exactly(neighbours, tiles.order))
                            .orElse(ordering));
            factors = () -> new SupernodalCholesky(plan);
        }
    }

    private static boolean suitsTiles(Ordering ordering) {
        return ordering.operations()
                >= Math.max(OPERATIONS_FOR_TILES, LEAST_OPERATIONS_PER_ENTRY * (double) ordering.entries());
    }

    private static Optional<TileLayout> tiles(int[][] neighbours, Ordering ordering) {
        return Optional.of(ordering)
                .filter(CholeskyPlan::suitsTiles)
                .map(suited -> new TileLayout(neighbours, suited))
                .filter(layout -> layout.entries() <= MOST_STORED_PER_ENTRY * (double) ordering.entries());
    }

    /** Returns a new workspace for matrices of this pattern. */
    public Factor newFactor() {
        return factors.get();
    }

    /** Returns the number of entries in L, without the zeros that pad its supernodes. */
    public long entries() {
        return entries;
    }

    /** Returns about how many floating-point operations one factorisation takes, without those on such zeros. */
    public double operations() {
        return operations;
    }
}
