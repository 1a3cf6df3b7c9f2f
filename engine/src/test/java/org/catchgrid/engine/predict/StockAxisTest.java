package org.catchgrid.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockAxisTest {
    /** Four rows of a grid, 10 apart, hold 1, 2, 3 and 4 tenths of the stock. The last point has no value. */
    @ParameterizedTest
    @CsvSource({"0.05,2.5", "0.2,10", "0.45,20", "0.54,23", "0.95,29.375"})
    void theStockOfARowIsSpreadToHalfWayToTheNext(double share, double expected) {
        StockAxis axis = new StockAxis(
                new double[] {30, 10, 0, 20, 10, 30, 20, Double.NaN}, new double[] {1, 1, 2, 1, 1, 1, 2, 9});
        assertThat(axis.quantile(new double[] {3, 1.5, 0.5, 1, 0.5, 1, 1, 9}, share))
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void theShareAskedForLiesBelowTheAnswer() {
        Random random = new Random(1);
        double[] values = random.doubles(500).map(u -> Math.floor(40 * u)).toArray();
        double[] weights = random.doubles(500).toArray();
        double[] cpue = random.doubles(500).map(u -> u < 0.3 ? 0 : u * u).toArray();
        StockAxis axis = new StockAxis(values, weights);
        for (double share = 0.1; share < 0.95; share += 0.1) {
            double edge = axis.quantile(cpue, share);
            double below = IntStream.range(0, 500)
                    .mapToDouble(i -> weights[i] * cpue[i] * Math.max(0, Math.min(1, edge - values[i] + 0.5)))
                    .sum();
            assertThat(below / Vectors.dot(weights, cpue)).isCloseTo(share, within(1e-12));
        }
    }

    @Test
    void noStockHasNoEdge() {
        assertThat(new StockAxis(new double[] {1, 2}, new double[] {1, 1}).quantile(new double[2], 0.05))
                .isNaN();
    }
}
