package org.catchgrid.tools.commands.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareToolTest {
    private static final String FIT =
            Bench.RECORDS + "effort = 'hours'\n[domain]\ncrs = 'EPSG:32609'\ncell_km =" + " 10\n[model]\ndraws = 200\n";

    private Bench bench;
    private final Map<Parameter<?>, Value> given = new HashMap<>();

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.fishery(400, 0);
    }

    private Path model(String name, String family, String formula, String more) {
        return bench.write(name + ".toml", FIT + "family = '" + family + "'\nformula = '" + formula + "'\n" + more);
    }

    private void set(Parameter<?> parameter, String text) {
        given.put(parameter, new Value.Text(text));
    }

    private Outcome compare(Path... models) {
        Tool tool = new CompareTool();
        given.put(
                CompareTool.MODELS,
                new Value.Sequence(
                        Stream.of(models).<Value>map(Value.Location::new).toList()));
        given.put(CommonParameters.OUT, new Value.Location(ResultFolder.unused(bench.folder(), "compared", "")));
        return tool.run(new Arguments(tool.parameters(), given, Parameter::name), Progress.NONE);
    }

    private static Table table(Outcome outcome) {
        return VectorFiles.read(outcome.folder().resolve("comparison.csv"), null)
                .table();
    }

    @Test
    void aFormulaIsBuiltUpAndOnlyRealTermsHelp() {
        set(CompareTool.STEPS, "true");
        set(CompareTool.PEEL, "2");
        given.put(
                CompareTool.OUTSIDE,
                new Value.Sequence(List.of(new Value.Location(
                        bench.write("survey.csv", "year,index\n1999,9\n2001,1\n2002,2\n2003,3\n")))));

        Outcome outcome = compare(model("a", "lognormal", "car() + gear + factor(month) + year", ""));

        Table table = table(outcome);
        assertThat(IntStream.range(0, 4).mapToObj(table.column("model")::text))
                .containsExactly("year", "with gear", "with factor(month)", "with car()");
        assertThat(table.numbers("parameters")).containsExactly(5, 6, 17, 18);
        double[] bic = table.numbers("delta_bic");
        assertThat(bic[3]).isZero();
        assertThat(bic[1]).isLessThan(bic[0]).isLessThan(bic[2]);
        assertThat(table.numbers("delta_log_score")[1]).isLessThan(-4 * table.numbers("delta_log_score_se")[1]);
        assertThat(table.numbers("deviance")[0]).isCloseTo(devianceOfYearlyMeans(), within(1e-3));
        assertThat(Bench.rows(outcome.folder().resolve("indices.csv"), "index", "survey")
                        .numbers("relative"))
                .containsExactly(0.5, 1, 1.5, Double.NaN);
        // The stock is steady, and the change of gear makes it seem to rise, as the survey does, until gear is in.
        assertThat(Bench.rows(outcome.folder().resolve("correlations.csv"), "index", "year")
                        .numbers("survey")[0])
                .isGreaterThan(0.9);
        assertThat(Bench.rows(outcome.folder().resolve("retrospective.csv"), "peel", "2")
                        .numbers("relative"))
                .containsExactly(new double[] {1, 1}, within(0.06));
    }

    @Test
    void aBlendIsComparedAndPeeledAsTheFitGivesIt() {
        String analysis = "year + gear + car()";
        String strata = "[index]\nstrata = 'gear'\nblends = [0.8]\n";
        Path fit = bench.run(new FitTool(), FIT + "family = 'lognormal'\nformula = '" + analysis + "'\n" + strata)
                .folder();
        set(CompareTool.VALIDATION, "none");
        set(CompareTool.INDEX, "w0.8");
        set(CompareTool.PEEL, "1");
        Path compared = compare(fit).folder();
        assertThat(Bench.rows(
                                compared.resolve("indices.csv"),
                                "index",
                                fit.getFileName().toString())
                        .numbers("upper"))
                .containsExactly(Bench.index(fit, "w0.8", "relative_upper"), within(1e-6))
                .isNotEqualTo(Bench.index(fit, "mean", "relative_upper"));
        assertThat(Bench.rows(compared.resolve("retrospective.csv"), "peel", "1")
                        .size())
                .isEqualTo(3);
        assertThatThrownBy(() -> compare(model("plain", "lognormal", "year", "")))
                .hasMessageContaining("no modelled index 'w0.8'");
    }

    @Test
    void aSavedFitBringsItsVerdict() throws IOException {
        Path fit = bench.run(new FitTool(), FIT + "family = 'lognormal'\nformula = 'year'\n")
                .folder();
        set(CompareTool.VALIDATION, "none");
        Files.writeString(fit.resolve("summary.json"), "{\"converged\": true, \"verdict\": \"do not use it\"}");
        assertThat(Verdict.of(true, compare(fit).notes())).isEqualTo(Verdict.DO_NOT_USE);
        Files.writeString(fit.resolve("summary.json"), "{\"converged\": false}");
        assertThat(table(compare(fit)).numbers("converged")).containsExactly(0);
    }

    /** The stock grows by a fifth each year, but falls to a tenth in the last, which no forecast can have seen. */
    @Test
    void forecastsAreScoredWithoutTheFuture() {
        bench.survey(
                800,
                8,
                (x, y, year, random) -> Math.exp(0.2 * year + 0.2 * random.nextGaussian()) * (year == 7 ? 0.1 : 1));
        Function<String, Path> model = formula -> bench.write(
                formula.substring(0, 2) + ".toml",
                FIT.replace("effort = 'hours'", "") + "family = 'lognormal'\nformula = \"" + formula + "\"");
        set(CompareTool.VALIDATION, "none");
        set(CompareTool.FORECAST, "2");
        set(CompareTool.ORIGINS, "3");
        Outcome outcome = compare(model.apply("trend(time = 'rw')"), model.apply("gear"), model.apply("year"));
        Table walk = Bench.rows(outcome.folder().resolve("forecasts.csv"), "model", "tr");
        assertThat(walk.numbers("time")).containsExactly(2005, 2006, 2006, 2007, 2007, 2008);
        // A walk forecasts its last level, that of 2006, times exp(σ² / 2), with σ near 0.25. The draws' error is 1.4%.
        assertThat(walk.numbers("relative")[4]).isCloseTo(1.03 * walk.numbers("full_fit")[2], withinPercentage(5));
        double base = IntStream.range(0, 4)
                .mapToDouble(year -> Math.exp(0.2 * year))
                .average()
                .orElseThrow();
        assertThat(walk.numbers("full_fit")[5]).isCloseTo(Math.exp(0.2 * 7) / 10 / base, withinPercentage(5));

        Table skill = Bench.rows(outcome.folder().resolve("forecast_skill.csv"), "ahead", "1");
        assertThat(skill.column("model").asText().values()).containsExactly("tr", "ge");
        assertThat(skill.numbers("delta_log_score")[1]).isLessThan(-0.5);
        assertThat(Bench.rows(outcome.folder().resolve("forecast_skill.csv"), "model", "tr")
                        .numbers("coverage"))
                .containsExactly(new double[] {1, 2 / 3.0}, within(1e-6));
        assertThat(skill.numbers("index_bias")[0])
                .as("the walk lags the growth")
                .isNegative()
                .isCloseTo(
                        IntStream.of(0, 2, 4)
                                .mapToDouble(row -> walk.numbers("relative")[row] / walk.numbers("full_fit")[row] - 1)
                                .average()
                                .orElseThrow(),
                        within(1e-6));
        assertThat(outcome.notes().warnings())
                .anyMatch(warning -> warning.matches("ye cannot forecast.*Write trend.*"));
        assertThatThrownBy(() -> compare(model.apply("year"))).hasMessageContaining("cannot forecast");
    }

    /** With a mean for each year, the maximum has a closed form. */
    private double devianceOfYearlyMeans() {
        Table sets = VectorFiles.read(bench.folder().resolve("sets.csv"), null).table();
        double squares = IntStream.range(0, 4)
                .mapToDouble(year -> 100
                        * StatUtils.populationVariance(IntStream.range(0, 100)
                                .map(i -> 4 * i + year)
                                .mapToDouble(row -> Math.log(sets.numbers("kg")[row] / sets.numbers("hours")[row]))
                                .toArray()))
                .sum();
        return 400 * (Math.log(2 * Math.PI * squares / 400) + 1)
                + 2 * Arrays.stream(sets.numbers("kg")).map(Math::log).sum();
    }

    @Test
    void blocksAreHarderThanRandomRecordsForAFieldAndASavedFitServesAsItsAnalysis() {
        Path analysis = model("a", "lognormal", "year + gear + car()", "");
        double random = table(compare(analysis)).numbers("log_score")[0];
        set(CompareTool.VALIDATION, "blocks");
        set(CompareTool.BLOCK_KM, "20");
        set(CompareTool.FOLDS, "2");

        Table both = table(compare(
                analysis,
                bench.run(new FitTool(), FIT + "family = 'lognormal'\nformula = 'year" + " + gear + car()'\n")
                        .folder()));

        assertThat(both.numbers("log_score")[0]).isLessThan(random - 0.05).isEqualTo(both.numbers("log_score")[1]);
        assertThat(both.numbers("delta_dic")).containsExactly(0, 0);
    }

    @Test
    void whatDoesNotCompareIsNotRanked() {
        bench.fishery(400, 0.3);
        set(CompareTool.VALIDATION, "none");

        Outcome outcome = compare(
                model("added", "lognormal", "year", "add = 0.2"),
                model("delta", "delta-gamma", "year + gear", ""),
                model("tweedie", "tweedie", "year + gear", ""),
                model("counts", "nb2", "year", "[columns]\nkg = 'round(kg)'"),
                model("fewer", "delta-gamma", "year + log(fdep - 150)", ""),
                model("restricted", "delta-gamma", "year", "method = 'reml'"));

        Table table = table(outcome);
        assertThat(Arrays.stream(table.numbers("delta_aic")).mapToObj(Double::isNaN))
                .containsExactly(true, false, false, true, true, true);
        assertThat(Arrays.stream(table.numbers("delta_dic")).mapToObj(Double::isNaN))
                .containsExactly(true, false, false, true, true, false);
        assertThat(outcome.notes().warnings())
                .anyMatch(warning ->
                        warning.startsWith("added is not ranked: its family gives a density to" + " every catch"))
                .anyMatch(warning -> warning.startsWith("fewer is not ranked: its records differ"))
                .anyMatch(warning -> warning.startsWith("restricted is not ranked by AIC or BIC"));
    }

    @Test
    void remlRanksRandomEffectsButNotFixedOnes() {
        set(CompareTool.VALIDATION, "none");
        String reml = "method = 'reml'";

        Table table = table(compare(
                model("a", "lognormal", "year + gear", reml),
                model("b", "lognormal", "year + gear + car()", reml),
                model("c", "lognormal", "year + car()", reml)));

        assertThat(table.numbers("delta_aic")[0]).isGreaterThan(100);
        assertThat(table.numbers("delta_aic")[1]).isZero();
        assertThat(table.numbers("delta_aic")[2]).isNaN();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[prepare];pool = ['year'];square_degrees = 0.1 | the records are pooled",
                "weights = 'hours' | the weights do not act"
            })
    void aDeltaAndATweedieAreNotRankedOnPooledOrWeightedRecords(String keys, String message) {
        bench.fishery(400, 0.3);
        set(CompareTool.VALIDATION, "none");
        Function<String, Path> model = family -> bench.write(
                family + ".toml",
                FIT.replace("[domain]", keys.replace(';', '\n') + "\n[domain]") + "formula = 'year'\nfamily = '"
                        + family + "'");

        Outcome outcome = compare(model.apply("delta-gamma"), model.apply("tweedie"));

        assertThat(table(outcome).column("delta_aic").isBlank(1)).isTrue();
        assertThat(outcome.notes().warnings()).anyMatch(warning -> warning.contains("not ranked: " + message));
    }
}
