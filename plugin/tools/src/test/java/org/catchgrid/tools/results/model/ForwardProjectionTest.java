package org.catchgrid.tools.results.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchgrid.engine.design.Gear;
import org.catchgrid.engine.design.Outlook;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A model that is carried one year on, against the same model built with that year in it. The year's only records there
 * have next to no weight.
 */
class ForwardProjectionTest {
    @TempDir
    Path folder;

    private CatchModel model(String formula, String where) {
        Bench bench = new Bench(folder);
        bench.fishery(120, 0);
        return CatchModel.of(bench.study(Bench.RECORDS + """
                weights = "w"
                where = "%s"
                [columns]
                side = "ifelse(x > 520, 'east', 'west')"
                w = "ifelse(year == 2004, 0.000000001, 1)"
                [domain]
                crs = "EPSG:32609"
                cell_km = 20
                [model]
                family = "lognormal"
                formula = "%s"
                [priors]
                "(Intercept)" = "normal(0, 3)"
                """.formatted(where, formula)), new Notes());
    }

    private static Fit atZero(CatchModel model) {
        LatentModel own = model.models().get(0);
        double[] values = own.parameters().stream()
                .mapToDouble(p -> p.hyperparameter().name().equals("rho") ? 0.7 : 0.4)
                .toArray();
        return model.fitted(List.of(new Posterior(
                new double[1][own.size()],
                new double[][] {values},
                new double[1],
                1,
                List.of(),
                new Diagnostics(true, List.of(), 0, 0, List.of()))));
    }

    private static double variance(CatchModel model, boolean next) {
        Fit fit = atZero(model);
        SurveyTime time = model.designs().atSurvey(fit, model.study().records().lastWholeStep(), next, Map.of());
        double[] km2 = model.study().domain().ground().km2();
        return new Outlook(fit, time.parts(), 0, new Gear(Haul.single(1, 1), 0, 0), Progress.NONE)
                .map(km2, IntStream.range(0, km2.length).toArray())
                .variance(0, 3, 40, 77, 90);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "car(time = 'ar1')",
                "car(time = 'rw')",
                "car() + bym2(time = 'iid')",
                "car(years = 3)",
                "car(years = 2)",
                "(1 | year) + car()",
                "(1 | year:side)",
                "trend(by = I(y - 5020), time = 'ar1')",
                "trend(by = side, time = 'rw')",
                "(1 + I(y - 5020) | year)"
            })
    void stepsForwardAsTheModelItselfWould(String formula) {
        assertThat(variance(model(formula, "year < 2004"), true))
                .isCloseTo(variance(model(formula, "year > 0"), false), withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"year + car()", "year * side"})
    void aFixedEffectOfTheYearIsUnknown(String formula) {
        // Both priors are vague, but they are not the same.
        assertThat(variance(model(formula, "year < 2004"), true))
                .isCloseTo(variance(model(formula, "year > 0"), false), withinPercentage(2));
    }
}
