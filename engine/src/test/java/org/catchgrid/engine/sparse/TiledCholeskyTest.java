package org.catchgrid.engine.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The build starts the tests with the vector module, so only a processor without fused multiply-adds skips these. */
class TiledCholeskyTest extends FactorContract {
    private static final SymmetricPattern LARGE = Patterns.spaceTime(11, 10, 5, 10, 4000);

    @BeforeAll
    static void needsVectors() {
        assumeTrue(TileProducts.vectors().isPresent());
    }

    @Override
    Factor factorFor(SymmetricPattern pattern) {
        return new TiledCholesky(
                new TilePlan(pattern, layout(pattern), TileProducts.vectors().orElseThrow()));
    }

    private static TileLayout layout(SymmetricPattern pattern) {
        int[][] neighbours = pattern.neighbours();
        return new TileLayout(neighbours, Ordering.byMinimumDegree(neighbours).orDissection(neighbours));
    }

    @Test
    void aSeedGivesTheSameDrawWithTilesAndWithout() {
        Random random = new Random(1);
        double[] values = dominantValues(LARGE, random);
        double[] noise = random.doubles(LARGE.size()).toArray();
        Factor tiles = new CholeskyPlan(LARGE).newFactor();
        Factor columns = new CholeskyPlan(LARGE, Optional::empty).newFactor();
        assertThat(tiles).isInstanceOf(TiledCholesky.class);
        assertThat(columns).isInstanceOf(SupernodalCholesky.class);
        assertThat(tiles.factorise(values)).isEmpty();
        assertThat(columns.factorise(values)).isEmpty();
        assertThat(largestError(tiles.backward(noise), columns.backward(noise))).isCloseTo(0, within(1e-12));
    }

    @Test
    void spaceTimeFillsItsTilesWell() {
        assertThat((double) layout(LARGE).entries()).isLessThan(1.4 * (double) new CholeskyPlan(LARGE).entries());
    }
}
