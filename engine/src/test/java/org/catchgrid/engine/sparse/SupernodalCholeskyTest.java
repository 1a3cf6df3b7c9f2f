package org.catchgrid.engine.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.Graphs;
import org.junit.jupiter.api.Test;

class SupernodalCholeskyTest extends FactorContract {
    @Override
    Factor factorFor(SymmetricPattern pattern) {
        return new CholeskyPlan(pattern, Optional::empty).newFactor();
    }

    @Test
    void anArrowHasNoFill() {
        SymmetricPattern.Builder arrow = new SymmetricPattern.Builder(50);
        IntStream.range(1, 50).forEach(i -> arrow.add(0, i));
        assertThat(new CholeskyPlan(arrow.build()).entries()).isEqualTo(99);
    }

    @Test
    void aGridFillsFarLessThanItsBand() {
        int side = 100;
        SymmetricPattern.Builder grid = new SymmetricPattern.Builder(side * side);
        Graphs.grid(side).links().forEach(link -> grid.add(link.from(), link.to()));
        assertThat(new CholeskyPlan(grid.build()).entries()).isLessThan((long) side * side * side / 4);
    }
}
