package org.catchgrid.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Dispersion;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Gamma;
import org.catchgrid.engine.family.GammaDistribution;
import org.catchgrid.engine.family.Gaussian;
import org.catchgrid.engine.family.JointDelta;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.Nb2Distribution;
import org.catchgrid.engine.family.NbDistribution;
import org.catchgrid.engine.family.PoissonLinkDelta;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.family.StudentT;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.family.ZeroInflated;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ApproximationTest {
    static Stream<Family> families() {
        return Stream.of(
                new Gaussian(),
                new Lognormal(0.2),
                new Bernoulli(),
                new Delta(new Gamma()),
                new JointDelta(new GammaDistribution()),
                new PoissonLinkDelta(new GammaDistribution()),
                new Counts(new NbDistribution()),
                new Counts(new ZeroInflated(new Nb2Distribution())),
                new Tweedie(),
                new StudentT());
    }

    @ParameterizedTest
    @MethodSource("families")
    void gradientsMatchFiniteDifferences(Family family) {
        Random random = new Random(1);
        Catches plain = Examples.catches(80, family.objection(0).isPresent() ? 0 : 0.4, random);
        Catches weighted = new Catches(
                plain.amount(),
                plain.effort(),
                2,
                random.doubles(80, 0.5, 2).toArray(),
                plain.trials(),
                plain.successes());
        Dispersion groups =
                new Dispersion(List.of("a", "b"), random.ints(80, 0, 2).toArray());
        for (Response response : family.responses(weighted)) {

            Problem problem = new Problem(Examples.mixed(response.grouped(groups), random), Progress.NONE);
            HyperPosterior posterior = new HyperPosterior(problem);
            double[] theta =
                    random.doubles(problem.hyperparameters().size(), -0.6, 0.3).toArray();
            Objective.Point point =
                    assertGradient(posterior, theta, problem.prior().mean());

            Peak peak = new Peak(point, new double[0][], 0, true, new double[0][]);
            assertGradient(MarginalLikelihood.around(problem, peak, Problem.Coefficients.FLAT), theta, point.latent());
            double[] coefficients =
                    random.doubles(problem.coefficients().length, -0.2, 0.2).toArray();
            assertGradient(
                    MarginalLikelihood.around(problem, peak, Problem.Coefficients.FROZEN),
                    Vectors.join(theta, coefficients),
                    point.latent());
        }
    }

    static Objective.Point assertGradient(Objective objective, double[] at, double[] latent) {
        Objective.Point point = objective.at(at, latent);
        assertThat(point.defined()).isTrue();
        for (int k = 0; k < at.length; k++) {
            double[] step = Vectors.unit(at.length, k);
            double difference =
                    (objective.at(Vectors.plus(at, 1e-3, step), point.latent()).value()
                                    - objective
                                            .at(Vectors.plus(at, -1e-3, step), point.latent())
                                            .value())
                            / 2e-3;
            assertThat(point.gradient()[k])
                    .as("coordinate %d", k)
                    .isCloseTo(difference, within(1e-4 * (1 + Math.abs(difference))));
        }
        return point;
    }

    @Test
    void isExactForANormalResponse() {
        Random random = new Random(2);
        LatentModel model = Examples.mixed(
                new Lognormal(0.2).responses(Examples.catches(40, 0.2, random)).get(0), random);
        Problem problem = new Problem(model, Progress.NONE);
        double[] theta = {-0.2, -1, 0.3};
        DenseNormalModel.Conditional exact = new DenseNormalModel(model).given(problem.values(theta));
        Approximation approximation = new Approximation(problem);

        assertThat(approximation.centre(theta, problem.prior().mean(), Approximation.TIGHT))
                .isCloseTo(exact.logMarginal(), within(1e-9));
        assertThat(approximation.mean()).containsExactly(exact.mean(), within(1e-9));
    }

    @Test
    void onePassOverNormalRecordsEqualsSummingThem() {
        Random random = new Random(3);
        LatentModel model = Examples.mixed(
                new Gaussian().responses(Examples.catches(40, 0.2, random)).get(0), random);
        Problem problem = new Problem(model, Progress.NONE);
        double[] sd = {1.7};
        double[] x = random.doubles(model.size()).toArray();
        Likelihood summed = new RecordLikelihood(model.response(), model.design(), problem.pattern()).given(sd);

        assertThat(problem.likelihood(sd).value(x)).isCloseTo(summed.value(x), within(1e-9));
    }
}
