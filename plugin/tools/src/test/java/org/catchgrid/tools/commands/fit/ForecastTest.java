package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.areas.AreasTool;
import org.catchgrid.tools.commands.export.ExportTool;
import org.catchgrid.tools.commands.map.MapTool;
import org.catchgrid.tools.commands.stations.StationsTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.present.explore.MapCatalogue;
import org.catchgrid.tools.present.explore.Timeline;
import org.catchgrid.tools.results.index.FitIndices;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.FieldPeriods;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records from 2001 to 2006, but none from 2003. CPUE doubles every 20 km east. */
class ForecastTest {
    private static final double[] LEVELS = {2, 3, Double.NaN, 6, 4, 5};
    private static final String START = Bench.RECORDS + "[domain]\ncell_km = 20\n[model]\nfamily = 'lognormal'\n";
    private static final String TIMES = "[index]\ntimes = '2000 to 2008'\n";
    private static final List<String> STATUSES = List.of(
            "backcast", "observed", "observed", "filled", "observed", "observed", "observed", "forecast", "forecast");

    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void writeRecords() {
        bench = new Bench(folder);
        bench.survey(
                240,
                6,
                (x, y, year, random) -> LEVELS[year] * Math.pow(2, x / 20) * Math.exp(0.1 * random.nextGaussian()));
    }

    private static String analysis(String formula, String method) {
        return START + "method = '" + method + "'\nformula = \"" + formula + "\"\n";
    }

    private static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.size())
                .mapToObj(table.column(column)::text)
                .toList();
    }

    private static double sdOfWalk(Outcome fit) {
        return Bench.rows(fit.folder().resolve("parameters.csv"), "name", "sd(trend)")
                .numbers("estimate")[0];
    }

    @Test
    void aWalkIsBridgedAndCarriedOnWithoutChangingTheFit() {
        String model = analysis("x + trend(time = 'rw')", "ml") + "draws = 4000\n";
        Outcome with = bench.run(new FitTool(), model + TIMES);
        double[] mean = Bench.index(with.folder(), "mean", "estimate");
        double[] seLog = Bench.index(with.folder(), "mean", "se_log");
        double sd = sdOfWalk(with);

        assertThat(sd).isCloseTo(sdOfWalk(bench.run(new FitTool(), model)), withinPercentage(0.1));
        // The steps with records are all but known, so a bridge has half a step's variance, and k steps on have k times
        // it.
        assertThat(seLog[3]).isCloseTo(sd * Math.sqrt(0.5), withinPercentage(5));
        assertThat(seLog[0]).isCloseTo(sd, withinPercentage(5));
        assertThat(seLog[8]).isCloseTo(sd * Math.sqrt(2), withinPercentage(5));
        assertThat(mean[3]).isCloseTo(Math.sqrt(mean[2] * mean[4]) * Math.exp(sd * sd / 4), withinPercentage(3));
        assertThat(mean[8]).isCloseTo(mean[6] * Math.exp(sd * sd), withinPercentage(4));
        assertThat(StatUtils.mean(
                        Vectors.select(Bench.index(with.folder(), "mean", "relative"), new int[] {1, 2, 4, 5, 6})))
                .isCloseTo(1, within(1e-5));
    }

    @Test
    void everyOutputMarksTheStepsWithNoRecords() throws IOException {
        Outcome fit = bench.run(
                new FitTool(),
                analysis("trend(time = 'rw') + car(time = 'ar1')", "laplace") + "draws = 100\n" + TIMES
                        + "strata = 'gear'\n[output]\n");
        Path out = fit.folder();

        assertThat(texts(Bench.rows(out.resolve("index.csv"), "index", "mean"), "status"))
                .isEqualTo(STATUSES);
        assertThat(texts(Bench.rows(out.resolve("distribution.csv"), "quantity", "p50"), "status"))
                .isEqualTo(STATUSES);
        assertThat(texts(Bench.rows(out.resolve("charts/index.csv"), "series", "spatial mean"), "status"))
                .isEqualTo(STATUSES);
        for (String name : List.of("nominal", "glm", "fished", "fished_total", "variable_squares", "w0.5")) {
            assertThat(Arrays.stream(Bench.index(out, name, "relative")).mapToObj(Double::isFinite))
                    .as(name)
                    .isEqualTo(STATUSES.stream().map("observed"::equals).toList());
        }
        assertThat(out.resolve("charts/index.svg")).content().contains("forecast: no records", "filled: no records");
        assertThat(fit.notes().warnings()).noneMatch(warning -> warning.contains("2003") || warning.contains("2000"));
        MapCatalogue maps = MapCatalogue.read(out);
        MapCatalogue.Sheet last = maps.series().get(0).sheets().get(8);
        assertThat(List.of(last.markedTime(), last.file()))
                .containsExactly("2008 (forecast)", "rasters/cpue_2008_forecast.tif");
        assertThat(maps.defaultSheet().time()).isEqualTo("2006");
        assertThat(fit.layers())
                .extracting(Outcome.Layer::name)
                .contains("Chance of a decline (2005 to 2006 against 2001 to 2002)");
        assertThat(Timeline.ofIndex(new FitIndices(out, new Notes())).describe("2003"))
                .startsWith("2003 (filled): ");
        Bench.assertPredictsItsOwnIndex(out);

        bench.shapes("areas.shp", Bench.box(-5, -5, 45, 45));
        Path areas = bench.runOn(out, new AreasTool(), "polygons", "areas.shp").folder();
        assertThat(texts(VectorFiles.read(areas.resolve("areas.csv"), null).table(), "status"))
                .isEqualTo(STATUSES);
        assertThat(VectorFiles.read(areas.resolve("areas.shp"), null).table().names())
                .contains("c_2006", "c_2007f");
        assertThat(bench.runOn(out, new MapTool(), "time", "2007", "formats", "svg")
                        .folder()
                        .resolve("cpue_2007_forecast.svg"))
                .content()
                .contains("2007 (forecast)", "records of 2001 to 2006");
        assertThat(bench.runOn(out, new StationsTool(), "count", "3", "time", "2008")
                        .report())
                .anyMatch(line -> line.contains("in 2008 (forecast)"));

        assertThat(bench.runOn(out, new ExportTool()).report())
                .anyMatch(line -> line.startsWith("2006 "))
                .noneMatch(line -> line.matches("200[0378] .*"));
        assertThat(bench.runOn(out, new ExportTool(), "unobserved", "true").report())
                .anyMatch(line -> line.startsWith("2008 "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "year + x|Write trend(time = 'rw') in its place",
                "years(2):x|Write trend(time = 'rw') in its place",
                "trend(time = 'rw') + car(years = 2)|such as car(time = 'ar1')"
            })
    void aTermThatCannotReachAStepIsRefused(String formula, String remedy) {
        Study study = bench.study(analysis(formula, "laplace") + TIMES);
        assertThatThrownBy(() -> CatchModel.of(study, new Notes()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void blocksCountFromTheFirstRecords() {
        Study study = bench.study(analysis("(1 | year) + car(years = 4)", "laplace")
                + "dispersion = 'year'\n[index]\ntimes = '2001 to 2008'");
        Notes notes = new Notes();
        FieldPeriods periods = new FieldPeriods(CatchModel.of(study, notes));

        assertThat(periods.name(7)).isEqualTo("2005 to 2008 (partly forecast)");
        assertThat(notes.warnings()).isEmpty();
        assertThat(notes.remarks()).anyMatch(remark -> remark.contains("dispersion of the nearest"));
    }

    @Test
    void aColumnMadeFromTheYearIsWorkedOutAndAStraightLineIsDoubted() {
        Outcome fit =
                bench.run(new FitTool(), analysis("x + bend", "ml") + TIMES + "[columns]\nbend = '(year - 2000)^2'\n");
        double[] mean = Bench.index(fit.folder(), "mean", "estimate");

        assertThat(Math.log(mean[8] / mean[0]) / Math.log(mean[4] / mean[0])).isCloseTo(64.0 / 16, withinPercentage(2));
        assertThat(fit.notes().warnings()).anyMatch(warning -> warning.contains("too narrow"));
    }

    @Test
    void theAutomaticModelCarriesItsLevel() {
        Function<String, String> formula = more -> CatchModel.of(bench.study(START + more), new Notes())
                .formula(Part.MAIN)
                .text();

        assertThat(formula.apply("")).startsWith("year + ");
        assertThat(formula.apply(TIMES)).contains("trend(time = ", "ar1").doesNotContain("year");
    }
}
