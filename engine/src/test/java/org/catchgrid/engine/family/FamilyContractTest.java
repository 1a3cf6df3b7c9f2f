package org.catchgrid.engine.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family must do. */
class FamilyContractTest {
    private static final double EFFORT = 2.5;
    private static final double PER = 10;
    private static final double[] ETA = {1.7, -0.6};

    record Case(Family family, Support support, int trials, double... parameters) {
        /** At the usual predictor an encounter is all but certain, which would test nothing. */
        double[] eta() {
            return family instanceof BernoulliCloglog ? new double[] {-1.1} : ETA.clone();
        }

        boolean seesPresence() {
            return family instanceof Bernoulli || family instanceof BernoulliCloglog;
        }

        boolean countsTrials() {
            return family instanceof Binomial || family instanceof BetaBinomial;
        }

        double top() {
            if (seesPresence() || countsTrials()) {
                return trials;
            }
            return support == Support.COUNTS ? 2000 : Double.POSITIVE_INFINITY;
        }

        Catches record(double amount, double successes, double weight) {
            return new Catches(
                    new double[] {amount},
                    new double[] {EFFORT},
                    PER,
                    new double[] {weight},
                    new double[] {trials},
                    new double[] {successes});
        }

        double observed(double amount) {
            return family.observed(record(amount, 0, 1), 0);
        }

        /** Returns the mean of what is observed. Of a rate of encounters, only whether there was any is seen. */
        double expected(double weight) {
            double cpue = family.scale()
                    .cpue(family.expectation(parameters, new Standard(PER, weight, EFFORT))
                            .level(eta()));
            return family instanceof BernoulliCloglog ? (1 - Math.exp(-cpue * EFFORT / PER)) * PER / EFFORT : cpue;
        }

        /** Returns the density of a catch, summed over the numbers of successful sets that could give it. */
        double density(double amount) {
            return IntStream.rangeClosed(
                            amount > 0 ? 1 : 0, amount > 0 && !countsTrials() ? trials : amount > 0 ? 1 : 0)
                    .mapToDouble(successes -> Math.exp(logLikelihood(record(amount, successes, 1))))
                    .sum();
        }

        double logLikelihood(Catches catches) {
            double sum = 0;
            int part = 0;
            for (Response r : family.responses(catches)) {
                int k = r.predictors().size();
                sum += r.logJacobian();
                if (r.y().length > 0) {
                    double[] eta = Vectors.plus(Arrays.copyOfRange(eta(), part, part + k), 1, r.offset());
                    sum += r.power()[0] * r.distribution().given(parameters).logDensity(r.y()[0], r.size()[0], eta);
                }
                part += k;
            }
            return sum;
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case(new Gaussian(), Support.LINE, 1, 2),
                new Case(new Lognormal(0), Support.POSITIVE, 1, 0.7),
                new Case(new Lognormal(0.2), Support.POSITIVE, 1, 0.45),
                new Case(new Gamma(), Support.POSITIVE, 1, 0.7),
                new Case(new StudentT(), Support.POSITIVE, 1, 0.4, 8),
                new Case(new GeneralisedGamma(), Support.POSITIVE, 1, 0.7, -0.2),
                new Case(new Delta(new GeneralisedGamma()), Support.POSITIVE_AND_ZERO, 4, 0.7, 1.1),
                new Case(new JointDelta(new GeneralisedGammaDistribution()), Support.POSITIVE_AND_ZERO, 1, 0.7, 0.3),
                new Case(
                        new PoissonLinkDelta(new GeneralisedGammaDistribution()),
                        Support.POSITIVE_AND_ZERO,
                        1,
                        0.7,
                        -0.2),
                new Case(new BetaProportion(), Support.UNIT, 1, 12),
                new Case(new BetaBinomial(), Support.COUNTS, 12, 0.3),
                new Case(new CensoredCounts(new CensoredPoissonDistribution()), Support.COUNTS, 1),
                new Case(new CensoredCounts(new CensoredNb2Distribution()), Support.COUNTS, 1, 0.5),
                new Case(new Hurdle(new PoissonDistribution()), Support.COUNTS, 1),
                new Case(new Hurdle(new NbDistribution()), Support.COUNTS, 1, 2, 0.5),
                new Case(new VarianceByEffort(new Lognormal(0), EFFORT), Support.POSITIVE, 1, 0.7, -0.8),
                new Case(new VarianceByEffort(new Delta(new Gamma()), 1), Support.POSITIVE_AND_ZERO, 4, 0.7, -0.8),
                new Case(new VarianceByEffort(new Tweedie(), 1), Support.POSITIVE_AND_ZERO, 1, 3, 1.4, 0.5),
                new Case(new Bernoulli(), Support.COUNTS, 1),
                new Case(new BernoulliCloglog(), Support.COUNTS, 1),
                new Case(new Binomial(), Support.COUNTS, 12),
                new Case(new Delta(new Lognormal(0)), Support.POSITIVE_AND_ZERO, 1, 0.7),
                new Case(new Delta(new Gamma()), Support.POSITIVE_AND_ZERO, 1, 0.7),
                new Case(new Delta(new Gamma()), Support.POSITIVE_AND_ZERO, 4, 0.7),
                new Case(new ZeroInflatedLognormal(), Support.POSITIVE_AND_ZERO, 1, 0.7),
                new Case(new ZeroInflatedLognormal(), Support.POSITIVE_AND_ZERO, 4, 0.7),
                new Case(new JointDelta(new GammaDistribution()), Support.POSITIVE_AND_ZERO, 1, 0.7),
                new Case(new PoissonLinkDelta(new GammaDistribution()), Support.POSITIVE_AND_ZERO, 1, 0.7),
                new Case(new PoissonLinkDelta(new LognormalDistribution()), Support.POSITIVE_AND_ZERO, 1, 0.7),
                new Case(new Tweedie(), Support.POSITIVE_AND_ZERO, 1, 3, 1.4),
                new Case(new Counts(new PoissonDistribution()), Support.COUNTS, 1),
                new Case(new Counts(new Nb1Distribution()), Support.COUNTS, 1, 2),
                new Case(new Counts(new Nb2Distribution()), Support.COUNTS, 1, 0.5),
                new Case(new Counts(new NbDistribution()), Support.COUNTS, 1, 2, 0.5),
                new Case(new Counts(new ZeroInflated(new PoissonDistribution())), Support.COUNTS, 1),
                new Case(new Counts(new ZeroInflated(new NbDistribution())), Support.COUNTS, 1, 2, 0.5));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void likelihoodIsADensityOfTheCatchWithTheExpectedCpue(Case c) {
        assertThat(c.support().total(c::density, c.top())).isCloseTo(1, within(1e-9));
        if (c.family() instanceof StudentT) {
            assertThat(c.support().total(c::density, c.expected(1) * EFFORT / PER))
                    .isCloseTo(0.5, within(1e-9));
        } else {
            assertThat(c.support().total(a -> c.observed(a) * c.density(a), c.top()))
                    .isCloseTo(c.expected(1), within(1e-8));
        }
    }

    /** Five standard errors: each case raises a false alarm about once in a million. */
    @ParameterizedTest
    @MethodSource("cases")
    void simulatedCpueHasTheExpectation(Case c) {
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
        double[] eta = c.eta();
        double[] cpue = DoubleStream.generate(
                        () -> c.family().simulate(c.parameters(), eta, new Haul(EFFORT, PER, c.trials(), 1), random))
                .limit(50_000)
                .map(c::observed)
                .toArray();
        double expected = c.expected(1);
        // The t family predicts the median, so half of its draws lie above.
        double[] errors = Arrays.stream(cpue)
                .map(y -> c.family() instanceof StudentT ? Math.signum(y - expected) : y - expected)
                .toArray();
        assertThat(StatUtils.mean(errors))
                .isCloseTo(0, within(5 * Math.sqrt(StatUtils.variance(errors) / errors.length)));
        assertThat(eta).isEqualTo(c.eta());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aWeightMultipliesTheInformationOnce(Case c) {
        List<Response> plain = c.family().responses(c.record(1, 1, 1));
        List<Response> heavy = c.family().responses(c.record(1, 1, 3));
        for (int i = 0; i < plain.size(); i++) {
            assertThat(heavy.get(i).size()[0] * heavy.get(i).power()[0])
                    .isEqualTo(3 * plain.get(i).size()[0] * plain.get(i).power()[0]);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void predictorsFollowThePartsAndIgnoreTheUnitOfEffort(Case c) {
        double[] amount = Vectors.filled(3, c.support() == Support.UNIT ? 0.5 : 1);
        double[] effort = {1, 2, 7};
        Catches hooks = new Catches(amount, Vectors.times(1000, effort), 1000 * PER);
        Catches thousands = new Catches(amount, effort, PER);
        assertThat(predictors(c, hooks))
                .extracting(Predictor::part)
                .isEqualTo(c.family().parts());
        assertThat(typicalLevel(c, hooks)).isFinite().isCloseTo(typicalLevel(c, thousands), within(1e-12));
        assertThat(predictors(c, hooks).get(0).spread())
                .isCloseTo(predictors(c, thousands).get(0).spread(), within(1e-12));
    }

    private static List<Predictor> predictors(Case c, Catches catches) {
        return c.family().responses(catches).stream()
                .flatMap(r -> r.predictors().stream())
                .toList();
    }

    private static double typicalLevel(Case c, Catches catches) {
        double[] centres =
                predictors(c, catches).stream().mapToDouble(Predictor::centre).toArray();
        return c.family().expectation(c.parameters(), catches.standard()).level(centres);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void objectsToCatchesOutsideItsSupport(Case c) {
        Family family = c.family();
        assertThat(family.objection(1).isEmpty()).isEqualTo(c.support() != Support.UNIT);
        assertThat(family.objection(-1).isEmpty()).isEqualTo(c.support() == Support.LINE);
        assertThat(family.objection(0).isEmpty())
                .isEqualTo((c.support() != Support.POSITIVE && c.support() != Support.UNIT)
                        || family.equals(new Lognormal(0.2)));
        assertThat(family.objection(0.5).isEmpty()).isEqualTo(c.support() != Support.COUNTS || c.seesPresence());
    }

    @Test
    void aVarianceByEffortPredictsAtItsTypicalEffortAndCanGiveTheMedian() {
        Family family = new VarianceByEffort(new Lognormal(0), 7);
        double[] parameters = {0.6, -1};
        assertThat(family.expectation(parameters, new Standard(PER, 3)).constant())
                .isCloseTo(0.18, within(1e-12));
        assertThat(family.expectation(parameters, new Standard(PER, Double.POSITIVE_INFINITY))
                        .constant())
                .isZero();
    }

    @Test
    void deltaRefusesACatchWithNoSuccessfulSet() {
        Case c = new Case(new Delta(new Gamma()), Support.POSITIVE_AND_ZERO, 4, 0.7);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> c.family().responses(c.record(3, 0, 1)))
                .withMessageContaining("record 1");
    }
}
