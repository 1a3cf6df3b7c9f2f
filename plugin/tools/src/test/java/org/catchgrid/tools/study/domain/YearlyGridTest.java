package org.catchgrid.tools.study.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CPUE is {@code exp(temp / 10)}. The grid is four points, and is 2° warmer each year. */
class YearlyGridTest {
    private static final String ANALYSIS = Bench.RECORDS + """
            [domain]
            cell_km = 20
            points = { source = "grid.csv", xy_unit = "km", cell_km = 20%s }
            [model]
            family = "lognormal"
            method = "ml"
            formula = "temp"
            [index]
            times = "2001 to 2005"
            """;

    @TempDir
    Path folder;

    private Bench bench;

    private static double temperature(double x, int year) {
        return x / 10 + 2 * (year - 2000);
    }

    @BeforeEach
    void writeRecords() {
        bench = new Bench(folder);
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("x,y,year,temp,kg\n");
        for (int i = 0; i < 90; i++) {
            double x = 40 * random.nextDouble();
            double temp = temperature(x, 2001 + i % 3);
            text.append((500 + x) + "," + (5000 + 40 * random.nextDouble()) + "," + (2001 + i % 3) + "," + temp + ","
                    + Math.exp(temp / 10 + 0.001 * random.nextGaussian()) + "\n");
        }
        bench.write("sets.csv", text.toString());
    }

    private static String grid(double sign, int... years) {
        StringBuilder text = new StringBuilder("x,y,year,temp\n");
        for (int point = 0; point < 4; point++) {
            int x = 10 + 20 * (point % 2);
            for (int year : years) {
                text.append((500 + x) + "," + (point < 2 ? 5010 : 5030) + "," + year + "," + sign * temperature(x, year)
                        + "\n");
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"1|``", "-1|, columns = { temp = '-temp' }"})
    void eachYearHasItsOwnCovariatesAndALaterOneTheLast(double sign, String columns) {
        bench.write("grid.csv", grid(sign, 2001, 2002, 2003, 2004));
        Outcome fit = bench.run(new FitTool(), ANALYSIS.formatted(columns));

        assertThat(Bench.index(fit.folder(), "mean", "estimate"))
                .containsExactly(
                        IntStream.of(2001, 2002, 2003, 2004, 2004)
                                .mapToDouble(year ->
                                        (Math.exp(temperature(10, year) / 10) + Math.exp(temperature(30, year) / 10))
                                                / 2)
                                .toArray(),
                        within(0.005));
        assertThat(Bench.index(fit.folder(), "total", "estimate")[0] / Bench.index(fit.folder(), "mean", "estimate")[0])
                .isCloseTo(1600, withinPercentage(0.5));
        // The eastern points are 2° warmer than the western, and so hold e^0.2 times their stock.
        assertThat(Bench.rows(fit.folder().resolve("distribution.csv"), "quantity", "mean_temp")
                        .numbers("estimate")[2])
                .isCloseTo(temperature(10, 2003) + 2 / (1 + Math.exp(-0.2)), within(0.001));
        assertThat(fit.notes().warnings()).anyMatch(warning -> warning.contains("2005 from 2004"));
        Bench.assertPredictsItsOwnIndex(fit.folder());
    }

    @Test
    void groundThatDiffersBetweenYearsIsRefused() {
        String whole = grid(1, 2001, 2002, 2003);
        Map<String, String> faults = Map.of(
                whole.replaceFirst("510,5010,2002.*\n", ""),
                "line 2: this place has no row for 2002",
                whole + "510,5010,2002,7\n",
                "line 14 repeats an earlier position and year",
                grid(1, 2001, 2003),
                "has no temp for year 2002");
        faults.forEach((text, message) -> {
            bench.write("grid.csv", text);
            assertThatThrownBy(() -> bench.study(ANALYSIS.formatted("")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message);
        });
    }
}
