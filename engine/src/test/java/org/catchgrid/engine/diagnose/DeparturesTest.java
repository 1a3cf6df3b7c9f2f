package org.catchgrid.engine.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;

class DeparturesTest {
    /**
     * Records 0 to 3 are a layer's, and 4 to 7 the rest's, one in each group. With information 8, each difference has a
     * variance of 1/4.
     */
    private static Departures of(double[] shifts, double[] information) {
        double[] score = IntStream.range(0, 8)
                .mapToDouble(record -> shifts[record] * information[record])
                .toArray();
        RecordScores scores =
                new RecordScores(IntStream.range(0, 8).toArray(), new double[8], score, new double[8], information);
        return Departures.of(List.of(scores), record -> record < 4, new int[] {0, 1, 2, 3, 0, 1, 2, 3}, 4);
    }

    /**
     * The differences are 0, 0.5, 1 and 1.5. The p-values are R's {@code 2 * pnorm(-sqrt(5))} and {@code 1 - pchisq(5,
     * 3)}.
     */
    @Test
    void whatBothShareCancelsAndTheRestIsTested() {
        Departures found = of(new double[] {3, -0.5, 3, 1.5, 3, -1, 2, 0}, Vectors.filled(8, 8));

        assertThat(found.centred()).containsExactly(new double[] {-0.75, -0.25, 0.25, 0.75}, within(1e-12));
        assertThat(found.trend().slope()).isCloseTo(0.5, within(1e-12));
        assertThat(found.trend().change()).isCloseTo(1.5, within(1e-12));
        assertThat(found.trend().p()).isCloseTo(0.02534732, within(1e-7));
        assertThat(found.heterogeneity().p()).isCloseTo(0.1717971, within(1e-7));
        assertThat(found.heterogeneity().sd()).isCloseTo(Math.sqrt(1.25 / 3 - 0.25), within(1e-12));
    }

    @Test
    void layersThatShareOneGroupCannotBeCompared() {
        Departures found = of(new double[] {1, 2, 3, 4, 0, 0, 0, 0}, new double[] {8, 8, 0, 0, 0, 8, 8, 8});

        assertThat(found.difference()).containsExactly(Double.NaN, 2, Double.NaN, Double.NaN);
        assertThat(found.trend().p()).isNaN();
        assertThat(found.heterogeneity().p()).isNaN();
    }
}
