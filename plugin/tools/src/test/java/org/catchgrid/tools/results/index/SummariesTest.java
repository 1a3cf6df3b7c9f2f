package org.catchgrid.tools.results.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.present.explore.MapCatalogue;
import org.catchgrid.tools.results.model.FieldPeriods;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures that are reported beside the index, each against a value that the records make plain. */
class SummariesTest {
    @TempDir
    Path folder;

    private Outcome fit(String header, IntFunction<String> row, String records, String family, String formula) {
        Bench bench = new Bench(folder);
        bench.write(
                "sets.csv",
                IntStream.range(0, 400).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
        return bench.run(
                new FitTool(),
                records + "\n[domain]\ncell_km = 10\n[model]\ndraws = 100\nfamily = '" + family + "'\nformula = '"
                        + formula + "'");
    }

    /** A lattice of 20 by 20 sets, 2 km apart, with two years in a chequer. */
    private static String place(int i) {
        return (501 + 2 * (i % 20)) + "," + (5001 + 2 * (i / 20)) + "," + (2001 + (i + i / 20) % 2);
    }

    private static double[] quantity(Outcome fit, String name) {
        return Bench.rows(fit.folder().resolve("distribution.csv"), "quantity", name)
                .numbers("estimate");
    }

    @Test
    void theCentreOfProjectedRecordsWestOfGreenwichIsNegative() {
        Outcome fit = fit("x,y,year,kg", i -> place(i) + "," + (5 + i % 7), Bench.RECORDS, "lognormal", "year");
        // Zone 9 has 129°W at 500 km, and at 45°N a degree is 78.6 km.
        assertThat(quantity(fit, StockDistribution.LONGITUDE))
                .containsExactly(new double[] {-128.75, -128.75}, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"-21.3,false,-21.1", "338.7,false,338.9", "179.9,true,-179.9", "179.9,false,180.1", "179.7,true,179.9"})
    void theCentreIsGivenAsTheRecordsAre(double west, boolean wrapped, double centre) {
        IntFunction<String> row = i -> {
            double x = west + 0.01 + 0.02 * (i % 20);
            return String.format(
                    Locale.ROOT,
                    "%.3f,%.3f,%d,%d",
                    wrapped && x > 180 ? x - 360 : x,
                    45 + 0.01 * (i - i % 20) / 20,
                    2001 + i % 3,
                    5 + i % 7);
        };
        Outcome fit = fit(
                "lon,lat,year,kg",
                row,
                "[records]\nsource = 'sets.csv'\ncrs = 'EPSG:4326'\ntime = 'year'\ncatch = 'kg'",
                "lognormal",
                "year");
        assertThat(quantity(fit, StockDistribution.LONGITUDE))
                .containsExactly(new double[] {centre, centre, centre}, within(0.09));
    }

    @Test
    void theGlmIndexIsTakenWhereTheSpeciesIs() {
        new Bench(folder).raster("depth.tif", (x, y) -> 100 + 10 * y);
        // CPUE peaks at 10 at 450 m, and is 0.0001 at the records' median depth of 300 m.
        IntFunction<String> row = i -> {
            int depth = 110 + 20 * (i / 20);
            return place(i) + "," + depth + ","
                    + String.format(
                            Locale.ROOT, "%.6e", 10 * Math.exp(-Math.pow(depth - 450, 2) / 2000 + 0.02 * (i % 7 - 3)));
        };
        Outcome fit = fit(
                "x,y,year,fdep,kg",
                row,
                Bench.RECORDS + "[habitat]\ndepth = { raster = 'depth.tif', column = 'fdep' }",
                "lognormal",
                "year + poly(depth, 2)");
        assertThat(Bench.index(fit.folder(), "glm", "estimate")).containsExactly(new double[] {10, 10}, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"delta-lognormal,0.475", "bernoulli,0.0475"})
    void aRareSpeciesOccupiesTheGroundWhereItIsCaught(String family, double threshold) throws IOException {
        // It is in one set of seven in the western third, and nowhere else: 19 catches, of 10 or 11.
        int[] western = IntStream.range(0, 400).filter(i -> i % 20 < 7).toArray();
        IntFunction<String> row = i -> {
            int k = Arrays.binarySearch(western, i);
            return place(i) + "," + (k >= 0 && k % 7 == (k / 7) % 7 && k < 133 ? 10 + (k / 7) % 3 / 2 : 0);
        };
        Outcome fit = fit("x,y,year,kg", row, Bench.RECORDS + "[columns]\neast = 'x - 520'", family, "east");
        assertThat(Files.readString(fit.folder().resolve("analysis.toml"))).contains("occupied_above = " + threshold);
        assertThat(quantity(fit, StockDistribution.AREA_OCCUPIED)[0]).isBetween(0.2 * 1600, 0.5 * 1600);
    }

    @ParameterizedTest
    @CsvSource({"binomial,trials", "poisson,effort"})
    void aConstantExplainsNothingHoweverUnequalThePools(String family, String key) throws IOException {
        Random random = new Random(1);
        IntFunction<String> row = i -> {
            int sets = 1 + random.nextInt(100);
            return place(i) + "," + sets + ","
                    + random.doubles(sets).filter(u -> u < 0.4).count();
        };
        Outcome fit = fit("x,y,year,sets,kg", row, Bench.RECORDS + key + " = 'sets'", family, "1");
        String rSquared = Files.readString(fit.folder().resolve("summary.json"))
                .replaceFirst("(?s).*?\"r_squared\": *([^,\\s]+).*", "$1");
        assertThat(Double.parseDouble(rSquared)).isCloseTo(0, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"car(),Effect in all years (multiplier),1", "car(years = 2),Effect 2003 to 2004 (multiplier),2"})
    void aFieldIsTitledWithTheYearsThatItLasts(String field, String title, int maps) {
        Outcome fit = fit(
                "x,y,year,kg",
                i -> place(i).replaceFirst("\\d+$", "") + (2001 + i % 7 % 4) + "," + (5 + i % 9),
                Bench.RECORDS,
                "lognormal",
                "year + " + field);
        List<MapCatalogue.Sheet> sheets = MapCatalogue.read(fit.folder()).series().stream()
                .filter(series -> series.name().equals("Effect (multiplier)"))
                .findFirst()
                .orElseThrow()
                .sheets();
        assertThat(sheets)
                .hasSize(4)
                .last()
                .extracting(MapCatalogue.Sheet::title)
                .isEqualTo(title);
        int[] all = {0, 1, 2, 3};
        assertThat(new FieldPeriods(SavedFit.read(fit.folder()).model()).oneOfEach(all, all))
                .hasSize(maps);
    }

    @ParameterizedTest
    @CsvSource({"Cycle 2003,2003", "2003 survey,2003", "FY2004/05,2005", "Y1999,1999"})
    void aYearIsFoundAmongWords(String label, int year) {
        assertThat(SplitYear.SECOND.rows(labelled(label), "time", new Notes())).containsOnlyKeys(year);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cycle 7", "2003 Q1", "Years 2003-2006", "Leg 20031"})
    void aLabelWithNoOneYearIsRefused(String label) {
        assertThatThrownBy(() -> SplitYear.FIRST.rows(labelled(label), "time", new Notes()))
                .hasMessageContaining("neither a year nor a season");
    }

    private static Table labelled(String label) {
        return Table.ofFeatures("index", 1).plus("time", TextColumn.of(1, row -> label));
    }
}
