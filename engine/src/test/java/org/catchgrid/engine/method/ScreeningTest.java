package org.catchgrid.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.junit.jupiter.api.Test;

class ScreeningTest {
    private static final int RECORDS = 60;

    private static LatentModel model(Family family, double zeros) {
        Random random = new Random(1);
        return Examples.mixed(
                family.responses(Examples.catches(RECORDS, zeros, random)).get(0), random);
    }

    private static Screening screen(LatentModel model) {
        return Screening.of(model, Optional.empty(), 10, new Seed(1), Progress.NONE);
    }

    /** {@code p(y_i | the rest)} is the marginal likelihood of all the records over that of the rest. */
    private static double[] byRefitting(LatentModel model, ToDoubleFunction<LatentModel> logMarginal) {
        double all = logMarginal.applyAsDouble(model.select(record -> true));
        return IntStream.range(0, RECORDS)
                .mapToDouble(out -> all - logMarginal.applyAsDouble(model.select(record -> record != out)))
                .toArray();
    }

    @Test
    void leaveOneOutIsExactForANormalResponse() {
        LatentModel model = model(new Lognormal(0), 0);
        Screening fit = screen(model);
        double[] values = fit.posterior().hyperparameters()[0];
        assertThat(fit.leaveOneOut())
                .containsExactly(
                        byRefitting(
                                model,
                                some -> new DenseNormalModel(some).given(values).logMarginal()),
                        within(1e-7));
    }

    /** Both are approximations of one order, whose difference grows with how surprising the record is. */
    @Test
    void leaveOneOutIsNearToRefittingForATweedie() {
        LatentModel model = model(new Tweedie(), 0.3);
        Screening fit = screen(model);
        double[] values = fit.posterior().hyperparameters()[0];
        double[] theta = IntStream.range(0, values.length)
                .mapToDouble(
                        k -> model.parameters().get(k).hyperparameter().range().theta(values[k]))
                .toArray();
        double[] refitted = byRefitting(model, some -> {
            Problem problem = new Problem(some, Progress.NONE);
            return new Approximation(problem).centre(theta, problem.prior().mean(), Approximation.TIGHT);
        });
        for (int record = 0; record < RECORDS; record++) {
            assertThat(fit.leaveOneOut()[record]).isCloseTo(refitted[record], withinPercentage(1.5));
        }
    }

    @Test
    void itStopsNearThePeakThatTheFullSearchFinds() {
        LatentModel model = model(new Tweedie(), 0.3);
        try (Workers workers = new Workers(1)) {
            double top = PeakSearch.find(new HyperPosterior(new Problem(model, Progress.NONE)), workers)
                    .get(0)
                    .top()
                    .value();
            assertThat(screen(model).posterior().diagnostics().measures().get(0).value())
                    .isBetween(top - 0.2, top + 1e-6);
        }
    }
}
