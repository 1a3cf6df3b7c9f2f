package org.catchgrid.engine.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The build starts the tests with the vector module, so only a processor without fused multiply-adds skips these. */
class VectorProductsTest extends FactorContract {
    private static Products vectors() {
        assumeTrue(Products.vectors().isPresent());
        return Products.vectors().orElseThrow();
    }

    @Override
    Factor factorFor(SymmetricPattern pattern) {
        return new CholeskyPlan(pattern, Ordering.cheapest(pattern.neighbours()), vectors()).newFactor();
    }

    /** Threads split the rows differently, and that must change no bit. */
    @Test
    void anEntryDoesNotDependOnItsRangeOrItsPartner() {
        Random random = new Random(1);
        double[][] columns =
                Stream.generate(() -> random.doubles(45).toArray()).limit(11).toArray(double[][]::new);
        double[] weights = random.doubles(11).toArray();
        for (Products products : List.of(new PlainProducts(), vectors())) {
            double[] whole = new double[45];
            products.subtract(new Products.Block(columns, 0, 11, 0, 45), whole, weights);
            double[] first = new double[45];
            double[] second = new double[45];
            products.subtract(new Products.Block(columns, 0, 11, 0, 19), first, weights, second, weights);
            products.subtract(new Products.Block(columns, 0, 11, 19, 45), first, weights, second, weights);
            assertThat(first).containsExactly(whole).containsExactly(second);
        }
    }
}
