package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Precision;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways in which a CPUE model goes wrong without a word. */
class ModelTrapsTest {
    private static final String START =
            Bench.RECORDS + "effort = 'hours'\n[domain]\ncrs = 'EPSG:32609'\ncell_km = 20\n[model]\ndraws = 400\n";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.fishery(800, 0.3);
    }

    private Outcome fit(String toml) {
        return bench.run(new FitTool(), toml);
    }

    private static double[] mean(Outcome outcome, String column) {
        return Bench.index(outcome.folder(), "mean", column);
    }

    @Test
    void aYearWithNoZeroIsNamedAndStaysFinite() {
        Outcome outcome = fit(START
                + "formula = 'year + gear + x'\n[columns]\nkg = 'ifelse(year == 2002 and kg == 0, hours * 2, kg)'");

        assertThat(outcome.notes().warnings()).anyMatch(warning -> warning.contains("No catch was zero in 2002"));
        assertThat(mean(outcome, "relative")[1]).isBetween(1.1, 1.5);
    }

    /** Two steps of an AR(1) have the correlation of one, squared; and a random walk's variance doubles. */
    @ParameterizedTest
    @CsvSource({"ar1", "rw"})
    void aYearWithNoRecordsIsAGapThatAChangingFieldCounts(String time) {
        Function<String, Precision> prior = years -> {
            Term field = CatchModel.of(
                            bench.study(START.replace("[domain]", "where = 'year in (" + years + ")'\n[domain]")
                                    + "formula = \"year + car(time = '" + time + "')\"\npresence = '1'"),
                            new Notes())
                    .models()
                    .get(0)
                    .effects()
                    .get(1)
                    .term();
            double rho = years.endsWith("3") ? 0.6 : 0.36;
            return field.precision(time.equals("ar1") ? new double[] {1, rho} : new double[] {1});
        };

        Precision apart = prior.apply("2001, 2003");
        Precision adjacent = prior.apply("2001, 2002");

        // Four cells that sum to zero have three dimensions.
        assertThat(apart.logDeterminant() - adjacent.logDeterminant())
                .isCloseTo(time.equals("ar1") ? 0 : -3 * Math.log(2), within(1e-9));
        assertThat(Bench.index(
                        fit(START.replace("[domain]", "where = 'year != 2002'\n[domain]") + "formula = 'year'")
                                .folder(),
                        "mean",
                        "time"))
                .containsExactly(2001, 2003, 2004);
    }

    @Test
    void aLevelThatNeverCaughtAnythingIsHandledInEachPart() {
        Outcome outcome = fit(START
                + "formula = 'year + gear + x + factor(vessel)'\n[columns]\nkg = 'ifelse(vessel == 6, 0,"
                + " kg)'\n[index]\nhold = { vessel = 1, gear = 'a' }");

        assertThat(outcome.converged()).isTrue();
        assertThat(outcome.notes().warnings()).anyMatch(warning -> warning.contains("cannot estimate factor(vessel)6"));
        assertThat(StatUtils.mean(mean(outcome, "estimate"))).isCloseTo(0.7 * 2.208, withinPercentage(20));
    }

    @Test
    void termsGivenForOnePartAreNotLostFromTheOther() throws IOException {
        Outcome shared = fit(START + "family = 'delta-gamma'\nformula = 'year + gear'");
        Outcome apart = fit(START + "presence = 'year + gear'\n[output]\nreport = true");

        assertThat(Bench.rows(shared.folder().resolve("parameters.csv"), "name", "gearb")
                        .size())
                .isEqualTo(2);
        assertThat(Files.readString(apart.folder().resolve("report.html")))
                .contains("linear predictor was year + (1 | month) + matern(", "linear predictor was year + gear.");
    }

    /** Without other terms, the Poisson's estimate is total catch over total effort. */
    @Test
    void effortIsAnOffsetOnceAndIsSetToPerInPrediction() {
        Table sets = VectorFiles.read(bench.folder().resolve("sets.csv"), null).table();
        double rate = Arrays.stream(sets.numbers("kg")).map(Math::ceil).sum() / Vectors.sum(sets.numbers("hours"));

        Outcome outcome = fit(START.replace("[domain]", "per = 1000\n[domain]")
                + "family = 'poisson'\nformula = '1'\n[columns]\nkg = 'ceiling(kg)'");

        assertThat(mean(outcome, "estimate")[0]).isCloseTo(1000 * rate, withinPercentage(0.3));
    }

    /** Were the basis made again from one held value, it could not give each value its own place on the curve. */
    @ParameterizedTest
    @ValueSource(strings = {"s(fdep)", "cut(fdep, c(0, 300, 600))"})
    void aBasisInPredictionIsTheRecords(String term) {
        int record = 7;
        String depth = VectorFiles.read(bench.folder().resolve("sets.csv"), null)
                .table()
                .column("fdep")
                .text(record);
        CatchModel model = CatchModel.of(
                bench.study(START + "family = 'tweedie'\nformula = '" + term + "'\n[index]\nhold = { fdep = " + depth
                        + " }"),
                new Notes());
        double[] x = new Random(1).doubles(model.models().get(0).size()).toArray();

        assertThat(model.designs().overGround(0).get(0).designs().get(0).rest().dot(0, x))
                .isCloseTo(model.models().get(0).design().dot(record, x), within(1e-12));
    }

    @Test
    void anIndexThatRestsOnGroundFarBeyondTheRecordsSaysWhere() {
        bench.raster("depth.tif", (x, y) -> x > 36 && y > 36 ? 4000 : 100 + 10 * y);
        String model = START
                + "formula = 'year + poly(depth, 2)'\n[habitat]\ndepth = { raster = 'depth.tif', column = 'fdep'"
                + " }\n[columns]\nkg = 'kg * exp((fdep / 400)^2)'";

        assertThat(fit(model).notes().warnings()).noneMatch(warning -> warning.contains("mean index"));
        assertThat(fit(model.replace("[model]", "habitat_range = 'all'\n[model]"))
                        .notes()
                        .warnings())
                .anyMatch(warning -> warning.contains("mean index")
                        && warning.contains("cell 4")
                        && warning.contains("depth 4000")
                        && warning.contains("median index"));
    }

    @Test
    void aLoneCellHasAProperPriorAndIsMentioned() {
        bench.write(
                "sets.csv",
                IntStream.range(0, 90)
                        .mapToObj(i -> (i % 3 == 0 ? 601 : 501 + 20 * (i % 3)) + ",5001,2001,1," + (1 + i % 7))
                        .collect(Collectors.joining("\n", "x,y,year,hours,kg\n", "\n")));

        Outcome outcome = fit(
                START.replace("[model]", "pieces = 'separate'\n[model]") + "family = 'lognormal'\nformula = 'car()'");

        assertThat(outcome.converged()).isTrue();
        assertThat(outcome.notes().remarks()).anyMatch(remark -> remark.contains("1 of them single cells"));
        assertThat(mean(outcome, "cv")[0]).isLessThan(0.15);
    }
}
