package org.catchgrid.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    private static void agree(DoubleUnaryOperator ours, DoubleUnaryOperator exact, DoubleStream places, double ulps) {
        double worst = places.map(x ->
                        Math.abs(ours.applyAsDouble(x) - exact.applyAsDouble(x)) / Math.ulp(exact.applyAsDouble(x)))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThanOrEqualTo(ulps);
    }

    /** Numbers of every size between two powers of ten, of both signs. */
    private static DoubleStream spread(double least, double most) {
        return new Random(1)
                .doubles(50_000, least, most)
                .flatMap(e -> DoubleStream.of(Math.pow(10, e), -Math.pow(10, e)));
    }

    @Test
    void expIsTheLibrarysWithinTwoRoundings() {
        agree(Elementary::exp, StrictMath::exp, spread(-20, 2.85), 2);
        agree(Elementary::exp, StrictMath::exp, new Random(2).doubles(50_000, -745, 709), 2);
    }

    @Test
    void expm1KeepsFourteenDigitsNearZero() {
        agree(Elementary::expm1, StrictMath::expm1, spread(-20, 2), 100);
    }

    @Test
    void log1pKeepsFifteenDigits() {
        agree(Elementary::log1p, StrictMath::log1p, spread(-20, 20).filter(x -> x > -1), 5);
        agree(Elementary::log1p, StrictMath::log1p, new Random(2).doubles(50_000, -1, 2), 5);
        // Just below a power of two, 1 + x rounds up to it.
        agree(
                Elementary::log1p,
                StrictMath::log1p,
                IntStream.range(1, 1024).mapToDouble(n -> Math.nextDown(Math.scalb(1.0, n) - 1)),
                5);
    }

    @Test
    void theLimitsAreTheLibrarys() {
        for (double x : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e3, -1e3, 0}) {
            assertThat(new double[] {Elementary.exp(x), Elementary.expm1(x), Elementary.log1p(x)})
                    .containsExactly(Math.exp(x), Math.expm1(x), Math.log1p(x));
        }
        assertThat(Elementary.log1p(-1)).isEqualTo(Double.NEGATIVE_INFINITY);
    }
}
