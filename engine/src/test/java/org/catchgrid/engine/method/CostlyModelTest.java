package org.catchgrid.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Gamma;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.Precision;
import org.catchgrid.engine.term.Term;
import org.junit.jupiter.api.Test;

/** The shortcuts that a costly model takes, against the exact calculations that a small one makes. */
class CostlyModelTest {
    private static final int RECORDS = 600;
    private static final int VESSELS = 150;
    private static final int PORTS = 40;

    /** Gamma catches of shape 2, with two crossed random effects. Catches under some amount are made zero. */
    private static LatentModel fleet(Family family, double least) {
        Random random = new Random(1);
        double[] power = IntStream.range(0, VESSELS + PORTS)
                .mapToDouble(i -> random.nextGaussian(0, i < VESSELS ? 0.8 : 0.5))
                .toArray();
        int[] vessel = random.ints(RECORDS, 0, VESSELS).toArray();
        int[] port = random.ints(RECORDS, 0, PORTS).toArray();
        double[] kg = IntStream.range(0, RECORDS)
                .mapToDouble(r -> Math.exp(power[vessel[r]] + power[VESSELS + port[r]])
                        * (random.nextExponential() + random.nextExponential()))
                .map(amount -> amount < least ? 0 : amount)
                .toArray();
        double[] ones = Vectors.filled(RECORDS, 1);
        return new LatentModel(
                family.responses(new Catches(kg, ones, 1)).get(0),
                List.of(
                        new Effect(
                                Part.MAIN,
                                new FixedEffects(List.of("(Intercept)"), List.of(new Normal(0, 10))),
                                SparseRows.ofColumns(ones)),
                        new Effect(
                                Part.MAIN,
                                new Exchangeable(VESSELS, Hyperparameter.sd("vessel", 1)),
                                SparseRows.indicators(vessel, VESSELS)),
                        new Effect(
                                Part.MAIN,
                                new Exchangeable(PORTS, Hyperparameter.sd("port", 1)),
                                SparseRows.indicators(port, PORTS))));
    }

    private static Peak peak(LatentModel model, WarmStart start) {
        try (Workers workers = new Workers(2)) {
            return PeakSearch.find(new HyperPosterior(new Problem(model, start, Progress.NONE)), workers)
                    .get(0);
        }
    }

    /** The average information differs from the measured curvature by about one part in the root of the levels. */
    @Test
    void scoringFindsTheMeasuredPeakInFewEvaluations() {
        for (LatentModel model :
                List.of(fleet(new Lognormal(0), 0), fleet(new Gamma(), 0), fleet(new Tweedie(), 0.5))) {
            Ballast ballast = new Ballast();
            Peak scored = peak(ballast.under(model), WarmStart.NONE);
            Peak measured = peak(model, WarmStart.NONE);

            assertThat(Vectors.largest(measured.standardise(scored.top().theta())))
                    .isLessThan(0.03);
            for (int k = 0; k < model.parameters().size(); k++) {
                assertThat(scored.sd(k)).isCloseTo(measured.sd(k), withinPercentage(15));
                double[] slope = measured.latentSlopes()[k];
                assertThat(Arrays.copyOf(scored.latentSlopes()[k], model.size()))
                        .containsExactly(slope, within(0.25 * Vectors.largest(slope)));
            }
            assertThat(ballast.evaluations.get()).isLessThan(16);
        }
    }

    /** The average information needs the inverse of the prior's precision, and a flat prior has none. */
    @Test
    void aSingularPriorIsSearchedTheSlowWay() {
        Term flat = new Term() {
            @Override
            public SymmetricPattern pattern() {
                return SymmetricPattern.diagonal(1);
            }

            @Override
            public List<Hyperparameter> hyperparameters() {
                return List.of();
            }

            @Override
            public Precision precision(double[] values) {
                return new Precision(new double[1], 0);
            }

            @Override
            public Precision derivative(double[] values, int which) {
                throw new IllegalArgumentException("It has no hyperparameter");
            }
        };
        LatentModel proper = fleet(new Lognormal(0), 0);
        List<Effect> effects = new ArrayList<>(proper.effects());
        effects.set(0, new Effect(Part.MAIN, flat, effects.get(0).design()));
        LatentModel model = new LatentModel(proper.response(), effects);

        assertThat(peak(new Ballast().under(model), WarmStart.NONE).top().theta())
                .containsExactly(peak(model, WarmStart.NONE).top().theta(), within(1e-3));
    }

    @Test
    void aWarmStartReachesTheSamePeakSooner() {
        Ballast ballast = new Ballast();
        LatentModel whole = ballast.under(fleet(new Gamma(), 0));
        WarmStart start = WarmStart.of(whole, Examples.fit(new Laplace(100), whole, 2));
        LatentModel fold = whole.select(record -> record % 10 != 0);

        ballast.evaluations.set(0);
        Peak cold = peak(fold, WarmStart.NONE);
        int coldEvaluations = ballast.evaluations.getAndSet(0);
        Peak warm = peak(fold, start);

        assertThat(Vectors.largest(cold.standardise(warm.top().theta()))).isLessThan(0.04);
        assertThat(ballast.evaluations.get()).isLessThanOrEqualTo(coldEvaluations / 2);
    }

    @Test
    void aWarmStartFromAnotherLayoutGivesItsHyperparametersAlone() {
        LatentModel small = fleet(new Gamma(), 0);
        Posterior earlier = Examples.fit(new Laplace(100), small, 2);
        Problem problem = new Problem(new Ballast().under(small), Progress.NONE);

        WarmStart start = WarmStart.of(small, earlier);

        assertThat(start.latent(problem)).isEqualTo(problem.prior().mean());
        assertThat(problem.values(start.theta(problem)))
                .containsExactly(Vectors.mean(earlier.hyperparameters()), within(0.05));
    }

    @Test
    void theLastStepIsAllowedForWithoutANewFactor() {
        Problem problem = new Problem(fleet(new Gamma(), 0), Progress.NONE);
        double[] theta = WarmStart.NONE.theta(problem);
        Approximation approximation = problem.take();
        double exact = approximation.centre(theta, problem.prior().mean(), Approximation.TIGHT);
        double[] covariance = approximation.covariance();
        double[] off =
                Vectors.plus(approximation.mode(), 0.3, Vectors.plus(approximation.mean(), -1, approximation.mode()));

        double rough = approximation.centre(theta, off, 100);

        assertThat(Math.abs(rough - exact)).isGreaterThan(0.1);
        assertThat(approximation.finish(covariance)).isCloseTo(exact, within(Math.abs(rough - exact) / 10));
    }

    /** With 2,000 draws on each side, 0.15 sd is over four standard errors of a difference of means. */
    @Test
    void theShortIntegrationAgreesWithTheLongOne() {
        LatentModel model = fleet(new Gamma(), 0);
        Ballast ballast = new Ballast();
        Posterior quick = Examples.fit(new Laplace(2000), ballast.under(model), 2);
        Posterior careful = Examples.fit(new Laplace(2000), model, 2);

        assertThat(quick.diagnostics().converged()).isTrue();
        for (int k = 0; k < careful.estimates().size(); k++) {
            Summary expected = careful.estimates().get(k).summary();
            Summary found = quick.estimates().get(k).summary();
            assertThat(found.mean()).isCloseTo(expected.mean(), within(0.15 * expected.sd()));
            assertThat(found.sd()).isCloseTo(expected.sd(), withinPercentage(12));
        }
        // The search and two points an axis take under 24, and no integration point is come back to.
        assertThat(quick.diagnostics().measures()).contains(new Diagnostics.Measure("integration_points", 64));
        assertThat(ballast.evaluations.get()).isLessThan(64 + 24);
    }

    @Test
    void aSeedFixesTheDrawsOnAnyNumberOfThreads() {
        LatentModel model = new Ballast().under(fleet(new Gamma(), 0));
        assertThat(Examples.fit(new Laplace(100), model, 3).latent())
                .isDeepEqualTo(Examples.fit(new Laplace(100), model, 1).latent());
    }

    /** Independent points would have correlations of about 0.25, and up to 0.6. */
    @Test
    void mirroredPointsFillEveryStratumAndAreNearlyUncorrelated() {
        List<double[]> points = MirroredUniforms.of(32, 8, new Seed(1).generator());

        double[][] scores = points.stream()
                .map(point ->
                        Arrays.stream(point).map(Normal.STANDARD::quantile).toArray())
                .toArray(double[][]::new);
        double[][] correlations =
                new PearsonsCorrelation(scores).getCorrelationMatrix().getData();
        for (int k = 0; k < 8; k++) {
            int coordinate = k;
            assertThat(points.stream().map(point -> (int) (32 * point[coordinate])))
                    .doesNotHaveDuplicates();
            assertThat(Vectors.mean(scores)[k]).isCloseTo(0, within(1e-9));
            assertThat(Vectors.largest(Arrays.copyOf(correlations[k], k))).isLessThan(0.2);
        }
    }

    /** The first half of the catches repeat, and the second half are more kinds than are looked for. */
    @Test
    void equalCatchesShareANormaliser() {
        double[] y = IntStream.range(0, 10_000)
                .mapToDouble(i -> i < 5000 ? i % 7 : i)
                .toArray();
        Response response = new Tweedie()
                .responses(new Catches(y, Vectors.filled(y.length, 1), 1))
                .get(0);
        AtomicInteger calls = new AtomicInteger();
        // Its normaliser is the catch itself.
        Density counted = (Density) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Density.class}, (proxy, method, arguments) -> {
                    calls.incrementAndGet();
                    return arguments[0];
                });

        assertThat(new DistinctCatches(response).normaliser(new Density[] {counted}))
                .isEqualTo(Vectors.sum(y));
        assertThat(calls).hasValue(5007);
    }

    @Test
    void aPlanIsKeptForAnEqualPatternOnly() {
        CholeskyPlan plan = RecentPlans.of(chain(1));
        assertThat(RecentPlans.of(chain(1))).isSameAs(plan);
        assertThat(RecentPlans.of(chain(2))).isNotSameAs(plan);
    }

    private static SymmetricPattern chain(int gap) {
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(4002);
        IntStream.range(0, 4000).forEach(i -> builder.add(i, i + gap));
        return builder.build();
    }
}
