package org.catchgrid.engine.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every distribution must do. */
class DistributionContractTest {
    private static final double[] ETA = {1.2, -0.4};
    private static final double[] EXTREMES = {-40, -12, -1, 0.3, 5, 15, 40};

    record Case(Distribution distribution, Support support, double size, double... parameters) {
        Density density() {
            return distribution.given(parameters);
        }

        double top() {
            return distribution instanceof BinomialDistribution
                            || distribution instanceof CloglogDistribution
                            || distribution instanceof BetaBinomialDistribution
                    ? size
                    : support == Support.COUNTS ? 2000 : Double.POSITIVE_INFINITY;
        }

        double[] responses() {
            return switch (support) {
                case LINE -> new double[] {-3, 1.1, 9};
                case POSITIVE -> new double[] {0.01, 3, 40};
                case UNIT -> new double[] {0.001, 0.4, 0.99};
                case POSITIVE_AND_ZERO -> new double[] {0, 0.01, 3, 40};
                case COUNTS ->
                    DoubleStream.of(0, 1, 2, 5, 16, 17, 60)
                            .filter(y -> y <= top() && (y > 0 || !(distribution instanceof ZeroTruncated)))
                            .toArray();
            };
        }
    }

    private static Stream<Case> sizedCases() {
        return Stream.of(1.0, 3.0)
                .flatMap(size -> Stream.of(
                        new Case(new NormalDistribution(), Support.LINE, size, 0.8),
                        new Case(new StudentDistribution(), Support.LINE, size, 0.8, 3.5),
                        new Case(new StudentDistribution(), Support.LINE, size, 0.8, 1e10),
                        new Case(new GammaDistribution(), Support.POSITIVE, size, 1.5),
                        new Case(new GammaDistribution(), Support.POSITIVE, size, 0.25),
                        new Case(new LognormalDistribution(), Support.POSITIVE, size, 0.9),
                        new Case(new GeneralisedGammaDistribution(), Support.POSITIVE, size, 0.8, 1.3),
                        new Case(new GeneralisedGammaDistribution(), Support.POSITIVE, size, 0.7, -0.3),
                        new Case(new GeneralisedGammaDistribution(), Support.POSITIVE, size, 0.9, 0),
                        new Case(new GeneralisedGammaDistribution(), Support.POSITIVE, size, 0.9, -9e-4),
                        new Case(new BetaDistribution(), Support.UNIT, size, 9),
                        new Case(
                                new EffortScaledDistribution(new GammaDistribution()),
                                Support.POSITIVE,
                                size,
                                0.8,
                                -0.7),
                        new Case(
                                new PoissonLinkDistribution(new GeneralisedGammaDistribution()),
                                Support.POSITIVE_AND_ZERO,
                                size,
                                0.8,
                                0.4),
                        new Case(new TweedieDistribution(3), Support.POSITIVE_AND_ZERO, size, 2, 1.3),
                        new Case(new TweedieDistribution(3), Support.POSITIVE_AND_ZERO, size, 3, 1.75),
                        new Case(new TweedieDistribution(3), Support.POSITIVE_AND_ZERO, size, 0.05, 1.5),
                        new Case(new TweedieDistribution(3), Support.POSITIVE_AND_ZERO, size, 0.5, 2 - 1e-6),
                        new Case(
                                new PoissonLinkDistribution(new GammaDistribution()),
                                Support.POSITIVE_AND_ZERO,
                                size,
                                0.8),
                        new Case(
                                new PoissonLinkDistribution(new LognormalDistribution()),
                                Support.POSITIVE_AND_ZERO,
                                size,
                                0.8),
                        new Case(new BinomialDistribution(), Support.COUNTS, size)));
    }

    static Stream<Case> cases() {
        return Stream.concat(
                sizedCases(),
                Stream.of(
                        new Case(new BinomialDistribution(), Support.COUNTS, 200),
                        new Case(new BetaBinomialDistribution(), Support.COUNTS, 5, 2),
                        new Case(new BetaBinomialDistribution(), Support.COUNTS, 200, 0.1),
                        new Case(new BetaBinomialDistribution(), Support.COUNTS, 200, 1e-10),
                        new Case(new CloglogDistribution(), Support.COUNTS, 1),
                        new Case(new PoissonDistribution(), Support.COUNTS, 1),
                        new Case(new CensoredPoissonDistribution(), Support.COUNTS, 1),
                        new Case(new CensoredNb2Distribution(), Support.COUNTS, 1, 2),
                        new Case(new ZeroTruncated(new PoissonDistribution()), Support.COUNTS, 1),
                        new Case(new ZeroTruncated(new Nb1Distribution()), Support.COUNTS, 1, 6),
                        new Case(new ZeroTruncated(new NbDistribution()), Support.COUNTS, 1, 1.5, 0.7),
                        new Case(new Nb1Distribution(), Support.COUNTS, 1, 6),
                        new Case(new Nb1Distribution(), Support.COUNTS, 1, 1e-10),
                        new Case(new Nb2Distribution(), Support.COUNTS, 1, 2),
                        new Case(new Nb2Distribution(), Support.COUNTS, 1, 1e-10),
                        new Case(new NbDistribution(), Support.COUNTS, 1, 1.5, 0.7),
                        new Case(new NbDistribution(), Support.COUNTS, 1, 1e-10, 1e-10),
                        new Case(new ZeroInflated(new PoissonDistribution()), Support.COUNTS, 1),
                        new Case(new ZeroInflated(new Nb2Distribution()), Support.COUNTS, 1, 0.7),
                        new Case(new ZeroInflated(new NbDistribution()), Support.COUNTS, 1, 1.5, 0.7)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void densityHasUnitMassAndGivesItsMomentsAndTheCdf(Case c) {
        Density density = c.density();
        DoubleUnaryOperator f = y -> Math.exp(density.logDensity(y, c.size(), ETA));
        assertThat(c.support().total(f, c.top())).isCloseTo(1, within(1e-9));
        assertThat(c.support().total(y -> y * f.applyAsDouble(y), c.top()))
                .isCloseTo(density.mean(c.size(), ETA), within(1e-9));
        double mean = density.mean(c.size(), ETA);
        assertThat(c.support().total(y -> (y - mean) * (y - mean) * f.applyAsDouble(y), c.top()))
                .isCloseTo(density.variance(c.size(), ETA), withinPercentage(1e-6));
        for (double y : c.responses()) {
            assertThat(density.cdf(y, c.size(), ETA))
                    .as("at %s", y)
                    .isCloseTo(c.support().total(f, y), within(1e-8));
        }
        assertThat(density.cdf(-1e9, c.size(), ETA)).isCloseTo(0, within(1e-12));
    }

    /** By the Dvoretzky-Kiefer-Wolfowitz inequality, each case raises a false alarm less than once in a million. */
    @ParameterizedTest
    @MethodSource("cases")
    void drawsFollowTheCdf(Case c) {
        int n = 50_000;
        Density density = c.density();
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
        double[] draws = DoubleStream.generate(() -> density.simulate(c.size(), ETA, random))
                .limit(n)
                .sorted()
                .toArray();
        for (int i = n / 100; i < n; i += n / 50) {
            double y = draws[i];
            double share =
                    (double) Arrays.stream(draws).filter(draw -> draw <= y).count() / n;
            assertThat(density.cdf(y, c.size(), ETA)).isCloseTo(share, within(Math.sqrt(Math.log(2 / 1e-6) / (2 * n))));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void derivativesMatchFiniteDifferencesFromEndToEnd(Case c) {
        for (double y : c.responses()) {
            for (double main : EXTREMES) {
                for (double other : EXTREMES) {
                    for (int a = 0; a < c.distribution().predictors(); a++) {
                        checkDerivatives(c, y, new double[] {main, other}, a);
                    }
                }
            }
        }
    }

    private static void checkDerivatives(Case c, double y, double[] eta, int a) {
        double step = 1e-5;
        double[] unit = {1 - a, a};
        Derivatives at = stale();
        Derivatives up = stale();
        Derivatives down = stale();
        double value = c.density().kernel(y, c.size(), eta, at);
        double change = c.density().kernel(y, c.size(), Vectors.plus(eta, step, unit), up)
                - c.density().kernel(y, c.size(), Vectors.plus(eta, -step, unit), down);
        String where = "y " + y + " at " + Arrays.toString(eta);
        assertSlope(where, at.first(a), change / (2 * step), value);
        for (int b = 0; b < c.distribution().predictors(); b++) {
            assertSlope(where, at.second(a, b), (up.first(b) - down.first(b)) / (2 * step), at.first(b));
            for (int k = 0; k <= b; k++) {
                assertSlope(
                        where, at.third(a, b, k), (up.second(b, k) - down.second(b, k)) / (2 * step), at.second(b, k));
            }
        }
    }

    /** Returns scratch space that shows any entry which a kernel fails to write. */
    private static Derivatives stale() {
        Derivatives space = new Derivatives();
        Stream.of(space.first, space.second, space.third).forEach(order -> Arrays.fill(order, Double.NaN));
        return space;
    }

    /** A difference has a truncation error relative to the slope, and a rounding error relative to the value. */
    private static void assertSlope(String where, double exact, double difference, double value) {
        assertThat(exact)
                .as(where)
                .isFinite()
                .isCloseTo(difference, within(1e-7 * (1 + Math.abs(exact)) + 1e-9 * Math.abs(value)));
    }

    /** Over steps this small, a second difference is nothing but rounding. */
    @ParameterizedTest
    @MethodSource("cases")
    void isSmoothInItsParameters(Case c) {
        for (int k = 0; k < c.parameters().length; k++) {
            double step =
                    1e-8 * c.distribution().parameters(1, 1).get(k).range().jacobian(c.parameters()[k]);
            for (double y : c.responses()) {
                double[] at = everything(c, k, 0, y);
                double[] bend =
                        Vectors.plus(Vectors.plus(everything(c, k, step, y), 1, everything(c, k, -step, y)), -2, at);
                assertThat(Vectors.largest(bend)).as("y %s", y).isLessThan(1e-13 * (10 + Vectors.largest(at)));
            }
        }
    }

    private static double[] everything(Case c, int k, double step, double y) {
        double[] parameters = c.parameters().clone();
        parameters[k] += step;
        Density density = c.distribution().given(parameters);
        Derivatives at = new Derivatives();
        double kernel = density.kernel(y, c.size(), ETA, at);
        return new double[] {kernel, density.normaliser(y, c.size()), at.first(0), at.second(0, 0), at.third(0, 0, 0)};
    }

    @ParameterizedTest
    @MethodSource("cases")
    void startsDifferAndLieWellInsideThePrior(Case c) {
        assertThat(c.distribution().parameters(1, c.size()))
                .hasSize(c.parameters().length)
                .allSatisfy(p -> {
                    assertThat(p.start()).isNotEqualTo(p.otherStart());
                    assertThat(List.of(p.start(), p.otherStart()))
                            .allSatisfy(start -> assertThat(start)
                                    .isBetween(
                                            p.prior().quantile(0.02), p.prior().quantile(0.98)));
                });
    }
}
