package org.catchgrid.engine.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the contract tests cannot see of the censored counts: records that stand for several counts. */
class CensoredCountsTest {

    @ParameterizedTest
    @CsvSource({"0, 3", "1, 2", "5, 40", "60, 500", "0, Infinity", "7, Infinity", "300, Infinity"})
    void isTheSumOfItsTermsWithTheirDerivatives(double y, double size) {
        check(new CensoredPoissonDistribution().given(new double[0]), new PoissonDistribution(), y, size, 7);
        for (double[] sigma2 : new double[][] {{0.05}, {1.5}}) {
            check(new CensoredNb2Distribution().given(sigma2), new Nb2Distribution().given(sigma2), y, size, 4.5);
        }
    }

    private static void check(Density censored, Density whole, double y, double size, double highest) {
        double step = 1e-5;
        for (double eta : new double[] {-30, -1, 1.9, 4, highest - 1.3, highest}) {
            double[] logs = IntStream.range(0, (int) Math.min(size, 6000))
                    .mapToDouble(j -> whole.logDensity(y + j, 1, new double[] {eta}))
                    .toArray();
            double most = StatUtils.max(logs);
            double sum = most
                    + Math.log(
                            Arrays.stream(logs).map(log -> Math.exp(log - most)).sum());
            double[] at = derivatives(censored, y, size, eta);
            double[] slopes = Vectors.plus(
                    derivatives(censored, y, size, eta + step), -1, derivatives(censored, y, size, eta - step));
            assertThat(at[0]).isCloseTo(sum, within(1e-10));
            for (int order = 1; order < at.length; order++) {
                assertThat(at[order])
                        .isCloseTo(slopes[order - 1] / (2 * step), within(1e-6 * (1 + Math.abs(at[order]))));
            }
        }
    }

    private static double[] derivatives(Density censored, double y, double size, double eta) {
        Derivatives at = new Derivatives();
        double value = censored.kernel(y, size, new double[] {eta}, at) + censored.normaliser(y, size);
        return new double[] {value, at.first(0), at.second(0, 0), at.third(0, 0, 0)};
    }

    @Test
    void aSelectionKeepsItsBoundsAndAFullSetIsSimulatedFull() {
        Catches catches = new Catches(new double[] {4, 9, 2}, new double[] {1, 1, 1}, 1)
                .withUpper(new double[] {4, 12, Double.POSITIVE_INFINITY})
                .select(new int[] {2, 1});
        Family family = new CensoredCounts(new CensoredPoissonDistribution());
        assertThat(family.responses(catches).get(0).size()).containsExactly(Double.POSITIVE_INFINITY, 4);
        assertThat(family.simulate(new double[0], new double[] {8}, catches.haul(1), new Seed(1).generator()))
                .isEqualTo(9);
        assertThat(new CensoredCounts(new CensoredPoissonDistribution(), 30)
                        .simulate(new double[0], new double[] {8}, Haul.single(1, 1), new Seed(1).generator()))
                .isEqualTo(30);
    }
}
