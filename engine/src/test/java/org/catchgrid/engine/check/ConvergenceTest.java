package org.catchgrid.engine.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pinned figures are {@code rhat}, {@code ess_bulk} and {@code ess_tail} of R's posterior 1.4.0. */
class ConvergenceTest {
    /** Returns AR(1) chains from zero, with uniform steps of mean zero. */
    private static double[][] chains(int count, int length, double correlation) {
        double[] steps = Lehmer.uniforms(count * length);
        double[][] chains = new double[count][length];
        for (int c = 0; c < count; c++) {
            for (int i = 0; i < length; i++) {
                chains[c][i] = steps[c * length + i] - 0.5 + (i == 0 ? 0 : correlation * chains[c][i - 1]);
            }
        }
        return chains;
    }

    private static void check(double[][] chains, double... expected) {
        Convergence actual = Convergence.of(chains);
        assertThat(new double[] {actual.rhat(), actual.bulkSize(), actual.tailSize()})
                .containsExactly(expected, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "3, 500, 0, 0.99985940519421, 1522.44718803778, 1307.99349887545",
        "3, 500, 0.95, 1.08985546843815, 55.3490309834584, 115.062859125345",
        "3, 500, -0.7, 1.00091684187263, 4764.13688858352, 959.472824878852",
        "4, 101, 0.5, 0.996908773551494, 160.970716967215, 199.336496679629",
        "1, 200, 0.5, 0.996203849489915, 72.6011611034867, 71.0827905177977",
        "3, 9, 0, 1.11912348243206, 12, 12"
    })
    void agreesWithR(int count, int length, double correlation, double rhat, double bulk, double tail) {
        check(chains(count, length, correlation), rhat, bulk, tail);
    }

    /** Over 5% of these draws tie for the largest, so the upper quantile has no effective size. */
    @Test
    void tiesShareTheirRank() {
        double[][] chains = chains(3, 500, 0.5);
        for (double[] chain : chains) {
            Arrays.setAll(chain, i -> Math.rint(3 * chain[i]));
        }
        Convergence actual = Convergence.of(chains);
        assertThat(actual.rhat()).isCloseTo(1.0021869686017, within(1e-8));
        assertThat(actual.bulkSize()).isCloseTo(564.543519609842, within(1e-8));
        assertThat(actual.tailSize()).isNaN();
    }

    @Test
    void findsAStuckChain() {
        double[][] chains = chains(3, 500, 0.5);
        Arrays.fill(chains[2], 0.25);
        check(chains, 1.72626315511408, 79.006747128951, 544.600143587875);
    }

    @Test
    void findsAChainThatDiffersOnlyInSpread() {
        double[][] chains = chains(3, 500, 0);
        chains[2] = Vectors.times(3, chains[2]);
        check(chains, 1.24600186801868, 1544.27336053791, 41.8145953149548);
    }

    @Test
    void knowsNothingOfConstantOrNonFiniteOrTooFewDraws() {
        Convergence unknown = new Convergence(Double.NaN, Double.NaN, Double.NaN);
        assertThat(Convergence.of(new double[3][50])).isEqualTo(unknown);
        assertThat(Convergence.of(chains(3, 3, 0))).isEqualTo(unknown);
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            double[][] chains = chains(3, 50, 0);
            chains[1][7] = bad;
            assertThat(Convergence.of(chains)).isEqualTo(unknown);
        }
    }

    @Test
    void refusesChainsOfUnequalLength() {
        assertThatIllegalArgumentException().isThrownBy(() -> Convergence.of(new double[][] {{1, 2, 3, 4}, {1, 2}}));
    }
}
