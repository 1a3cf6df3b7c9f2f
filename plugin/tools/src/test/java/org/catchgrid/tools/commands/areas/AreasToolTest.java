package org.catchgrid.tools.commands.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.results.model.FormulaFields;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AreasToolTest {
    private static final String MODEL = "[model]\nformula = 'year + car()'\ndraws = 100\n";

    /** UTM shrinks lengths by this much near its meridian. */
    private static final double UTM = 0.9996;

    private static Bench bench;
    private static Path fit;

    /** The inputs are deleted, since the saved fit must be complete without them. */
    @BeforeAll
    static void fit(@TempDir Path folder) throws IOException {
        bench = new Bench(folder);
        bench.fishery(300, 0);
        bench.shapes("land.shp", Bench.box(40, -20, 60, 60));
        fit = bench.run(
                        new FitTool(),
                        Bench.RECORDS
                                + "effort = 'hours'\n[domain]\ncrs = 'EPSG:32609'\ncell_km = 10\nland = 'land.shp'\n"
                                + MODEL)
                .folder();
        Files.delete(folder.resolve("sets.csv"));
        Files.delete(folder.resolve("land.shp"));
    }

    private static Outcome areas(String... wkt) {
        bench.shapes("areas.shp", wkt);
        return bench.runOn(fit, new AreasTool(), "polygons", "areas.shp", "before", "2001", "after", "2003-2004");
    }

    private static double[] read(Outcome outcome, String file, String area, String column) {
        return Bench.rows(outcome.folder().resolve(file), "area", area).numbers(column);
    }

    private static void addsUp(Path fitted, Outcome outcome) {
        double[] index = Bench.index(fitted, "mean", "estimate");
        double km2 = SavedFit.read(fitted).model().study().domain().ground().totalKm2();
        Table table =
                VectorFiles.read(outcome.folder().resolve("areas.csv"), null).table();
        double[] totals = new double[index.length];
        double[] shares = new double[index.length];
        for (int row = 0; row < table.size(); row++) {
            totals[row % index.length] += table.numbers("km2")[row] * table.numbers("estimate")[row] / km2;
            shares[row % index.length] += table.numbers("share")[row];
        }
        for (int time = 0; time < index.length; time++) {
            assertThat(totals[time]).isCloseTo(index[time], withinPercentage(0.01));
            assertThat(shares[time]).isCloseTo(1, within(1e-4));
        }
    }

    /** The boundary at 13.5 km leaves three quarters of the squares from 12 to 14 km in the west. */
    @Test
    void figuresMatchASumOverTheDrawsAndAddUpToTheIndex() {
        Outcome outcome = areas(Bench.box(-10, 0, 13.5, 40), Bench.box(13.5, 0, 55, 40));
        SavedFit saved = SavedFit.read(fit);
        double[] east = saved.model().study().domain().ground().sites().x();
        double[] west = Arrays.stream(east)
                .map(x -> x < 512_000 ? 1 : x < 514_000 ? 0.75 : 0)
                .toArray();
        double[][] draws = new double[4][];
        Arrays.setAll(draws, time -> {
            DrawEvaluator evaluator =
                    new DrawEvaluator(saved.fit(), saved.model().designs().overGround(time));
            return IntStream.range(0, 100)
                    .mapToDouble(d -> Vectors.dot(west, evaluator.evaluate(d)) / Vectors.sum(west))
                    .toArray();
        });
        double[] change = IntStream.range(0, 100)
                .mapToDouble(d -> (draws[2][d] + draws[3][d]) / 2 / draws[0][d] - 1)
                .toArray();

        assertThat(read(outcome, "areas.csv", "1", "km2")[0]).isCloseTo(13.5 * 40 / UTM / UTM, withinPercentage(0.01));
        assertThat(read(outcome, "areas.csv", "1", "estimate")[3])
                .isCloseTo(StatUtils.mean(draws[3]), withinPercentage(0.01));
        assertThat(read(outcome, "areas.csv", "1", "lower")[3])
                .isCloseTo(Summary.of(draws[3]).lower(), withinPercentage(0.01));
        assertThat(read(outcome, "change.csv", "1", "upper")[0])
                .isCloseTo(Summary.of(change).upper(), within(1e-4));
        assertThat(read(outcome, "change.csv", "1", "p_decline")[0])
                .isEqualTo(Arrays.stream(change).filter(c -> c < 0).count() / 100.0);
        assertThat(read(outcome, "coverage.csv", "1", "covered")[0]).isCloseTo(13.5 / 23.5, within(1e-3));
        assertThat(read(outcome, "coverage.csv", "2", "covered")[0])
                .as("the rest is land")
                .isCloseTo(1, within(1e-3));
        addsUp(fit, outcome);
        VectorLayer layer = VectorFiles.read(outcome.folder().resolve("areas.shp"), null);
        assertThat(layer.table().numbers("c_2004")[0]).isCloseTo(StatUtils.mean(draws[3]), withinPercentage(0.01));
        assertThat(layer.geometries().get(0).getArea()).isCloseTo(23.5 * 40 * 1e6, withinPercentage(0.01));
        assertThat(String.join("\n", outcome.notes().remarks()))
                .contains("Nothing was masked")
                .doesNotContain("overlap");
    }

    @Test
    void areasMayOverlapCrossThemselvesBeTinyOrOnlyTouchTheGround() {
        Outcome outcome = areas(
                Bench.box(0, 0, 20, 40),
                "POLYGON((0 0, 20 20, 20 0, 0 20, 0 0))",
                Bench.box(5.1, 5.1, 5.12, 5.12),
                Bench.box(0, 40, 40, 90));

        assertThat(read(outcome, "coverage.csv", "2", "km2")[0]).isCloseTo(200 / UTM / UTM, withinPercentage(0.05));
        assertThat(read(outcome, "coverage.csv", "3", "covered")[0]).isCloseTo(1, within(1e-3));
        assertThat(read(outcome, "coverage.csv", "4", "km2")).containsExactly(0);
        assertThat(read(outcome, "areas.csv", "4", "km2")).isEmpty();
        assertThat(String.join("\n", outcome.notes().remarks()))
                .contains("overlap", "repaired", "left out: 4", "50% of the fit's ground");
        assertThatThrownBy(() -> areas(Bench.box(100, 100, 200, 200)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("None of the polygons");
    }

    @Test
    void otherLandMayStandInForThatSaved() {
        bench.shapes("areas.shp", Bench.box(0, 0, 80, 40));
        bench.shapes("further.shp", Bench.box(50, -20, 500, 60));

        Outcome outcome = bench.runOn(fit, new AreasTool(), "polygons", "areas.shp", "land", "further.shp");

        assertThat(read(outcome, "coverage.csv", "1", "covered")[0]).isCloseTo(0.8, within(1e-3));
    }

    private static String feature(String name, int west, int east) {
        return """
                {"type": "Feature", "properties": {"zone": "%1$s"}, "geometry": {"type": "Polygon",
                 "coordinates": [[[%2$d, -30], [%3$d, -30], [%3$d, 30], [%2$d, 30], [%2$d, -30]]]}}
                 """.formatted(name, west, east);
    }

    /** The middle area holds three fifths of one square and two fifths of the next, across 180°. */
    @Test
    void squaresAcross180AreSharedAndFeaturesOfOneNameAreJoined() {
        bench.write(
                "squares.csv",
                IntStream.range(0, 48)
                        .mapToObj(i -> new int[] {170, 175, -180, -175}[i % 4] + ",10," + (2001 + i / 4 % 2) + ","
                                + (1 + i % 4 + i % 7))
                        .collect(Collectors.joining("\n", "x,y,year,kg\n", "\n")));
        bench.write(
                "zones.geojson",
                Stream.of(feature("sides", 160, 177), feature("middle", 177, -178), feature("sides", -178, -160))
                        .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
        Path squares = bench.run(
                        new FitTool(),
                        "[records]\nsource = 'squares.csv'\ntime = 'year'\ncatch = 'kg'\nsquare = { degrees = 5,"
                                + " corner = 'sw' }\n"
                                + MODEL)
                .folder();

        Outcome outcome = bench.runOn(squares, new AreasTool(), "polygons", "zones.geojson", "name", "zone");

        assertThat(read(outcome, "coverage.csv", "sides", "km2")[0] / read(outcome, "coverage.csv", "middle", "km2")[0])
                .isCloseTo(3, within(1e-3));
        addsUp(squares, outcome);
    }

    @Test
    void aPointOfAReadyMadeGridStandsForASquareAboutIt() {
        bench.fishery(100, 0);
        bench.write("grid.csv", "x,y\n511,5011\n515,5011\n511,5015\n515,5015\n");
        Path gridded = bench.run(
                        new FitTool(),
                        Bench.RECORDS
                                + "[domain]\ncell_km = 10\npoints = { source = 'grid.csv', xy_unit = 'km', cell_km"
                                + " = 4 }\n"
                                + MODEL)
                .folder();
        bench.shapes("halves.shp", Bench.box(0, 0, 10, 40), Bench.box(10, 0, 40, 40));

        Outcome outcome = bench.runOn(gridded, new AreasTool(), "polygons", "halves.shp");

        assertThat(read(outcome, "coverage.csv", "1", "km2")[0]).isCloseTo(8, within(0.01));
        addsUp(gridded, outcome);
    }

    @Test
    void aSavedGridOfPolygonsGivesEachItsOwnArea() {
        bench.fishery(100, 0);
        bench.shapes("strata.shp", "POLYGON ((0 0, 40 0, 0 30, 0 0))", "POLYGON ((40 0, 40 40, 0 30, 40 0))");
        Path gridded = bench.run(
                        new FitTool(), Bench.RECORDS + "[domain]\ncell_km = 10\npoints = 'strata.shp'\n" + MODEL)
                .folder();

        Outcome outcome = bench.runOn(gridded, new AreasTool(), "polygons", "strata.shp");

        assertThat(read(outcome, "coverage.csv", "1", "km2")[0]).isCloseTo(600 / UTM / UTM, withinPercentage(0.02));
        addsUp(gridded, outcome);
    }

    @Test
    void areasThatShareOneTrendByConstructionGetAWarning() {
        assertThat(areas(Bench.box(0, 0, 20, 40), Bench.box(20, 0, 40, 40))
                        .notes()
                        .warnings())
                .anyMatch(warning -> warning.contains("share much the same trend"));
        assertThat(Stream.of("year + depth * gear + s(depth) + (1 | vessel) + car()", "years(4) + matern()"))
                .noneMatch(formula -> FormulaFields.hasLocalTrends(Formula.parse(formula), "year"));
        assertThat(Stream.of(
                        "year + car(years = 4)", "year * depth", "year + (1 | Year:square)", "s(depth, by = year)"))
                .allMatch(formula -> FormulaFields.hasLocalTrends(Formula.parse(formula), "year"));
    }
}
