package org.catchgrid.tools.results.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.junit.jupiter.api.Test;

class ParameterEstimatesTest {
    /** Gauss-Hermite's three points, -√3, 0 and √3 with weights of 1, 4 and 1, have a normal's first five moments. */
    private static double[] threePoints(double sd) {
        return IntStream.range(0, 1200)
                .mapToDouble(d -> Math.exp(sd * Math.sqrt(3) * (d % 6 == 0 ? -1 : d % 6 == 1 ? 1 : 0)))
                .toArray();
    }

    @Test
    void aFewDistinctDrawsOfAWellKnownParameterGiveItsTrueInterval() {
        Summary found = ParameterEstimates.ofHyperparameter(threePoints(0.1), Range.POSITIVE, IntervalLevel.USUAL);

        assertThat(Math.log(found.lower())).isCloseTo(-0.196, within(2e-4));
        assertThat(Math.log(found.upper())).isCloseTo(0.196, within(2e-4));
    }

    @Test
    void anIllKnownParameterKeepsItsPercentiles() {
        double[] draws = threePoints(1);
        Summary found = ParameterEstimates.ofHyperparameter(draws, Range.POSITIVE, IntervalLevel.USUAL);

        assertThat(found.upper()).isEqualTo(Arrays.stream(draws).max().orElseThrow());
    }
}
