package org.catchgrid.tools.results.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.commands.fit.FitTool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random slopes, coefficients through time, and smooths by a covariate or of two. The pinned values are from
 * {@code varying-terms.R}, with lme4 1.1.31, glmmTMB 1.1.5, sdmTMB 0.7.4.9024 and mgcv 1.8.41.
 */
class VaryingTermsTest {
    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    @BeforeEach
    void copyTheSets() throws Exception {
        Files.copy(Path.of(getClass().getResource("varying-terms.csv").toURI()), folder.resolve("sets.csv"));
    }

    private CatchModel model(String family, String formula, String more) {
        String records = family.equals("poisson") ? Bench.RECORDS.replace("kg", "fish") : Bench.RECORDS;
        return CatchModel.of(new Bench(folder).study(records + """
                [domain]
                crs = "EPSG:32609"
                cell_km = 20
                [model]
                family = "%s"
                formula = "%s"
                draws = 100
                %s
                """.formatted(family, formula, more)), notes);
    }

    private CatchModel model(String formula, String more) {
        return model("lognormal", formula, more);
    }

    private Fit fit(CatchModel model) {
        try (Workers workers = new Workers(1)) {
            return Fitter.of(model.study().analysis(), notes)
                    .fit(model, new Job(model.models(), new Seed(1), workers, Progress.NONE), "");
        }
    }

    private static double estimate(Fit fit, String name) {
        return fit.estimates().stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElseThrow()
                .summary()
                .mean();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "lognormal; z + (0 + z | vessel); -867.8613",
                "lognormal; z + (1 + z || vessel); -853.2298",
                "lognormal; z + (z | vessel); -852.4961",
                "lognormal; z + (1 + z + w | vessel); -841.6902",
                "lognormal; z + (gear | vessel); -853.2333",
                "poisson; z + (z | vessel); -625.1372",
                "lognormal; z + trend(by = z, time = 'iid'); -845.9180",
                "lognormal; z + trend(by = z, time = 'rw'); -844.5798",
                "lognormal; z + trend(by = z, time = 'ar1'); -844.5526",
                "lognormal; gear + s(z, by = gear); -842.3073",
                "lognormal; gear + z + s(z, by = gear, share_sd = true); -843.2008",
                "lognormal; s(w, by = z); -869.5181",
                "lognormal; s(z, w); -821.5916",
                "lognormal; gear + s(z, w, by = gear); -813.5261"
            })
    void theLikelihoodIsThatOfAnIndependentProgram(String family, String formula, double expected) {
        Diagnostics found =
                fit(model(family, formula, "method = 'ml'")).posteriors().get(0).diagnostics();
        assertThat(found.logLikelihood()).isCloseTo(expected, within(0.005));
        assertThat(found.converged()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"gear + s(z, by = gear); 1.2555", "s(z, w); 1.1607"})
    void theResidualSdIsThatOfMgcvsOwnSmooths(String formula, double expected) {
        assertThat(estimate(fit(model(formula, "method = 'reml'")), "sd(residual)"))
                .isCloseTo(expected, within(2e-4));
    }

    @Test
    void correlationsAreReportedUnderTheirOwnNames() {
        Fit fit = fit(model("z + (1 + z + w | vessel)", "method = 'ml'"));
        double partial = (-0.1278 - 0.6277 * 0.4752) / Math.sqrt((1 - 0.6277 * 0.6277) * (1 - 0.4752 * 0.4752));
        assertThat(Stream.of(
                                "sd(vessel)",
                                "sd(z | vessel)",
                                "sd(w | vessel)",
                                "cor(1, z | vessel)",
                                "cor(1, w | vessel)",
                                "partial_cor(z, w | vessel)")
                        .mapToDouble(name -> estimate(fit, name))
                        .toArray())
                .containsExactly(new double[] {0.5671, 0.1716, 0.3812, 0.6277, 0.4752, partial}, within(0.005));
    }

    /** Returns the predictor at a standard set in a time step, with z and gear as given, at a fit's first draw. */
    private static double predictor(CatchModel model, Fit fit, int time, double z, String gear) {
        Table values = Table.ofFeatures("", 1)
                .plus("z", NumberColumn.constant(z, 1))
                .plus("gear", TextColumn.of(1, row -> gear));
        return model.designs()
                .atStandardSets(time, values)
                .designs()
                .get(0)
                .rest()
                .dot(0, fit.posteriors().get(0).latent()[0]);
    }

    @Test
    void theChartedCoefficientIsTheOneThatPredictsAndWidensInAForecast() {
        CatchModel model = model("z + trend(by = z, time = 'rw')", "[index]\ntimes = '2001 to 2012'");
        Fit fit = fit(model);
        List<double[]> draws = VaryingCoefficient.of(model, fit).get(0).draws();
        for (int time = 0; time < 12; time++) {
            assertThat(draws.get(time)[0])
                    .isCloseTo(predictor(model, fit, time, 1, "a") - predictor(model, fit, time, 0, "a"), within(1e-9));
        }
        assertThat(StatUtils.variance(draws.get(11))).isGreaterThan(4 * StatUtils.variance(draws.get(7)));
    }

    @Test
    void slopesAreZeroInPredictionUnlessTheirGroupIsHeld() {
        CatchModel free = model("z + (1 + z | vessel)", "");
        CatchModel held = model("z + (1 + z | vessel)", "[index]\nhold = { vessel = '3', z = '1.5' }");
        assertThat(free.designs().overGround(0).get(0).designs().get(0).rest().start(1))
                .isEqualTo(2);
        SparseRows row = held.designs().overGround(0).get(0).designs().get(0).rest();
        double[] dense = new double[row.columns()];
        row.addRowTo(0, 1, dense);
        double[] expected = new double[2 + 2 * 15];
        expected[0] = 1;
        expected[1] = 1.5;
        expected[2 + 2] = 1;
        expected[2 + 15 + 2] = 1.5;
        assertThat(dense).containsExactly(expected);
    }

    @Test
    void eachLevelsSmoothStaysLevelBeyondItsOwnRecords() {
        CatchModel model = model("gear + s(z, by = gear)", "[columns]\ngear = \"ifelse(z < 0 & w < 0, 'a', 'b')\"");
        Fit fit = fit(model);
        assertThat(predictor(model, fit, 0, 1, "a")).isEqualTo(predictor(model, fit, 0, 0.1, "a"));
        assertThat(predictor(model, fit, 0, 1, "b")).isNotCloseTo(predictor(model, fit, 0, 0.1, "b"), within(1e-3));
    }

    @Test
    void theReportChartsEachKindOfTerm() throws IOException {
        Path out = new Bench(folder).run(new FitTool(), Bench.RECORDS + """
                [columns]
                gear = "ifelse(z < 0 & w < 0, 'a', 'b')"
                [domain]
                cell_km = 20
                [model]
                family = "lognormal"
                formula = "s(z, by = gear, k = 5) + s(x, y, k = 4) + (0 + w | vessel) + trend(by = z, time = 'rw')"
                method = "ml"
                draws = 100
                [output]
                """).folder();
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("Coefficients through time", "Effects of two covariates together", "w in each vessel");
        Table levelA = Bench.rows(out.resolve("charts/effects.csv"), "series", "gear = a (2001)");
        int[] drawn = IntStream.range(0, levelA.size())
                .filter(row -> !levelA.column("y").isBlank(row))
                .toArray();
        assertThat(levelA.select(drawn).numbers("x")).isNotEmpty();
        assertThat(StatUtils.max(levelA.select(drawn).numbers("x"))).isNegative();
    }

    @Test
    void aSurfaceRepeatsAlongACyclicAxis() {
        CatchModel model = model("s(z, w, cyclic = c(true, false), period = 4, k = c(7, 4))", "");
        Fit fit = fit(model);
        assertThat(model.models().get(0).size()).isEqualTo(7 * 4);
        assertThat(predictor(model, fit, 0, -1.5, "a"))
                .isCloseTo(predictor(model, fit, 0, 2.5, "a"), within(1e-9))
                .isNotCloseTo(predictor(model, fit, 0, 0.5, "a"), within(1e-3));
    }

    @Test
    void aPriorNamesOneLevelOrAllAndNoFieldSharesTheCorrelation() {
        CatchModel model = model("s(z) + s(z, by = gear) + trend(by = w, time = 'ar1') + car(time = 'ar1')", """
                [priors]
                "sd(s(z):gear)" = "pc(7, 0.5)"
                "sd(s(z):gear[b])" = "pc(9, 0.5)"
                """);
        Map<String, Prior> priors = model.models().get(0).parameters().stream()
                .map(LatentModel.Parameter::hyperparameter)
                .collect(Collectors.toMap(Hyperparameter::name, Hyperparameter::prior));
        assertThat(priors)
                .containsEntry("sd(s(z):gear[a])", new PenalisedComplexity(7, 0.5))
                .containsEntry("sd(s(z):gear[b])", new PenalisedComplexity(9, 0.5))
                .containsKeys("sd(s(z))", "sd(trend:w)", "rho(trend:w)", "rho");
    }

    @Test
    void aCovariateFarFromZeroIsWarnedOf() {
        model("(1 + z | vessel)", "");
        assertThat(notes.warnings()).isEmpty();
        model("(1 + I(z + 50) | vessel)", "");
        assertThat(notes.warnings()).singleElement().asString().contains("Centre it");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(z | vessel); (1 + z | vessel)",
                "(z - 1 | vessel:year); (0 + z | vessel:year)",
                "(z + w || vessel); (1 | vessel) + (0 + z | vessel) + (0 + w | vessel)",
                "(0 + z | gear/vessel); (0 + z | gear) + (0 + z | gear:vessel)",
                "I(z > 0 || w > 0); I(z > 0 | w > 0)"
            })
    void barsAreSpeltOutAsInLme4(String typed, String spelt) {
        assertThat(Formula.parse(typed).text()).isEqualTo(spelt);
        assertThat(Formula.parse(spelt).text()).isEqualTo(spelt);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "(1 | vessel) + (z | vessel); repeats the intercept",
                "(0 + z | vessel) + (z | vessel); repeats the slope of z",
                "(s(z) | vessel); not a random effect",
                "(z:w | vessel); I(x * z)",
                "(year | vessel); at most 5",
                "trend(by = I(0 * z), time = 'rw'); zero in every record",
                "s(z, z); same values",
                "s(z, w, k = 30); each axis",
                "s(z, w, k = c(4, 5, 6)); one for each column",
                "s(z, w, period = 4); which column repeats",
                "s(z, by = poly(w, 2)); one number or a factor",
                "s(z, by = factor(w)); share_sd = true",
                "s(z, share_sd = true); nothing to share"
            })
    void faultsNameTheirRemedy(String formula, String message) {
        assertThatThrownBy(() -> model(formula, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
