package org.catchgrid.tools.results.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.raster.Interpolation;
import org.catchgrid.tools.gis.raster.RasterFile;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.analysis.Period;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each index is worked out again by hand, from the draws of the coefficients. */
class IndicesTest {
    private static final String FIT = """
            [records]
            source = "sets.csv"
            time = "year"
            catch = "kg"
            square = { degrees = 5, corner = "sw" }
            [model]
            family = "lognormal"
            formula = "year + factor(month) + zone"
            draws = 200
            [index]
            """;

    /** Which of three squares, at 0°, 30° and 60° north, are fished: {@code [year][month]}. The last is zone b. */
    private static final String[][] FISHED = {{"012", "012"}, {"01", "12"}, {"0", "0"}};

    private Bench bench;
    private Table draws;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("lon,lat,year,month,zone,kg\n");
        for (int i = 0; i < 180; i++) {
            int year = i % 3;
            int month = i / 3 % 2;
            int square = i / 6 % 3;
            if (FISHED[year][month].contains(Integer.toString(square))) {
                text.append(String.format(
                        Locale.ROOT,
                        "10,%d,%d,%d,%s,%.3f%n",
                        30 * square,
                        2001 + year,
                        1 + month,
                        square == 2 ? "b" : "a",
                        Math.exp(2 - 0.4 * year + 0.5 * month - (square == 2 ? 1 : 0) + 0.3 * random.nextGaussian())));
            }
        }
        bench.write("sets.csv", text.toString());
    }

    private Path fit(String index) {
        Path out = bench.run(new FitTool(), FIT + index).folder();
        draws = VectorFiles.read(out.resolve("draws.csv"), null).table();
        return out;
    }

    private double cpue(int draw, int year, int month, int square) {
        ToDoubleFunction<String> value = name -> draws.has("main " + name) ? draws.numbers("main " + name)[draw] : 0;
        return Math.exp(value.applyAsDouble("(Intercept)")
                + value.applyAsDouble("year" + (2001 + year))
                + value.applyAsDouble("factor(month)" + (1 + month))
                + value.applyAsDouble(square == 2 ? "zoneb" : "zonea")
                + Math.pow(value.applyAsDouble("sd(residual)"), 2) / 2);
    }

    private interface Weight {
        double of(int year, int month, int square);
    }

    /** Returns {@code [year][draw]} of a weighted sum over months and squares. */
    private double[][] sums(Weight weight) {
        return IntStream.range(0, 3)
                .mapToObj(year -> IntStream.range(0, 200)
                        .mapToDouble(draw -> IntStream.range(0, 6)
                                .mapToDouble(k -> weight.of(year, k % 2, k / 2) * cpue(draw, year, k % 2, k / 2))
                                .sum())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] means(double[][] byYear) {
        return Arrays.stream(byYear).mapToDouble(StatUtils::mean).toArray();
    }

    private static double[] relative(double[][] byYear, int... base) {
        return Arrays.stream(byYear)
                .mapToDouble(year -> IntStream.range(0, 200)
                        .mapToDouble(draw -> year[draw]
                                * base.length
                                / Arrays.stream(base)
                                        .mapToDouble(b -> byYear[b][draw])
                                        .sum())
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static double fished(int year, int month, int square) {
        return FISHED[year][month].contains(Integer.toString(square)) ? 1 : 0;
    }

    private static void assertIndex(Path out, String name, String column, double[] expected) {
        assertThat(Bench.index(out, name, column))
                .as(name)
                .containsExactly(expected, within(1e-5 * StatUtils.max(expected)));
    }

    @Test
    void squaresAreScaledWithinEachDrawAndThenBlended() {
        Path out = fit("strata = ['month', 'zone']\nweights = 'equal'\nrelative_to = [2001, 2002]");

        double[][] constant = sums((year, month, square) -> 1);
        double[][] variable = sums(IndicesTest::fished);
        assertIndex(out, "constant_squares", "estimate", means(constant));
        assertIndex(out, "variable_squares", "estimate", means(variable));
        assertIndex(out, "variable_squares", "relative", relative(variable, 0, 1));
        assertIndex(
                out,
                "w0.8",
                "relative",
                Vectors.plus(Vectors.times(0.8, relative(constant, 0, 1)), 0.2, relative(variable, 0, 1)));
    }

    @Test
    void seasonsAreAveragedOrGivenApartAndSquaresCountByTheirArea() {
        Path out = fit("average = ['month']\nby = 'month'\nrelative_to = 2001");

        double[] km2 = SavedFit.read(out).model().study().domain().km2OfCells();
        double whole = Vectors.sum(km2);
        assertThat(km2[2] / km2[0]).isCloseTo(0.467, within(0.002));
        assertIndex(out, "mean", "estimate", means(sums((year, month, square) -> km2[square] / whole / 2)));
        assertIndex(out, "total", "estimate", means(sums((year, month, square) -> km2[square] / 2)));
        assertIndex(
                out,
                "fished",
                "estimate",
                means(sums((year, month, square) -> fished(year, month, square)
                        * km2[square]
                        / IntStream.range(0, 6)
                                .mapToDouble(k -> fished(year, k % 2, k / 2) * km2[k / 2])
                                .sum())));
        assertThat(Bench.index(out, "mean", "relative_lower")[0]).isEqualTo(1);
        Table second = Bench.rows(out.resolve("index_by.csv"), "level", "2");
        assertThat(IntStream.range(0, second.size())
                        .filter(row -> second.column("index").text(row).equals("mean"))
                        .mapToDouble(row -> second.numbers("estimate")[row])
                        .toArray())
                .containsExactly(means(sums((year, month, square) -> month * km2[square] / whole)), within(1e-5));
    }

    @Test
    void aTableGivesTheStrataTheirWeights() {
        bench.write("w.csv", "zone,year,weight\na,,10\nb,2001,3\nb,2002,1\na,2001,4\na,2003,2\n");

        Path out = fit("hold = { month = '1' }\nstrata = ['zone']\nweights = 'w.csv'");

        double[][] yearly = {{4, 3}, {0, 1}, {2, 0}};
        assertIndex(
                out,
                "constant_squares",
                "estimate",
                means(sums((year, month, square) -> month == 1 || square == 1 ? 0 : square == 0 ? 10 : 3)));
        assertIndex(
                out,
                "variable_squares",
                "estimate",
                means(sums((year, month, square) -> month == 1 || square == 1 ? 0 : yearly[year][square / 2])));
        bench.write("w.csv", "zone,year,weight\na,2001,1\nb,2002,1\n");
        assertThatThrownBy(() -> fit("strata = ['zone']\nweights = 'w.csv'"))
                .hasMessageContaining("no row for year 2003");
        bench.write("w.csv", "zone,weight\na,1\n");
        assertThatThrownBy(() -> fit("strata = ['zone']\nweights = 'w.csv'"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no weight for zone = b");
    }

    @Test
    void theDistributionAndTheDeclineAreWorkedOutForEachDraw() {
        Path out = fit("hold = { month = '1' }\nweights = 'equal'\noccupied_above = 2\nbefore = 2002\nafter = '2003'");

        Function<String, double[]> quantity = name ->
                Bench.rows(out.resolve("distribution.csv"), "quantity", name).numbers("estimate");
        double whole = SavedFit.read(out).model().study().domain().ground().totalKm2();
        assertThat(quantity.apply("p10"))
                .containsExactly(means(sums((year, month, square) -> month == 0 && square == 2 ? 1 : 0)), within(1e-5));
        assertThat(quantity.apply("heterogeneity"))
                .containsExactly(means(sums((year, month, square) -> month == 1 ? 0 : 1 - square)), within(1e-5));
        assertThat(quantity.apply("area_occupied_km2")[1])
                .isCloseTo(
                        IntStream.range(0, 600)
                                        .filter(k -> cpue(k / 3, 1, 0, k % 3) > 2)
                                        .count()
                                * whole
                                / 600,
                        withinPercentage(1e-3));
        assertThat(quantity.apply("centre_latitude")[0])
                .isCloseTo(
                        IntStream.range(0, 200)
                                .mapToDouble(d -> (35 * cpue(d, 0, 0, 0) + 62.5 * cpue(d, 0, 0, 2))
                                        / (2 * cpue(d, 0, 0, 0) + cpue(d, 0, 0, 2)))
                                .average()
                                .orElseThrow(),
                        within(1e-4));
        try (RasterFile raster = RasterFile.open(out.resolve("rasters/decline.tif"))) {
            assertThat(raster.sample(new double[] {12}, new double[] {32}, Interpolation.NEAREST)[0])
                    .isCloseTo(
                            IntStream.range(0, 200)
                                            .filter(d -> cpue(d, 2, 0, 1) < cpue(d, 1, 0, 1))
                                            .count()
                                    / 200.0,
                            within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "relative_to = '1990 to 1995' | holds none of the time steps",
                "before = 2003 | must start after",
                "average = ['zone'] | varies over the map",
                "by = ['year'] | is the time step",
                "strata = ['half'];[columns];half = 'month > 1' | The model uses month",
                "weights = 'aera' | area",
                "strata = ['mnth'] | month"
            })
    void aChoiceThatCannotBeMetIsRefusedBeforeTheFit(String key, String message) {
        assertThatThrownBy(() -> fit(key.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPeriodMayBeOfSeasonsWhoseNamesHoldHyphens() {
        assertThat(new Period("2004-05-2005-06").steps(List.of("2003-04", "2004-05", "2005-06")))
                .containsExactly(1, 2);
        assertThat(new Period("1990-2002").steps(List.of("2001", "2002", "2003")))
                .containsExactly(0, 1);
    }

    @Test
    void aSeasonCarriesItsMonthsWhenTheModelUsesThose() {
        Path out = fit("weights = 'equal'\nby = ['season']\naverage = ['season']\n[prepare]\nseasons = ['Jan-Jan',"
                + " 'Feb-Dec']");

        assertIndex(out, "mean", "estimate", means(sums((year, month, square) -> 1.0 / 6)));
        Table levels = Bench.rows(out.resolve("index_by.csv"), "index", "mean");
        assertThat(StatUtils.max(levels.numbers("estimate")))
                .isCloseTo(means(sums((year, month, square) -> month / 3.0))[0], within(1e-5));
    }

    @Test
    void aColumnThatTheModelLacksIsSaidToMakeNoDifference() {
        assertThat(bench.run(new FitTool(), FIT.replace("factor(month) + ", "") + "by = ['month']")
                        .notes()
                        .warnings())
                .anyMatch(warning -> warning.contains("does not use month"));
    }

    @Test
    void anIndexAboutZeroHasNoRelativeForm() {
        Outcome outcome =
                bench.run(new FitTool(), FIT.replace("lognormal", "gaussian") + "[columns]\nkg = 'log(kg) - 3'");

        Table mean = Bench.rows(outcome.folder().resolve("index.csv"), "index", "mean");
        assertThat(mean.column("relative").isBlank(0)
                        && mean.column("relative_lower").isBlank(0))
                .isTrue();
        assertThat(outcome.notes().warnings()).anyMatch(warning -> warning.contains("relative index is left blank"));
    }
}
