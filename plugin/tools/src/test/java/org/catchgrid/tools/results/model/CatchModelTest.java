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
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.prior.InverseGammaVariance;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.records.TimeSteps;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatchModelTest {
    private static final String START = Bench.RECORDS + "[domain]\ncrs = 'EPSG:32609'\ncell_km = 20\n";

    private Bench bench;
    private final Notes notes = new Notes();

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.fishery(300, 0);
    }

    private CatchModel model(String formula, String more) {
        return CatchModel.of(bench.study(START + "[model]\nformula = '" + formula + "'\n" + more), notes);
    }

    private static double[] row(SparseRows design, int row) {
        double[] dense = new double[design.columns()];
        design.addRowTo(row, 1, dense);
        return dense;
    }

    /** The names are those of R 4.2's model.matrix. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a*b | (Intercept);ay;bq;br;ay:bq;ay:br",
                "0+a+b | ax;ay;bq;br",
                "a+a:z | (Intercept);ay;ax:z;ay:z",
                "a/b | (Intercept);ay;ax:bq;ay:bq;ax:br;ay:br",
                "z:a+b-1 | bp;bq;br;z:ax;z:ay",
                "(a+b+z)^2 | (Intercept);ay;bq;br;z;ay:bq;ay:br;ay:z;bq:z;br:z",
                "a*b-a:b | (Intercept);ay;bq;br",
                "log(z)+I(z^2)+I(z*3/(z+1)) | (Intercept);log(z);I(z^2);I(z * 3/(z + 1))"
            })
    void namesCoefficientsAsRDoes(String formula, String names) {
        CatchModel model = model(
                formula,
                "[columns]\na = \"ifelse(gear == 'a', 'x', 'y')\"\nz = 'hours'\n"
                        + "b = \"ifelse(month < 5, 'p', ifelse(month < 9, 'q', 'r'))\"");
        assertThat(model.models().get(0).effects().get(0).term().coefficients()).containsExactly(names.split(";"));
    }

    /** The values are those of R 4.2's poly() and its predict(). */
    @Test
    void polyKeepsTheRecordsBasisInPrediction() {
        bench.write(
                "sets.csv",
                "x,y,year,kg,z\n"
                        + IntStream.of(1, 2, 4, 7, 11)
                                .mapToObj(z -> "501,5001,2001," + z + "," + z + "\n")
                                .collect(Collectors.joining()));
        CatchModel model = model("poly(z, 2)", "[index]\nhold = { z = 20 }");

        assertThat(row(model.models().get(0).design(), 0))
                .containsExactly(new double[] {1, -0.4923659639, 0.4759972968}, within(1e-9));
        assertThat(row(model.designs().overGround(0).get(0).designs().get(0).rest(), 0))
                .containsExactly(new double[] {1, 1.846372365, 8.012621163}, within(1e-8));
    }

    @Test
    void catchabilityIsHeldAndHabitatAndTimeVary() {
        bench.raster("depth.tif", (x, y) -> 100 + 10 * y);
        CatchModel model = model(
                "gear + hours + d + I(year - 2000) + (1 | vessel)",
                "[habitat]\ndepth = { raster = 'depth.tif', column = 'fdep' }\n[columns]\nd = 'depth / 100'");

        assertThat(model.held()).containsExactly(Map.entry("gear", "a"), Map.entry("hours", "3"));
        assertThat(row(model.designs().overGround(2).get(0).designs().get(0).rest(), 0))
                .containsExactly(new double[] {1, 0, 3, 1.2, 3, 0, 0, 0, 0, 0, 0}, within(1e-6));
    }

    @Test
    void aRandomEffectOfTimeAndHabitatVariesAndUnseenLevelsGetTheirOwnValue() {
        bench.raster("zone.tif", (x, y) -> x < 20 ? 1 : 2);
        CatchModel model = CatchModel.of(
                bench.study(Bench.RECORDS + "where = 'year > 2001 or x < 519'\n[habitat]\nzone = 'zone.tif'\n"
                        + "[domain]\ncrs = 'EPSG:32609'\ncell_km = 20\n[model]\nformula = '(1 | year:zone)'"),
                notes);

        assertThat(model.models().get(0).effects().get(1).term().size()).isEqualTo(8);
        assertThat(row(model.designs().overGround(0).get(0).designs().get(0).rest(), 25))
                .containsExactly(1, 0, 1, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void blocksCountYearsWithNoRecords() {
        TimeSteps years = TimeSteps.of(List.of("2001", "2002", "2004", "2009"), List.of());
        assertThat(TimeBlocks.ofLength(years, new Expression.Constant(2)).blockOfTime())
                .containsExactly(0, 0, 1, 2);
        assertThat(TimeBlocks.elapsed(TimeSteps.of(List.of("2001/02", "2004/05"), List.of())))
                .containsExactly(0, 3);
    }

    @Test
    void theMostParticularPriorWins() {
        bench.fishery(300, 0.3);
        CatchModel model = model(
                "year + car(years = 2)",
                "[priors]\n'sd(car)' = 'pc(1, 0.05)'\n'var(car[2])' = 'inverse_gamma(1, 0.01)'\n'presence sd(car)'"
                        + " = 'pc(3, 0.1)'");

        assertThat(model.models().get(0).parameters().subList(1, 3))
                .extracting(p -> p.hyperparameter().prior())
                .containsExactly(new PenalisedComplexity(1, 0.05), new InverseGammaVariance(1, 0.01));
        assertThat(model.models().get(1).parameters())
                .extracting(p -> p.hyperparameter().prior())
                .containsOnly(new PenalisedComplexity(3, 0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "year + I(year - 2000); ##;"
                        + " cannot estimate I(year - 2000): it is a combination of (Intercept), year2002, year2003,"
                        + " year2004",
                "year + cr(); ##; There is no function cr()",
                "year + car(year = 2); ##; Did you mean 'years'?",
                "year + car(); [priors]|'sd(cra)' = 'pc(1, 0.05)'; no parameter 'sd(cra)'. Did you mean 'sd(car)'?",
                "year + car(); [priors]|'sd(car)' = 'pc(1, 5)'; [priors]: sd(car): pc(1, 5) is not possible",
                "year + car(); [priors]|'sd(car)' = 'inverse_gamma(1, 1)'; does not apply here",
                "year + gear; [index]|hold = { gear = 'c' }; No record has gear = c. Choose from: a, b.",
                "year + gear; [index]|hold = { gaer = 'a' }; Did you mean 'gear'?",
                "year; family = 'gaussian'|add = 1; [model] add",
                "year; family = 'lognormal'|presence = 'year'; has no presence part"
            })
    void refuses(String formula, String keys, String message) {
        assertThatThrownBy(() -> model(formula, keys.replace('|', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMistypedNumberDoesNotTurnACovariateIntoAFactor() throws IOException {
        bench.write("sets.csv", Files.readString(bench.folder().resolve("sets.csv")) + "501,5001,2001,1,a,1,1,12O,1\n");
        assertThatThrownBy(() -> model("year + fdep", "")).hasMessageContaining("sets.csv, line 302: fdep is '12O'");
    }

    @Test
    void aFactorPastTheLimitIsRefusedWithItsRemedy() {
        assertThatThrownBy(() -> model("factor(x):factor(y)", ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("more than 5,000 coefficients", "random effect");
    }

    @Test
    void termsThatDifferOnlyInTheCaseOfQuotedTextAreTwo() {
        assertThat(Formula.parse("I(gear == 'a') + I(gear == 'A') + I(GEAR == 'a')")
                        .fixed())
                .hasSize(2);
    }

    @Test
    void theTimeFactorThatStandsForAFieldDisplacesWhatFollowsTime() {
        CatchModel model =
                model("oni + s(warmth) + gear + car(years = 1)", "[columns]\noni = 'sin(year)'\nwarmth = 'cos(year)'");
        assertThat(model.withoutFields().orElseThrow().formula(Part.MAIN).text())
                .isEqualTo("year + gear");
    }

    @Test
    void aPeriodOnASmoothThatIsNotCyclicIsRefused() {
        assertThatThrownBy(() -> model("s(month, period = 12, cyclic = false)", ""))
                .hasMessageContaining("not cyclic");
    }
}
