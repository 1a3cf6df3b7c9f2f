package org.catchgrid.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.Nb2Distribution;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Exchangeable;
import org.junit.jupiter.api.Test;

/** Tolerances are over four Monte Carlo standard errors at the effective sizes that these runs reach. */
class McmcTest {
    /**
     * Three groups of four trials, one with no success: far from Gaussian. The exact moments come from nested
     * quadrature.
     */
    @Test
    void isExactWhereTheLaplaceApproximationIsNot() {
        int[] successes = {0, 1, 4};
        Hyperparameter sd = Hyperparameter.sd("group", 3);
        double[] y = IntStream.range(0, 12)
                .mapToDouble(i -> i % 4 < successes[i / 4] ? 1 : 0)
                .toArray();
        LatentModel model = new LatentModel(
                new Bernoulli()
                        .responses(new Catches(y, Vectors.filled(12, 1), 1))
                        .get(0),
                List.of(new Effect(
                        Part.MAIN,
                        new Exchangeable(3, sd),
                        SparseRows.indicators(
                                IntStream.range(0, 12).map(i -> i / 4).toArray(), 3))));
        double total = 0;
        double meanLogSd = 0;
        double meanFirst = 0;
        double farTail = 0;
        for (double s = 1e-3; s < 60; s *= 1.02) {
            double weight = s * Math.exp(sd.prior().logDensity(s)) * integral(1, s, x -> 1) * integral(4, s, x -> 1);
            total += weight * integral(0, s, x -> 1);
            meanLogSd += weight * integral(0, s, x -> 1) * Math.log(s);
            meanFirst += weight * integral(0, s, x -> x);
            farTail += weight * integral(0, s, x -> x > 1.5 ? 1 : 0);
        }

        Posterior posterior = Examples.fit(new Mcmc(4, 120_000, 30_000), model, 2);

        assertThat(posterior.diagnostics().converged()).isTrue();
        assertThat(Arrays.stream(posterior.hyperparameters())
                        .mapToDouble(draw -> Math.log(draw[0]))
                        .average()
                        .orElseThrow())
                .isCloseTo(meanLogSd / total, within(0.025));
        assertThat(Summary.of(Examples.column(posterior.latent(), 0)).mean())
                .isCloseTo(meanFirst / total, within(0.08));
        assertThat(inFarTail(posterior)).isCloseTo(farTail / total, within(0.0002));
        assertThat(inFarTail(Examples.fit(new Laplace(20_000), model, 2))).isGreaterThan(4 * farTail / total);
    }

    private static double inFarTail(Posterior posterior) {
        return Arrays.stream(posterior.latent()).filter(x -> x[0] > 1.5).count() / (double) posterior.draws();
    }

    private static double integral(int successes, double sd, DoubleUnaryOperator value) {
        double sum = 0;
        for (double z = -7.0025; z < 7; z += 0.005) {
            double p = 1 / (1 + Math.exp(-sd * z));
            sum += Math.exp(-z * z / 2)
                    * Math.pow(p, successes)
                    * Math.pow(1 - p, 4 - successes)
                    * value.applyAsDouble(sd * z);
        }
        return sum;
    }

    /**
     * An effect for each record cannot be told from the residual, so on the log scale the two sds' posterior is an L
     * with thin arms. The records are independent normals, and the exact chance of each arm comes from quadrature.
     */
    @Test
    void mixesQuicklyAlongBothArmsOfABentRidge() {
        int n = 100;
        Random random = new Random(3);
        double[] logs = DoubleStream.generate(random::nextGaussian).limit(n).toArray();
        LatentModel model = new LatentModel(
                new Lognormal(0)
                        .responses(
                                new Catches(Arrays.stream(logs).map(Math::exp).toArray(), Vectors.filled(n, 1), 1))
                        .get(0),
                List.of(new Effect(
                        Part.MAIN,
                        new Exchangeable(n, Hyperparameter.sd("set", 1)),
                        SparseRows.indicators(IntStream.range(0, n).toArray(), n))));
        Prior first = model.parameters().get(0).hyperparameter().prior();
        Prior second = model.parameters().get(1).hyperparameter().prior();
        double squares = Vectors.dot(logs, logs);
        double total = 0;
        double[] arms = new double[2];
        for (double a = 0.0025; a < 2; a += 0.005) {
            for (double b = 0.0025; b < 2; b += 0.005) {
                double variance = a * a + b * b;
                double weight = Math.exp(
                        first.logDensity(a) + second.logDensity(b) - (n * Math.log(variance) + squares / variance) / 2);
                total += weight;
                arms[0] += a < 0.1 ? weight : 0;
                arms[1] += b < 0.1 ? weight : 0;
            }
        }

        Posterior posterior = Examples.fit(new Mcmc(4, 16_000, 4000), model, 2);

        for (int k = 0; k < arms.length; k++) {
            double[] sd = Examples.column(posterior.hyperparameters(), k);
            assertThat(new Trace("sd", sd).convergence(4).tailSize()).isGreaterThan(3000);
            assertThat(Arrays.stream(sd).filter(value -> value < 0.1).count() / (double) sd.length)
                    .isCloseTo(arms[k] / total, within(0.02));
        }
    }

    private static LatentModel counts() {
        Random random = new Random(5);
        return Examples.mixed(
                new Counts(new Nb2Distribution())
                        .responses(Examples.catches(60, 0.2, random))
                        .get(0),
                random);
    }

    /** With both sds near e⁻⁵⁰ rounding once gave a vast density, and a fifth of the proposals went there. */
    @Test
    void theProposalIsNotDrawnToWhereRoundingRules() {
        HyperPosterior posterior = new HyperPosterior(new Problem(counts(), Progress.NONE));
        try (Workers workers = new Workers(1)) {
            HyperProposal profiles = new HyperProposal(posterior, PeakSearch.find(posterior, workers), workers);
            ChainProposal proposal = ProposalLearner.learn(posterior, profiles, new Seed(1), workers);
            UniformRandomProvider random = new Seed(2).generator();
            assertThat(Stream.generate(() -> proposal.draw(random)).limit(1000).filter(theta -> theta[2] < -40))
                    .hasSizeLessThan(50);
        }
    }

    @Test
    void aSeedFixesTheDrawsOnAnyNumberOfThreads() {
        Method method = new Mcmc(3, 120, 80);
        assertThat(Examples.fit(method, counts(), 3).latent())
                .isDeepEqualTo(Examples.fit(method, counts(), 1).latent());
    }

    @Test
    void aRunThatIsCutShortSaysSo() {
        Diagnostics diagnostics =
                Examples.fit(new Mcmc(3, 1500, 40), counts(), 2).diagnostics();

        assertThat(diagnostics.converged()).isFalse();
        assertThat(diagnostics.warnings())
                .singleElement()
                .asString()
                .contains("After 40 iterations the chains have not mixed for main (Intercept)");
    }

    @Test
    void runsOnForAWatchedQuantityThatHasNotMixed() {
        Random random = new Random(6);
        LatentModel model = Examples.mixed(
                new Lognormal(0).responses(Examples.catches(60, 0, random)).get(0), random);
        try (Workers workers = new Workers(2)) {
            Function<List<Posterior>, List<Trace>> drifting = posteriors -> List.of(
                    new Trace("drift", IntStream.range(0, 1500).asDoubleStream().toArray()));

            Diagnostics diagnostics = new Mcmc(3, 1500, 8000)
                    .fit(new Job(List.of(model), drifting, new Seed(1), workers, Progress.NONE))
                    .get(0)
                    .diagnostics();

            assertThat(diagnostics.converged()).isFalse();
            assertThat(diagnostics.warnings())
                    .singleElement()
                    .asString()
                    .contains("After 8000 iterations the chains have not mixed for drift:");
        }
    }
}
