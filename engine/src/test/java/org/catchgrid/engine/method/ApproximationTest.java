package org.catchgrid.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Gaussian;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ApproximationTest {
    static Stream<Family> families() {
        return Stream.of(new Gaussian(), new Lognormal(0.2), new Bernoulli(), new Delta(new Lognormal(0)));
    }

    @ParameterizedTest
    @MethodSource("families")
    void gradientMatchesFiniteDifferences(Family family) {
        Random random = new Random(1);
        for (Response response : family.responses(Examples.catches(80, 0.4, random))) {
            Problem problem = new Problem(Examples.mixed(response, random), Progress.NONE);
            HyperPosterior posterior = new HyperPosterior(problem);
            double[] theta =
                    random.doubles(problem.hyperparameters().size(), -0.6, 0.3).toArray();
            Objective.Point point = posterior.at(theta, problem.prior().mean());
            assertThat(point.defined()).isTrue();
            for (int k = 0; k < theta.length; k++) {
                double[] up = theta.clone();
                double[] down = theta.clone();
                up[k] += 1e-3;
                down[k] -= 1e-3;
                double difference = (posterior.at(up, point.latent()).value()
                                - posterior.at(down, point.latent()).value())
                        / 2e-3;
                assertThat(point.gradient()[k]).isCloseTo(difference, within(1e-4 * (1 + Math.abs(difference))));
            }
        }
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
