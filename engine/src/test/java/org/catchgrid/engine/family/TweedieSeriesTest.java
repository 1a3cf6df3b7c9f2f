package org.catchgrid.engine.family;

import static org.apache.commons.math3.special.Gamma.logGamma;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TweedieSeriesTest {
    /** The shapes and events lie on both sides of each change of method. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.05, 1, 7, 49, 51, 400})
    void theSumIsThatOfEveryPoissonTimesItsGamma(double shape) {
        TweedieSeries series = new TweedieSeries(shape);
        for (double events = 1e-12; events < 3000; events *= 1.9) {
            double count = events;
            double y = events * shape;
            double[] terms = IntStream.rangeClosed(1, 50 + (int) (2 * events))
                    .mapToDouble(j -> j * Math.log(count)
                            - count
                            - logGamma(j + 1)
                            + j * shape * Math.log(y)
                            - y
                            - logGamma(j * shape))
                    .toArray();
            double peak = Arrays.stream(terms).max().orElseThrow();
            double plain = peak
                    + Math.log(Arrays.stream(terms).map(t -> Math.exp(t - peak)).sum());

            // The plain terms are differences of numbers as large as this, and keep 14 of its digits.
            double largest = (1 + events) * (1 + shape) * (5 + Math.abs(Math.log(events)));
            assertThat(series.logDensityAtMean(events)).isCloseTo(plain, within(1e-14 * largest));
        }
    }
}
