package org.catchgrid.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.catchgrid.engine.Graphs;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Gaussian;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.InverseGammaVariance;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.IntrinsicCar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tolerances on means are at least four Monte Carlo standard errors, so a correct method fails under 1 seed in 500. */
class LaplaceTest {
    private static final int DRAWS = 20_000;

    /** The field is weak and the records few, so the posterior of its sd has a long tail toward zero. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void matchesTheExactPosteriorOfANormalModel(boolean costly) {
        Random random = new Random(4);
        int[] cells = random.ints(30, 0, 8).toArray();
        double[] y = Arrays.stream(cells)
                .mapToDouble(cell -> 2 + 0.1 * cell + random.nextGaussian())
                .toArray();
        LatentModel model = new LatentModel(
                new Gaussian()
                        .responses(new Catches(y, Vectors.filled(30, 1), 1))
                        .get(0),
                List.of(
                        intercept(30, new Normal(0, 10)),
                        new Effect(
                                Part.MAIN,
                                new IntrinsicCar(new CarStructure(Graphs.inPieces()), Hyperparameter.sd("car", 1)),
                                SparseRows.indicators(cells, 9))));

        Posterior posterior = Examples.fit(new Laplace(DRAWS), costly ? new Ballast().under(model) : model, 2);

        assertThat(posterior.diagnostics().converged()).isTrue();
        assertMatchesQuadrature(posterior, model, 0.3, 3);
    }

    /** An inverse-gamma prior with a small scale makes a second mode near zero, here with a fair share of the mass. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void weighsTwoModes(boolean costly) {
        int[] groups = IntStream.range(0, 40).map(i -> i / 5).toArray();
        double[] y = IntStream.range(0, 40)
                .mapToDouble(i -> (i % 5 - 2) * 0.6 + (i / 5 % 2 == 0 ? 0.85 : -0.85))
                .toArray();
        LatentModel model = new LatentModel(
                new Gaussian()
                        .responses(new Catches(y, Vectors.filled(40, 1), 1))
                        .get(0),
                List.of(
                        intercept(40, new Normal(0, 10)),
                        new Effect(
                                Part.MAIN,
                                new Exchangeable(
                                        8, Hyperparameter.sd("group", 1).withPrior(new InverseGammaVariance(1, 0.002))),
                                SparseRows.indicators(groups, 8))));

        Posterior posterior = Examples.fit(new Laplace(DRAWS), costly ? new Ballast().under(model) : model, 2);

        assertThat(posterior.diagnostics().measures()).contains(new Diagnostics.Measure("modes", 2));
        assertMatchesQuadrature(posterior, model, 0.4, 2.5);
    }

    private static void assertMatchesQuadrature(
            Posterior posterior, LatentModel model, double leastSd, double greatestSd) {
        DenseNormalModel dense = new DenseNormalModel(model);
        int n = model.size();
        double[] first = new double[n + 2];
        double[] second = new double[n + 2];
        double total = 0;
        for (double residual = leastSd; residual < greatestSd; residual *= 1.05) {
            for (double effect = 1e-4; effect < 10; effect *= 1.15) {
                double[] values = {residual, effect};
                DenseNormalModel.Conditional given = dense.given(values);
                double weight = residual
                        * effect
                        * Math.exp(given.logMarginal()
                                + model.parameters()
                                        .get(0)
                                        .hyperparameter()
                                        .prior()
                                        .logDensity(residual)
                                + model.parameters()
                                        .get(1)
                                        .hyperparameter()
                                        .prior()
                                        .logDensity(effect));
                total += weight;
                for (int j = 0; j < n + 2; j++) {
                    double mean = j < n ? given.mean()[j] : values[j - n];
                    first[j] += weight * mean;
                    second[j] += weight * (mean * mean + (j < n ? given.variance()[j] : 0));
                }
            }
        }
        for (int j = 0; j < n + 2; j++) {
            Summary found = Summary.of(
                    j < n
                            ? Examples.column(posterior.latent(), j)
                            : Examples.column(posterior.hyperparameters(), j - n));
            double mean = first[j] / total;
            double sd = Math.sqrt(second[j] / total - mean * mean);
            assertThat(found.mean()).as("mean of %d", j).isCloseTo(mean, within(0.08 * sd));
            assertThat(found.sd()).as("sd of %d", j).isCloseTo(sd, withinPercentage(8));
        }
    }

    /** With a flat prior on the logit, p is Beta(3, 37), and the mean logit is ψ(3) - ψ(37), well below the mode. */
    @Test
    void correctsTheMeanOfASkewedPosterior() {
        double[] y = IntStream.range(0, 40).mapToDouble(i -> i < 3 ? 1 : 0).toArray();
        LatentModel model = new LatentModel(
                new Bernoulli()
                        .responses(new Catches(y, Vectors.filled(40, 1), 1))
                        .get(0),
                List.of(intercept(40, new Normal(0, 1000))));

        Posterior posterior = Examples.fit(new Laplace(DRAWS), model, 2);

        double exact = Gamma.digamma(3) - Gamma.digamma(37);
        assertThat(Math.log(3.0 / 37) - exact).isGreaterThan(0.15);
        assertThat(Summary.of(Examples.column(posterior.latent(), 0)).mean()).isCloseTo(exact, within(0.03));
    }

    /** The logit's posterior is Gaussian to about 1%, and yet k is over 0.7 in some of any forty short runs. */
    @Test
    void anAlmostExactApproximationIsNotDoubted() {
        double[] y = IntStream.range(0, 1000).mapToDouble(i -> i < 300 ? 1 : 0).toArray();
        LatentModel model = new LatentModel(
                new Bernoulli()
                        .responses(new Catches(y, Vectors.filled(1000, 1), 1))
                        .get(0),
                List.of(intercept(1000, new Normal(0, 10))));
        try (Workers workers = new Workers(2)) {
            List<Diagnostics> runs = new Laplace(100)
                    .fit(new Job(Collections.nCopies(40, model), new Seed(1), workers, Progress.NONE)).stream()
                            .map(Posterior::diagnostics)
                            .toList();
            assertThat(runs.stream().flatMap(run -> run.measures().stream()))
                    .anyMatch(measure -> measure.name().equals("pareto_k") && measure.value() > 0.7);
            assertThat(runs).allMatch(run -> run.warnings().isEmpty());
        }
    }

    @Test
    void aSeedFixesTheDrawsOnAnyNumberOfThreads() {
        Random random = new Random(5);
        LatentModel model = Examples.mixed(
                new Bernoulli().responses(Examples.catches(100, 0.4, random)).get(0), random);
        assertThat(Examples.fit(new Laplace(200), model, 3).latent())
                .isDeepEqualTo(Examples.fit(new Laplace(200), model, 1).latent());
    }

    @Test
    void stopsWhenCancelled() {
        Random random = new Random(6);
        LatentModel model = Examples.mixed(
                new Bernoulli().responses(Examples.catches(100, 0.4, random)).get(0), random);
        AtomicInteger asked = new AtomicInteger();
        Progress cancelling = new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean cancelled() {
                return asked.incrementAndGet() > 100;
            }
        };
        try (Workers workers = new Workers(2)) {
            assertThatThrownBy(() -> new Laplace(200).fit(new Job(List.of(model), new Seed(1), workers, cancelling)))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(asked.get()).isLessThan(110);
    }

    private static Effect intercept(int records, Normal prior) {
        return new Effect(
                Part.MAIN,
                new FixedEffects(List.of("(Intercept)"), List.of(prior)),
                SparseRows.ofColumns(Vectors.filled(records, 1)));
    }
}
