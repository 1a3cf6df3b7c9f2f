package org.catchgrid.engine.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs the contract with dissection forced on, since a plan would not try it on most of those patterns. */
class NestedDissectionTest extends FactorContract {
    @Override
    Factor factorFor(SymmetricPattern pattern) {
        int[][] neighbours = pattern.neighbours();
        int[] order = NestedDissection.order(neighbours, MinimumDegree.denseDegree(pattern.size()));
        return new SupernodalCholesky(new ColumnPlan(pattern, Ordering.of(neighbours, order)));
    }

    @Test
    void spaceTimeNeedsFarFewerOperationsThanMinimumDegree() {
        SymmetricPattern pattern = Patterns.spaceTime(14, 20, 10, 30, 20_000);
        assertThat(new CholeskyPlan(pattern).operations())
                .isLessThan(0.6 * Ordering.byMinimumDegree(pattern.neighbours()).operations());
    }

    @Test
    void aPatternAlwaysHasTheSameOrder() {
        int[][] neighbours = Patterns.spaceTime(9, 8, 5, 10, 2000).neighbours();
        assertThat(NestedDissection.order(neighbours, 80)).isEqualTo(NestedDissection.order(neighbours, 80));
    }

    @Test
    void graphsWithNoUsefulCutAreStillOrdered() {
        SymmetricPattern.Builder star = new SymmetricPattern.Builder(400);
        IntStream.range(1, 400).forEach(i -> star.add(0, i));
        for (SymmetricPattern pattern :
                new SymmetricPattern[] {star.build(), Patterns.cliques(400), SymmetricPattern.diagonal(400)}) {
            int[][] neighbours = pattern.neighbours();
            int[] order = NestedDissection.order(neighbours, Double.POSITIVE_INFINITY);
            assertThat(IntStream.of(order).sorted().toArray())
                    .isEqualTo(IntStream.range(0, 400).toArray());
            assertThat(Ordering.of(neighbours, order).entries()).isEqualTo(pattern.entries());
        }
    }
}
