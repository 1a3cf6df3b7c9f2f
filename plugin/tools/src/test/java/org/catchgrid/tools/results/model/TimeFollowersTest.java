package org.catchgrid.tools.results.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stock is 10, 8, 6 and 5 in four years, and is the same everywhere. */
class TimeFollowersTest {
    private static final double[] STOCK = {10, 8, 6, 5};
    private static final String FOLLOWS = "has one value in each time step";

    @TempDir
    Path folder;

    private String analysis(String formula, String more) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("x,y,year,fyear,syear,climate,gear,trip,kg\n");
        for (int i = 0; i < 160; i++) {
            int t = i % 4;
            text.append(String.format(
                    Locale.ROOT,
                    "%.2f,%.2f,%d,%d,%.1f,%.4f,%s,%d,%.3f%n",
                    500 + 40 * random.nextDouble(),
                    5000 + 40 * random.nextDouble(),
                    2001 + t,
                    2001 + t,
                    t - 1.5,
                    Math.log(STOCK[t]),
                    t < 2 ? "old" : "new",
                    1000 * t + i,
                    STOCK[t] * Math.exp(0.05 * random.nextGaussian())));
        }
        new Bench(folder).write("sets.csv", text.toString());
        return Bench.RECORDS + "[domain]\ncell_km = 20\n[model]\nfamily = 'lognormal'\ndraws = 100\nformula = \""
                + formula + "\"\n" + more;
    }

    private Outcome fit(String formula, String more) {
        return new Bench(folder).run(new FitTool(), analysis(formula, more));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "0 + factor(fyear) + car(time = 'iid'); 0",
                "syear + (1 | year); 0",
                "(1 | fyear); 0",
                "climate; 1",
                "warm; 1",
                "factor(voyage); 1"
            })
    void aColumnThatFollowsTimeVariesWithIt(String formula, int warnings) {
        Outcome outcome = fit(formula, "[columns]\nwarm = '2 * climate'\nvoyage = 'floor(trip / 1000) ^ 2'");
        assertThat(Bench.index(outcome.folder(), "mean", "estimate")).containsExactly(STOCK, within(0.25));
        assertThat(outcome.notes().warnings())
                .filteredOn(warning -> warning.contains(FOLLOWS))
                .hasSize(warnings)
                .allMatch(warning -> warning.contains("describe the stock") && warning.contains("hold = {"));
        assertThat(outcome.notes().warnings()).noneMatch(warning -> warning.contains("flat"));
    }

    @Test
    void aStatedHoldIsObeyedAndAChangingFieldDoesNotHideThatTheIndexIsFlat() {
        Outcome outcome = fit("gear + car(time = 'iid')", "[index]\nhold = { gear = 'old' }");
        assertThat(Bench.index(outcome.folder(), "mean", "estimate"))
                .containsExactly(new double[] {9, 9, 9, 9}, within(0.4));
        assertThat(outcome.notes().warnings())
                .anyMatch(warning -> warning.contains("gear " + FOLLOWS + ". It was held as catchability"))
                .anyMatch(warning -> warning.contains("the index is flat"));
    }

    @Test
    void theDeclaredVesselIsCatchability() {
        Notes notes = new Notes();
        String toml = analysis("gear + (1 | year)", "").replace("[domain]", "vessel = 'gear'\n[domain]");
        assertThat(CatchModel.of(new Bench(folder).study(toml), notes).held()).containsKey("gear");
        assertThat(notes.warnings())
                .anyMatch(warning -> warning.contains("taken as catchability") && warning.contains("hold"));
    }

    @Test
    void aCopyOfTheYearIsNotTakenFromTheGrid() {
        new Bench(folder)
                .write(
                        "grid.csv",
                        IntStream.range(0, 4)
                                .mapToObj(i -> (510 + 20 * (i % 2)) + "," + (5010 + 20 * (i / 2)) + ",2001")
                                .collect(Collectors.joining("\n", "x,y,fyear\n", "\n")));
        String toml = analysis("factor(fyear)", "")
                .replace(
                        "cell_km = 20",
                        "cell_km = 20\npoints = { source = 'grid.csv', crs = 'EPSG:32609',"
                                + " xy_unit = 'km', cell_km = 20 }");
        assertThat(Bench.index(new Bench(folder).run(new FitTool(), toml).folder(), "mean", "estimate"))
                .containsExactly(STOCK, within(0.25));
    }
}
