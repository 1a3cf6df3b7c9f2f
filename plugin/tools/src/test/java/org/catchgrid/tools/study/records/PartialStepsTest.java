package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.areas.AreasTool;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.commands.map.MapTool;
import org.catchgrid.tools.commands.stations.StationsTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.present.explore.MapCatalogue;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Five years of 60 sets each, with the months that a test gives them. */
class PartialStepsTest {
    private static final String PARTIAL = "only part of the months";
    private static final String MODEL =
            "[domain]\ncell_km = 20\n[model]\nfamily = 'lognormal'\ndraws = 100\nformula = 'year + car()'\n";
    private static final IntBinaryOperator ENDS_IN_MARCH = (year, set) -> 1 + set % (year == 2005 ? 3 : 12);

    @TempDir
    Path folder;

    private Bench sets(String column, IntBinaryOperator monthOfSet) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("x,y,year," + column + ",kg\n");
        for (int i = 0; i < 300; i++) {
            int year = 2001 + i / 60;
            int month = monthOfSet.applyAsInt(year, i % 60);
            text.append(String.format(
                    Locale.ROOT,
                    "%.2f,%.2f,%d,%s,%.3f%n",
                    500 + 40 * random.nextDouble(),
                    5000 + 40 * random.nextDouble(),
                    year,
                    column.contains("date") ? String.format(Locale.ROOT, "%d-%02d-15", year, month) : month,
                    (2007 - year) * Math.exp(0.2 * random.nextGaussian())));
        }
        Bench bench = new Bench(folder);
        bench.write("sets.csv", text.toString());
        return bench;
    }

    @ParameterizedTest
    @CsvSource({"month,year", "MM,year", "date,date", "set_date,year"})
    void aYearThatEndsEarlyIsFlaggedWhateverTheFormula(String column, String time) {
        Notes notes = new Notes();
        Records records = sets(column, ENDS_IN_MARCH)
                .study(Bench.RECORDS.replace("\"year\"", "'" + time + "'") + MODEL, notes)
                .records();
        assertThat(notes.warnings())
                .anyMatch(warning -> warning.contains(PARTIAL) && warning.contains("2005 (lacks April to December)"));
        assertThat(records.wholeSteps()).containsExactly(0, 1, 2, 3);
        assertThat(records.covariates().has("month")).isFalse();
    }

    @Test
    void aSummerSurveyIsWholeThoughItsDatesShift() {
        Notes notes = new Notes();
        Bench bench = sets("month", (year, set) -> year == 2005 ? 7 : (year == 2002 ? 7 : 6) + set % 2);
        assertThat(bench.study(Bench.RECORDS + MODEL, notes).records().partial())
                .isEmpty();
        assertThat(notes.warnings()).noneMatch(warning -> warning.contains(PARTIAL));
    }

    @Test
    void aPeriodLeavesOutAPartialYearWithinIt() {
        Bench bench = sets("month", (year, set) -> year == 2002 ? 7 + set % 6 : 1 + set % 12);
        assertThat(bench.study(Bench.RECORDS + MODEL).records().partial()).containsExactly("2002");
        assertThat(IndexPlan.name(new int[] {0, 2}, TimeSteps.of(List.of("2001", "2002", "2003"), List.of())))
                .isEqualTo("2001 to 2003 without 2002");
    }

    @Test
    void noToolTakesThePartialYearUnlessAsked() throws IOException {
        Bench bench = sets("month", ENDS_IN_MARCH);
        Outcome fit = bench.run(new FitTool(), Bench.RECORDS + MODEL);
        assertThat(fit.layers())
                .filteredOn(Outcome.Layer::visible)
                .extracting(layer -> layer.file().getFileName().toString())
                .containsExactly("cpue_2004.tif");
        assertThat(fit.layers()).extracting(Outcome.Layer::name).contains("Chance of a decline (2004 against 2001)");
        assertThat(MapCatalogue.read(fit.folder()).defaultSheet().time()).isEqualTo("2004");

        bench.shapes("areas.shp", Bench.box(-5, -5, 45, 45));
        Outcome areas = bench.runOn(fit.folder(), new AreasTool(), "polygons", "areas.shp");
        assertThat(areas.layers())
                .extracting(Outcome.Layer::name)
                .allMatch(name -> name.contains("2004") && !name.contains("2005"));
        assertThat(VectorFiles.read(areas.folder().resolve("areas.shp"), null)
                        .table()
                        .numbers("cpue")[0])
                .isCloseTo(3, within(0.3));

        assertThat(page(bench.runOn(fit.folder(), new MapTool()))).contains("2004");
        assertThat(page(bench.runOn(fit.folder(), new MapTool(), "time", "2005")))
                .doesNotContain("2004");
        assertThat(page(bench.runOn(fit.folder(), new MapTool(), "quantity", "effect")))
                .contains("all years")
                .doesNotContain("2004");

        assertThat(String.join(
                        "\n",
                        bench.runOn(fit.folder(), new StationsTool(), "count", "3")
                                .report()))
                .contains("in 2004");
        assertThat(String.join(
                        "\n",
                        bench.runOn(fit.folder(), new StationsTool(), "count", "3", "year", "last")
                                .report()))
                .contains("in 2005");
    }

    /** Returns the words on a map. */
    private static String page(Outcome map) throws IOException {
        try (Stream<Path> files = Files.list(map.folder())) {
            Path svg = files.filter(file -> file.toString().endsWith(".svg"))
                    .findFirst()
                    .orElseThrow();
            return Files.readString(svg).replaceAll("<[^>]*>", " ");
        }
    }
}
