package org.catchgrid.engine.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ValueOrderTest {
    private final double[] values = {3, Double.NaN, -1, 3, Double.POSITIVE_INFINITY, 3, 0};

    @Test
    void equalValuesKeepTheirOrderAndShareTheirRank() {
        assertThat(ValueOrder.ascending(values)).containsExactly(2, 6, 0, 3, 5, 4);
        assertThat(ValueOrder.ranks(values)).containsExactly(4, Double.NaN, 1, 4, 6, 4, 2);
    }
}
