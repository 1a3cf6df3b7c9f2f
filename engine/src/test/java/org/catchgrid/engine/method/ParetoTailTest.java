package org.catchgrid.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.catchgrid.engine.check.Lehmer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pinned figures are from {@code psis(-shape * log(u), r_eff = 1)} of R's loo 2.5.1. */
class ParetoTailTest {
    private static double[] logWeights(int count, double shape, double shift) {
        return Arrays.stream(Lehmer.uniforms(count))
                .map(u -> shift - shape * Math.log(u))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "1000, 0.2, 0.291706372763683",
        "1000, 0.9, 0.917899186852104",
        "4000, -0.5, -0.908955585402837",
        "100, 0.5, 0.539331720263578",
        "21, 0.5, 0.319082638598162",
        "500, 3, 2.51229204082147"
    })
    void agreesWithRWhateverTheNormalisation(int count, double shape, double expected) {
        assertThat(ParetoTail.shape(logWeights(count, shape, 0))).isCloseTo(expected, within(1e-9));
        assertThat(ParetoTail.shape(logWeights(count, shape, -5000))).isCloseTo(expected, within(1e-9));
    }

    @Test
    void weightsEqualToRoundingHaveNoTail() {
        assertThat(ParetoTail.shape(new double[100])).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(ParetoTail.shape(logWeights(100, 1e-11, -5000))).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void tooFewWeightsAreNotTrusted() {
        assertThat(ParetoTail.shape(logWeights(20, 0.1, 0))).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void aWeightMayBeZeroButNotNaN() {
        double[] logWeights = logWeights(100, 0.5, 0);
        logWeights[0] = -10;
        double expected = ParetoTail.shape(logWeights);
        logWeights[0] = Double.NEGATIVE_INFINITY;
        assertThat(ParetoTail.shape(logWeights)).isFinite().isEqualTo(expected);
        logWeights[0] = Double.NaN;
        assertThat(ParetoTail.shape(logWeights)).isNaN();
    }
}
