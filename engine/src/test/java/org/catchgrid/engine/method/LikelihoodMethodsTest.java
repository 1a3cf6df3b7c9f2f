package org.catchgrid.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.Dispersion;
import org.catchgrid.engine.family.Gaussian;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.PoissonDistribution;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.FixedEffects;
import org.junit.jupiter.api.Test;

/**
 * The references are lme4 1.1-31 and glmmTMB 1.1.5 on {@code i = 0..59}, {@code g = i %% 6}, {@code x = sin(i)},
 * {@code w = 1 + i %% 3} and {@code y = 5 + x/2 + effect[g] + cos(7 i²)}, with the formula {@code x + (1 | g)}.
 */
class LikelihoodMethodsTest {
    private static final double[] EFFECT = {-1, 0.3, 0.8, -0.2, 1.1, -0.6};
    private static final double[] ONES = Vectors.filled(60, 1);
    private static final double[] Y = each(i -> 5 + 0.5 * Math.sin(i) + EFFECT[i % 6] + Math.cos(7.0 * i * i));
    private static final double[] W = each(i -> 1 + i % 3);

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, 60).mapToDouble(value).toArray();
    }

    private static LatentModel model(Response response, double[] x) {
        return new LatentModel(
                response,
                List.of(
                        new Effect(
                                Part.MAIN,
                                new FixedEffects(
                                        List.of("(Intercept)", "x"), List.of(new Normal(0, 10), new Normal(0, 10))),
                                SparseRows.ofColumns(ONES, x)),
                        new Effect(
                                Part.MAIN,
                                new Exchangeable(6, Hyperparameter.sd("g", 1)),
                                SparseRows.indicators(
                                        IntStream.range(0, 60).map(i -> i % 6).toArray(), 6))));
    }

    private static Posterior fit(Method method, Response response) {
        return Examples.fit(method, model(response, each(Math::sin)), 2);
    }

    private static double[] column(Posterior posterior, ToDoubleFunction<Summary> value) {
        return posterior.estimates().stream()
                .map(Estimate::summary)
                .mapToDouble(value)
                .toArray();
    }

    private static Response weighted() {
        return new Gaussian().responses(new Catches(Y, ONES, 1, W, ONES, ONES)).get(0);
    }

    @Test
    void maximumLikelihoodMatchesLmerWithWeights() {
        Posterior fit = fit(new MaximumLikelihood(100), weighted());
        assertThat(fit.diagnostics().logLikelihood()).isCloseTo(-66.94291229, within(1e-6));
        assertThat(column(fit, Summary::mean))
                .containsExactly(new double[] {5.16387223, 0.21062230, 0.88350335, 0.64761873}, within(1e-4));
        assertThat(2 * fit.diagnostics().parameters() - 2 * fit.diagnostics().logLikelihood())
                .isCloseTo(2 * 66.94291229 + 8, within(1e-5));
    }

    @Test
    void remlMatchesLmerWithWeights() {
        Posterior fit = fit(new RestrictedLikelihood(100), weighted());
        assertThat(fit.diagnostics().logLikelihood()).isCloseTo(-68.27128974, within(1e-6));
        assertThat(column(fit, Summary::mean))
                .containsExactly(new double[] {5.16120950, 0.20024575, 0.89075924, 0.72475661}, within(1e-4));
        assertThat(Arrays.copyOf(column(fit, Summary::sd), 2))
                .containsExactly(new double[] {0.30903983, 0.14482762}, within(1e-4));
    }

    /** The counts are {@code floor(exp(y - 4))}, with effort {@code w}. */
    @Test
    void poissonMatchesGlmmTmbAndItsDrawsHaveItsStandardErrors() {
        Posterior fit = fit(
                new MaximumLikelihood(20_000),
                new Counts(new PoissonDistribution())
                        .responses(new Catches(each(i -> Math.floor(Math.exp(Y[i] - 4))), W, 1))
                        .get(0));

        assertThat(fit.diagnostics().converged()).isTrue();
        assertThat(fit.diagnostics().logLikelihood()).isCloseTo(-150.25183506, within(1e-6));
        assertThat(column(fit, Summary::mean))
                .containsExactly(new double[] {0.53955739, 0.24848001, 0.64774300}, within(1e-4));
        assertThat(Arrays.copyOf(column(fit, Summary::sd), 2))
                .containsExactly(new double[] {0.27887289, 0.11595856}, within(1e-4));
        assertThat(Summary.of(Examples.column(fit.latent(), 0)).sd()).isCloseTo(0.27887289, withinPercentage(2.5));
    }

    @Test
    void aVarianceForEachGroupMatchesGlmmTmb() {
        Dispersion groups = new Dispersion(
                List.of("a", "b"), IntStream.range(0, 60).map(i -> i / 6 % 2).toArray());
        Posterior fit = fit(
                new MaximumLikelihood(100),
                new Gaussian().responses(new Catches(Y, ONES, 1)).get(0).grouped(groups));

        assertThat(fit.diagnostics().logLikelihood()).isCloseTo(-65.50593841, within(1e-6));
        assertThat(fit.estimates().subList(2, 4))
                .extracting(Estimate::name)
                .containsExactly("sd(residual[a])", "sd(residual[b])");
        assertThat(Arrays.copyOfRange(column(fit, Summary::mean), 2, 4))
                .containsExactly(new double[] {0.62552619, 0.65173988}, within(1e-4));
    }

    @Test
    void aVarianceAtZeroIsSaidToBeThereAndTheFitStillConverges() {
        Posterior fit = fit(
                new MaximumLikelihood(100),
                new Gaussian().responses(new Catches(each(i -> i / 6), ONES, 1)).get(0));

        assertThat(fit.diagnostics().converged()).isTrue();
        assertThat(fit.diagnostics().warnings()).singleElement().asString().startsWith("sd(g) is at a limit");
        assertThat(fit.estimates().get(3).summary().mean()).isLessThan(0.01);
    }

    @Test
    void aCoefficientWithNoFiniteEstimateIsNotCalledConverged() {
        double[] level = each(i -> i < 12 ? 1 : 0);
        Response response = new Bernoulli()
                .responses(new Catches(each(i -> i < 12 || Y[i] > 5 ? 1 : 0), ONES, 1))
                .get(0);

        Posterior fit = Examples.fit(new MaximumLikelihood(100), model(response, level), 2);

        assertThat(fit.diagnostics().converged()).isFalse();
        assertThat(fit.diagnostics().warnings()).anyMatch(warning -> warning.contains("does not bound x"));
    }
}
