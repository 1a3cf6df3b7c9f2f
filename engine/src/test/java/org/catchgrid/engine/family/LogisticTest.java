package org.catchgrid.engine.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LogisticTest {
    @Test
    void theLogProbabilityIsTheLibrarysWithinFiveRoundings() {
        // The series are worst half way between their steps.
        DoubleStream seams = IntStream.rangeClosed(-64 * 40, 64 * 40).mapToDouble(k -> k / 64.0);
        double worst = DoubleStream.concat(seams, new Random(1).doubles(100_000, -50, 50))
                .map(x -> {
                    double exact = Math.min(x, 0) - StrictMath.log1p(StrictMath.exp(-Math.abs(x)));
                    return Math.abs(Logistic.logProbability(x) - exact) / Math.ulp(exact);
                })
                .max()
                .orElseThrow();

        assertThat(worst).isLessThanOrEqualTo(5);
    }

    @Test
    void itsLimitsHold() {
        assertThat(DoubleStream.of(Double.NEGATIVE_INFINITY, -1e300, 1e300, Double.POSITIVE_INFINITY, Double.NaN)
                        .map(Logistic::logProbability)
                        .toArray())
                .containsExactly(Double.NEGATIVE_INFINITY, -1e300, 0, 0, Double.NaN);
    }
}
