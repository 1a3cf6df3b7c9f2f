package org.catchgrid.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.areas.AreasTool;
import org.catchgrid.tools.commands.compare.CompareTool;
import org.catchgrid.tools.commands.export.ExportTool;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.commands.grid.GridTool;
import org.catchgrid.tools.commands.map.MapTool;
import org.catchgrid.tools.commands.prepare.PrepareTool;
import org.catchgrid.tools.commands.stations.StationsTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.present.explore.PlaceHistory;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tools that follow a fit, on two species: one that lives in the west, and a rarer one in the east. */
class CategoryToolsTest {
    private static final String ANALYSIS = Bench.RECORDS.replace("\"kg\"", "['west', 'east']") + """
            vessel = "vessel"
            blank_catch = "drop"
            [domain]
            crs = "EPSG:32609"
            cell_km = 10
            [model]
            family = "lognormal"
            formula = "year + car()"
            draws = 100
            """;

    private static Bench bench;
    private static Path fit;

    /** In the last year, only one vessel wrote down the eastern species in the western half. */
    @BeforeAll
    static void fit(@TempDir Path folder) {
        bench = new Bench(folder);
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("x,y,year,vessel,west,east\n");
        for (int i = 0; i < 150; i++) {
            double x = 40 * random.nextDouble();
            int year = 2001 + i % 3;
            double west = 100 * Math.exp(-x / 10 + 0.5 * random.nextGaussian());
            double east = Math.exp(x / 10 - 4 + 0.8 * random.nextGaussian());
            text.append((500 + x) + "," + (5000 + 40 * random.nextDouble()) + "," + year + "," + i % 5 + "," + west
                    + "," + (year == 2003 && x < 20 && i % 5 > 0 ? "" : east) + "\n");
        }
        bench.write("sets.csv", text.toString());
        bench.shapes("halves.shp", Bench.box(-10, -10, 20, 50), Bench.box(20, -10, 50, 50));
        fit = bench.run(new FitTool(), ANALYSIS).folder();
    }

    private static Path own(String category) {
        return fit.resolve("categories").resolve(category);
    }

    private static Table rows(Outcome outcome, String file, String category) {
        return Bench.rows(outcome.folder().resolve(file), "category", category);
    }

    @Test
    void areasHoldEachCategoryAsItIsAloneAndASumThatAddsUpToTheIndex() {
        Outcome all = bench.runOn(fit, new AreasTool(), "polygons", "halves.shp", "min-vessels", "1");
        Outcome alone = bench.runOn(own("east"), new AreasTool(), "polygons", "halves.shp", "min-vessels", "1");
        Table sum = rows(all, "areas.csv", "sum");
        double[] km2 = sum.numbers("km2");
        double[] cpue = sum.numbers("estimate");
        double[] index = Bench.index(fit, "mean", "estimate");

        assertThat(rows(all, "areas.csv", "east").numbers("upper"))
                .containsExactly(VectorFiles.read(alone.folder().resolve("areas.csv"), null)
                        .table()
                        .numbers("upper"));
        for (int t = 0; t < 3; t++) {
            assertThat((km2[t] * cpue[t] + km2[t + 3] * cpue[t + 3]) / (km2[t] + km2[t + 3]))
                    .isCloseTo(index[t], withinPercentage(0.01));
        }
        assertThat(rows(all, "change.csv", "sum").size()).isEqualTo(2);
        assertThat(all.layers())
                .hasSize(6)
                .filteredOn(Outcome.Layer::visible)
                .extracting(Outcome.Layer::file)
                .containsExactly(Path.of("areas_west.shp"));
        assertThat(alone.layers().get(0).name()).startsWith("east: ");
    }

    @Test
    void theSumIsWithheldWhereAnyOfItsPartsIs() {
        Outcome all = bench.runOn(fit, new AreasTool(), "polygons", "halves.shp");

        assertThat(rows(all, "areas.csv", "west").numbers("withheld")).containsOnly(0);
        assertThat(rows(all, "areas.csv", "sum").numbers("withheld"))
                .contains(1)
                .containsExactly(rows(all, "areas.csv", "east").numbers("withheld"));
    }

    @Test
    void anAtlasHasATitledPageForEachCategoryAndArea() throws IOException {
        Outcome atlas = bench.runOn(
                fit,
                new MapTool(),
                "polygons",
                "halves.shp",
                "layout",
                "atlas",
                "formats",
                "svg",
                "categories",
                "EAST, west");

        assertThat(atlas.report())
                .filteredOn(line -> line.endsWith(".svg"))
                .containsExactly(
                        "cpue_atlas_1_east.svg",
                        "cpue_atlas_2_east.svg",
                        "cpue_atlas_1_west.svg",
                        "cpue_atlas_2_west.svg");
        assertThat(Files.readString(atlas.folder().resolve("cpue_atlas_2_west.svg")))
                .contains("west: Predicted CPUE, 2003: 2");
    }

    private static Outcome plan(Path from, String... flags) {
        return bench.runOn(
                from,
                new StationsTool(),
                Stream.concat(Stream.of("count", "6", "spares", "0"), Stream.of(flags))
                        .toArray(String[]::new));
    }

    private static double cv(Outcome plan, String category) {
        return rows(plan, "categories.csv", category).numbers("cv_after")[0];
    }

    private static Table stations(Outcome plan) {
        return VectorFiles.read(plan.folder().resolve("stations.csv"), null).table();
    }

    @Test
    void weightsMoveTheStationsBetweenTheSpecies() {
        Outcome shared = plan(fit, "weights", "west=3");
        Outcome forEast = plan(fit, "weights", "west=0");

        assertThat(stations(forEast).numbers("lon"))
                .containsExactly(stations(plan(own("east"))).numbers("lon"));
        assertThat(cv(shared, "west")).isLessThan(cv(forEast, "west"));
        assertThat(cv(shared, "east")).isGreaterThan(cv(forEast, "east"));
        assertThat(stations(shared).numbers("cv")[5])
                .isCloseTo(
                        Math.sqrt((3 * Math.pow(cv(shared, "west"), 2) + Math.pow(cv(shared, "east"), 2)) / 4),
                        withinPercentage(0.5));
    }

    /** The eastern species is a hundred times rarer, so pooling kg and not CVs would starve its half of stations. */
    @Test
    void aRandomDesignServesARareSpeciesAsWellAsACommonOne() {
        Outcome plan = plan(fit, "count", "20", "design", "random", "strata", "halves.shp");

        assertThat(Bench.rows(plan.folder().resolve("strata.csv"), "stratum", "2")
                        .numbers("stations")[0])
                .isGreaterThanOrEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            categories; wset;           'wset' is not one of the categories
            weights;    ling=2;         'ling' is not one of the categories
            weights;    west=-1;        a weight of 0 or more
            weights;    west=1, West=2; west has two weights
            weights;    west=0, east=0; Every weight is zero
            """, quoteCharacter = '"')
    void aWrongChoiceIsRefused(String flag, String value, String message) {
        assertThatThrownBy(() -> plan(fit, flag, value))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void toolsOfOneIndexSayWhichFolderToGive() {
        assertThat(bench.runOn(fit, new ExportTool()).notes().remarks())
                .anyMatch(remark -> remark.contains("sum of west, east")
                        && remark.contains(own("west").toString()));
        assertThatThrownBy(() -> bench.runOn(fit, new CompareTool()))
                .hasMessageContaining(own("west").toString());
        assertThatThrownBy(() -> bench.runOn(bench.write("both.toml", ANALYSIS), new CompareTool()))
                .hasMessageContaining("one category at a time");
        assertThatThrownBy(() -> plan(own("west"), "categories", "west"))
                .hasMessageContaining("no categories to choose from");
    }

    @Test
    void aPlaceOnTheMapOfAllHasTheSumOfTheCategories() {
        Function<Path, double[]> atPlace = folder -> new PlaceHistory(folder)
                .at(535_000, 5_015_000, Progress.NONE)
                .orElseThrow()
                .estimate();

        assertThat(atPlace.apply(fit))
                .containsExactly(Vectors.plus(atPlace.apply(own("west")), 1, atPlace.apply(own("east"))), within(1e-9));
    }

    @Test
    void prepareKeepsEachCategorysOwnRecordsAndGridLaysOneGround() {
        Outcome prepared = bench.run(new PrepareTool(), ANALYSIS);
        Function<String, Integer> kept =
                category -> VectorFiles.read(prepared.folder().resolve("categories/" + category + "/kept.csv"), null)
                        .table()
                        .size();

        assertThat(kept.apply("west")).isEqualTo(150);
        assertThat(kept.apply("east"))
                .isEqualTo(SavedFit.read(own("east")).model().study().records().size())
                .isLessThan(150);
        assertThat(prepared.layers())
                .allMatch(layer -> Files.exists(prepared.folder().resolve(layer.file())));
        assertThat(bench.run(new GridTool(), ANALYSIS).report().get(0)).contains("150 records, 16 cells");
    }
}
