package org.catchgrid.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayMathTest {
    private static double[] from(double least, double most) {
        return IntStream.rangeClosed(0, 2000)
                .mapToDouble(i -> least + (most - least) * i / 2000)
                .toArray();
    }

    private static double largestRelativeError(double[] x) {
        double[] found = new double[x.length];
        ArrayMath.exp(x, found);
        return Vectors.largest(IntStream.range(0, x.length)
                .mapToDouble(i -> found[i] / Math.exp(x[i]) - 1)
                .toArray());
    }

    @Test
    void theExponentialHasTheDigitsThatItStates() {
        assertThat(largestRelativeError(from(-32, 32))).isLessThan(1e-13);
        assertThat(largestRelativeError(from(-100, 100))).isLessThan(1e-8);
    }

    @Test
    void theExponentialVanishesAndOverflows() {
        double[] x = {-1e9, Double.NEGATIVE_INFINITY, 711, 1e9, Double.POSITIVE_INFINITY, Double.NaN};
        ArrayMath.exp(x, x);
        assertThat(x[0]).isBetween(0.0, 1e-220);
        assertThat(x[1]).isBetween(0.0, 1e-220);
        assertThat(Arrays.copyOfRange(x, 2, 5)).containsOnly(Double.POSITIVE_INFINITY);
        assertThat(x[5]).isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void theLogOfAChanceMatchesTheLibrary(double sign) {
        double[] x = from(-50, 50);
        double[] found = x.clone();
        ArrayMath.logLogistic(found, sign, new double[x.length]);
        assertThat(found)
                .containsExactly(
                        Arrays.stream(x)
                                .map(own -> -Math.log1p(Math.exp(-sign * own)))
                                .toArray(),
                        within(1e-14));
        assertThat(StatUtils.max(found)).isNotPositive();
    }
}
