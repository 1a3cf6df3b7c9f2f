package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.compare.CompareTool;
import org.catchgrid.tools.commands.export.ExportTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.raster.Interpolation;
import org.catchgrid.tools.gis.raster.RasterFile;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.CategoryStudies;
import org.catchgrid.tools.study.records.CategoryRows;
import org.catchgrid.tools.study.records.OpenedLayers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CategoryFitTest {
    private static final String MODEL = """
            [domain]
            cell_km = 10
            knots = 25
            [model]
            family = "tweedie"
            draws = 200
            """;

    private static final String LONG = Bench.RECORDS + "category = 'species'\n";
    private static final String WIDE =
            Bench.RECORDS.replace("sets.csv", "wide.csv").replace("\"kg\"", "['cod', 'hake', 'ray']");
    private static final List<String> NAMES = List.of("cod", "hake", "ray");

    private Bench bench;

    /** Cod and hake rise to the east, and ray to the west. Cod doubles each year, and no ray is caught in the last. */
    @BeforeEach
    void writeTheSurveyInThreeShapes(@TempDir Path folder) {
        bench = new Bench(folder);
        UniformRandomProvider random = new Seed(1).generator();
        StringBuilder whole = new StringBuilder("haul,x,y,year,species,kg\n");
        StringBuilder caught = new StringBuilder(whole);
        StringBuilder wide = new StringBuilder("x,y,year,cod,hake,ray,none\n");
        for (int haul = 0; haul < 240; haul++) {
            double x = 40 * random.nextDouble();
            int year = haul % 3;
            String set =
                    String.format(Locale.ROOT, "%.3f,%.3f,%d", 500 + x, 5000 + 40 * random.nextDouble(), 2001 + year);
            wide.append(set);
            for (int c = 0; c < 3; c++) {
                double kg = c == 2 && year == 2
                        ? 0
                        : new Tweedie()
                                .simulate(
                                        new double[] {1, 1.4},
                                        new double[] {Math.log(density(c, x, year))},
                                        Haul.single(1, 1),
                                        random);
                String row = haul + "," + set + "," + NAMES.get(c) + "," + kg + "\n";
                whole.append(row);
                caught.append(kg > 0 ? row : "");
                wide.append(",").append(kg);
            }
            wide.append(",0\n");
        }
        bench.write("sets.csv", whole.toString());
        bench.write("caught.csv", caught.toString());
        bench.write("wide.csv", wide.toString());
    }

    private static double density(int species, double x, int year) {
        return species == 0
                ? 20 * Math.pow(2, year + x / 20 - 1)
                : species == 1 ? 10 * Math.pow(2, x / 20 - 1) : Math.pow(4, 1 - x / 20);
    }

    private Outcome fit(String toml) {
        return bench.run(new FitTool(), toml);
    }

    private static Table table(Outcome outcome, String file) {
        return VectorFiles.read(outcome.folder().resolve(file), null).table();
    }

    private static double[] mean(Outcome outcome, String category) {
        return Bench.index(outcome.folder().resolve("categories").resolve(category), "mean", "estimate");
    }

    @Test
    void theTableIsReadOnceAndNotForNamesThatAreListed() {
        Arguments unlisted = AnalysisFile.read(bench.write("a.toml", LONG + MODEL));
        Arguments listed = AnalysisFile.read(bench.write("a.toml", LONG + "categories = ['ray', 'cod']\n" + MODEL));

        CategoryStudies read =
                CategoryStudies.read(unlisted, new Notes(), hearing(stage -> bench.write("sets.csv", "")));

        assertThat(read.all()).extracting(CategoryStudies.Category::name).isEqualTo(NAMES);
        assertThat(CategoryRows.names(listed, new OpenedLayers())).containsExactly("ray", "cod");
    }

    @Test
    void runningOutOfMemoryInTheTopReportLosesNothingElse() {
        // A category's own report would stop there too, and that saves drawing it.
        Outcome outcome = bench.run(
                new FitTool(),
                LONG + "categories = ['cod', 'hake']\n" + MODEL + "formula = 'year'\n[output]\n",
                hearing(stage -> {
                    if (stage.equals("Drawing the charts")) {
                        throw new OutOfMemoryError();
                    }
                }));

        assertThat(outcome.notes().warnings()).anyMatch(warning -> warning.contains("report of all the categories"));
        assertThat(outcome.folder().resolve("index_by.csv")).exists();
        assertThat(outcome.folder().resolve("charts")).doesNotExist();
        assertThat(outcome.exhibit()).isEmpty();
    }

    private static Progress hearing(Consumer<String> listener) {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                listener.accept(stage);
            }

            @Override
            public boolean cancelled() {
                return false;
            }
        };
    }

    @Test
    void aLongTableAWideOneAndATableOfCatchesGiveOneResult() {
        String model = MODEL + "formula = '(1 | year)'\n";
        Outcome fromLong = fit(LONG + model);
        Outcome fromWide = fit(WIDE + model);
        Outcome filled = fit(LONG.replace("sets.csv", "caught.csv") + "[prepare]\nset = 'haul'\n" + model);
        Outcome unfilled = fit(LONG.replace("sets.csv", "caught.csv") + model);

        for (String name : NAMES) {
            assertThat(mean(fromWide, name)).containsExactly(mean(fromLong, name));
            assertThat(mean(filled, name)).containsExactly(mean(fromLong, name));
        }
        assertThat(fromLong.notes().warnings()).noneMatch(text -> text.contains("rows"));
        assertThat(unfilled.notes().labelledWarnings())
                .anyMatch(text -> text.startsWith("Warning (severe): ray: Some sets have no row"));
    }

    @Test
    void sharedFactorsFindWhichSpeciesGoTogetherAndEveryResultAddsUp() throws IOException {
        Outcome outcome = fit(
                WIDE + MODEL + "formula = 'year + matern()'\njoin = 'factors'\nfactors = 1\n[output]\nreport = true\n");

        double[] loadings = table(outcome, "loadings.csv").numbers("estimate");
        assertThat(loadings[2]).as("the largest loading is positive").isGreaterThan(0);
        assertThat(loadings[0] / loadings[2]).isCloseTo(-0.5, within(0.15));
        assertThat(loadings[1] / loadings[2]).isCloseTo(-0.5, within(0.15));
        assertThat(Bench.rows(outcome.folder().resolve("category_correlations.csv"), "of", "predicted maps")
                        .numbers("estimate"))
                .containsExactly(new double[] {1, -1, -1}, within(1e-6));

        double[] sum = NAMES.stream()
                .map(name -> mean(outcome, name))
                .reduce((a, b) -> Vectors.plus(a, 1, b))
                .orElseThrow();
        assertThat(Bench.index(outcome.folder(), "mean", "estimate")).containsExactly(sum, within(1e-4));
        // The mean of 2^(x / 20 - 1) over the square is 1.5 / (2 log 2).
        assertThat(mean(outcome, "cod")[2]).isCloseTo(80 * 1.082, withinPercentage(10));
        assertThat(mean(outcome, "ray")[2]).as("a year with no catch").isLessThan(0.1 * mean(outcome, "ray")[1]);
        assertThat(Bench.rows(outcome.folder().resolve("composition.csv"), "category", "cod")
                        .numbers("share")[2])
                .isCloseTo(80 / 90.0, within(0.02));
        NAMES.forEach(name -> Bench.assertPredictsItsOwnIndex(
                outcome.folder().resolve("categories").resolve(name)));

        assertThat(at(outcome, "rasters/bycatch_2001.tif", 11, 21))
                .isCloseTo(
                        at(outcome, "categories/ray/rasters/cpue_2001.tif", 11, 21)
                                / at(outcome, "categories/cod/rasters/cpue_2001.tif", 11, 21),
                        withinPercentage(0.01));
        assertThat(at(outcome, "rasters/cpue_2002.tif", 11, 21))
                .isCloseTo(
                        NAMES.stream()
                                .mapToDouble(
                                        name -> at(outcome, "categories/" + name + "/rasters/cpue_2002.tif", 11, 21))
                                .sum(),
                        withinPercentage(0.01));
        // One factor moves the two in opposite directions, so their ratio is less sure than if their errors were
        // independent.
        assertThat(at(outcome, "rasters/bycatch-variance_2001.tif", 11, 21))
                .isGreaterThan(at(outcome, "categories/ray/rasters/variance_2001.tif", 11, 21)
                        + at(outcome, "categories/cod/rasters/variance_2001.tif", 11, 21));
        assertThat(at(outcome, "rasters/factor1-matern.tif", 5, 21))
                .isGreaterThan(at(outcome, "rasters/factor1-matern.tif", 35, 21));
        assertThat(Files.readString(outcome.folder().resolve("report.html")))
                .contains("Loadings of matern", "Catch of ray per unit of cod");
    }

    private static double at(Outcome outcome, String raster, double x, double y) {
        try (RasterFile file = RasterFile.open(outcome.folder().resolve(raster))) {
            return file.sample(
                            new double[] {1000 * (500 + x)}, new double[] {1000 * (5000 + y)}, Interpolation.NEAREST)[
                    0];
        }
    }

    /** If the year with no ray comes first it is the reference level, and every coefficient is then unbounded. */
    @ParameterizedTest
    @CsvSource({"ml, 2003, 2", "reml, 2003, 2", "ml, 2000, 0"})
    void withoutPriorsAYearWithNoCatchIsZeroAndSpoilsNoOther(String method, String label, int step) throws IOException {
        bench.write(
                "wide.csv", Files.readString(bench.folder().resolve("wide.csv")).replace(",2003,", "," + label + ","));
        Outcome outcome = fit(WIDE + MODEL + "formula = 'year'\nmethod = '" + method + "'\n");
        Path ray = outcome.folder().resolve("categories/ray");

        assertThat(outcome.converged()).isFalse();
        assertThat(mean(outcome, "ray")[step]).isLessThan(1e-3);
        assertThat(Bench.index(outcome.folder(), "mean", "estimate")[step]).isCloseTo(90 * 1.082, withinPercentage(15));
        assertThat(Bench.index(ray, "mean", "se_log")[1])
                .isCloseTo(Bench.index(ray, "nominal", "se_log")[1], withinPercentage(30));
    }

    @Test
    void aMisspeltNameIsLeftOutAndNamed() throws IOException {
        bench.write(
                "sets.csv", Files.readString(bench.folder().resolve("sets.csv")).replaceFirst(",hake,", ",haek,"));
        Outcome outcome = fit(LONG + MODEL + "formula = '(1 | year)'\n");

        assertThat(CategoryFolders.read(outcome.folder()))
                .extracting(CategoryFolders.Entry::name)
                .isEqualTo(NAMES);
        assertThat(outcome.notes().warnings()).anyMatch(text -> text.contains("were left out: haek"));
    }

    @Test
    void sharedHyperparametersAreOneAndTheFamilysAreNot() {
        Outcome outcome = fit(WIDE.replace(", 'ray'", ", 'none'") + MODEL
                + "formula = 'year + car()'\njoin = 'hyperparameters'\nmethod = 'ml'\n");

        assertThat(table(outcome, "parameters.csv").column("name").asText().values())
                .contains("sd(car)", "cod: dispersion", "hake: dispersion")
                .doesNotContain("cod: sd(car)");
        assertThatThrownBy(() -> bench.runOn(outcome.folder().resolve("categories/cod"), new CompareTool()))
                .hasMessageContaining("was fitted together with other categories");
        assertThat(outcome.notes().warnings()).anyMatch(text -> text.contains("Nothing was ever caught of none"));
    }

    @Test
    void orderedClassesAreCorrelatedAndTheirSharesAreExported() throws IOException {
        bench.write(
                "wide.csv", Files.readString(bench.folder().resolve("wide.csv")).replace("cod,hake", "age1,age2"));
        Outcome outcome = fit(WIDE.replace("'cod', 'hake', 'ray'", "'age1', 'age2'") + MODEL
                + "formula = 'year + car(ordered = true)'\n");
        List<String> rows =
                Files.readAllLines(bench.runOn(outcome.folder(), new ExportTool(), "fleet", "3", "sexes", "2")
                        .folder()
                        .resolve("ss3_composition.txt"));

        assertThat(Bench.rows(outcome.folder().resolve("parameters.csv"), "name", "rho_categories(car)")
                        .numbers("lower")[0])
                .isGreaterThan(0.3);
        assertThat(rows).hasSize(5).first().isEqualTo("# 2 bins, whose lower edges are: 1 2");
        // Year, month, fleet, sex, partition, ageing error, the two length bounds, the sample size, females and then
        // males.
        double[] last = Arrays.stream(rows.get(4).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(last).hasSize(13).startsWith(2003, 7, 3, 0, 0, 1, -1, -1).endsWith(0, 0);
        assertThat(last[8])
                .isCloseTo(table(outcome, "composition.csv").numbers("sample_size")[5], withinPercentage(0.1));
        assertThat(new double[] {last[9], last[10]}).containsExactly(new double[] {8 / 9.0, 1 / 9.0}, within(0.02));
    }

    @Test
    void withNoModelJoinedCategoriesGetOneFamilyAndTheirOwnLevels() {
        Outcome outcome =
                fit(WIDE + "[domain]\ncell_km = 10\nknots = 25\n[model]\njoin = 'factors'\nfactors = 1\ndraws = 100\n");
        Function<String, String> formula =
                name -> SavedFit.read(outcome.folder().resolve("categories").resolve(name))
                        .model()
                        .formula(Part.MAIN)
                        .text();

        assertThat(formula.apply("cod")).startsWith("year + matern(").contains("factors = 1");
        assertThat(formula.apply("ray")).startsWith("trend(").contains("factors = 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '#',
            value = {
                "formula = 'year + matern(factors = 4)' | more factors than the 3 categories",
                "formula = 'year + matern(factors = 1, ordered = true)' | or else ordered = true",
                "formula = 'year';join = 'factors' | no field to join",
                "formula = 'year';factors = 2 | not joined by factors",
                "formula = 'year';[index];bycatch = 'rey' | ray",
                "formula = 'year + matern(factors = 1)';[priors];'sd(matern)' = 'pc(1, 0.05)' | follows"
                        + " from the loadings"
            })
    void whatCannotBeJoinedIsRefused(String settings, String message) {
        assertThatThrownBy(() -> fit(WIDE + MODEL + settings.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void oneCategoryIsAnOrdinaryFitAndCannotBeJoined() {
        String one = LONG + "categories = ['hake']\n" + MODEL;

        assertThat(Bench.index(fit(one + "formula = 'year'").folder(), "mean", "estimate")[1])
                .isCloseTo(10.82, withinPercentage(15));
        assertThatThrownBy(() -> fit(one + "formula = 'year + matern(factors = 1)'"))
                .hasMessageContaining("This is for several categories");
    }
}
