package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.joint.SharedDensity;
import org.catchgrid.engine.method.Curvature;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.compare.CompareTool;
import org.catchgrid.tools.commands.stations.StationsTool;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights, counts and presence of one stock, whose density doubles every 20 km east and rises by half each year. */
class KindsOfDataTest {
    private static final int YEARS = 4;
    private static final String RECORDS = Bench.RECORDS + "effort = 'hours'\nname = 'beam'\n";
    private static final String GROUND = "[domain]\ncell_km = 10\n[model]\n";
    private static final String PLAIN = "formula = 'year + source + x'\n";
    private static final String COUNTS = layer("video", "family = 'poisson'");
    private static final String PRESENCE = layer("traps", "family = 'bernoulli'");

    private Bench bench;

    /** How a layer's catchability departs from 1. */
    private interface Bias {
        double at(double y, int year);
    }

    @BeforeEach
    void writeLayers(@TempDir Path folder) {
        bench = new Bench(folder);
        weights("sets.csv", 0.5);
        counts((y, year) -> 1);
        write("traps.csv", 3, (y, year) -> 0.05, (mean, random) -> Math.min(1, poisson(mean, random)));
    }

    private static String layer(String name, String keys) {
        return "[sources." + name + "]\nsource = '" + name + ".csv'\ncrs = 'EPSG:32609'\nxy_unit = 'km'\n" + keys
                + "\n";
    }

    private static double poisson(double mean, Random random) {
        int count = 0;
        for (double wait = random.nextExponential(); wait < mean; wait += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** Catches are a Poisson number of schools, of exponential weights. */
    private void weights(String file, double schoolsAKg) {
        write(
                file,
                1,
                (y, year) -> schoolsAKg,
                (mean, random) -> DoubleStream.generate(random::nextExponential)
                                .limit((long) poisson(mean, random))
                                .sum()
                        / schoolsAKg);
    }

    private void counts(Bias bias) {
        write("video.csv", 2, (y, year) -> 0.3 * bias.at(y, year), KindsOfDataTest::poisson);
    }

    private void write(String file, int seed, Bias catchability, ToDoubleBiFunction<Double, Random> amount) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("x,y,year,hours,kg\n");
        for (int i = 0; i < 400; i++) {
            double x = 40 * random.nextDouble();
            double y = 40 * random.nextDouble();
            int hours = 1 + random.nextInt(4);
            double mean = hours * Math.pow(2, x / 20) * Math.pow(1.5, i % YEARS) * catchability.at(y, i % YEARS);
            text.append(String.format(
                    Locale.ROOT,
                    "%.3f,%.3f,%d,%d,%.4f%n",
                    500 + x,
                    5000 + y,
                    2001 + i % YEARS,
                    hours,
                    amount.applyAsDouble(mean, random)));
        }
        bench.write(file, text.toString());
    }

    private Outcome fit(String toml) {
        return bench.run(new FitTool(), toml);
    }

    private static double parameter(Outcome fit, String name) {
        return Bench.rows(fit.folder().resolve("parameters.csv"), "name", name).numbers("estimate")[0];
    }

    /** The mean of 2^(x/20) over the square is 3 / ln 4. The estimates' standard errors are under 6%. */
    private static void assertFindsTheStock(Outcome fit) {
        assertThat(fit.converged()).isTrue();
        double[] index = Bench.index(fit.folder(), "mean", "estimate");
        for (int year = 0; year < YEARS; year++) {
            assertThat(index[year]).isCloseTo(3 / Math.log(4) * Math.pow(1.5, year), withinPercentage(18));
        }
    }

    private static List<String> disagreements(Outcome fit) {
        return fit.notes().warnings().stream()
                .filter(warning -> warning.contains("disagree"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"laplace", "ml", "mcmc"})
    void threeKindsInformOneDensity(String method) {
        Outcome fit =
                fit(RECORDS + COUNTS + PRESENCE + GROUND + PLAIN + "family = 'tweedie'\nmethod = '" + method + "'");

        assertFindsTheStock(fit);
        assertThat(parameter(fit, "sourcevideo")).isCloseTo(Math.log(0.3), within(0.15));
        assertThat(parameter(fit, "sourcetraps")).isCloseTo(Math.log(0.05), within(0.25));
        assertThat(Bench.rows(fit.folder().resolve("parameters.csv"), "name", "(Intercept)")
                        .size())
                .isEqualTo(1);
        assertThat(disagreements(fit)).isEmpty();
        Bench.assertPredictsItsOwnIndex(fit.folder());
    }

    @Test
    void furtherKindsNarrowTheIndexAndLeaveTheNominalOneAlone() {
        Outcome alone = fit(RECORDS + GROUND + "formula = 'year + x'\nfamily = 'tweedie'");
        Outcome joint = fit(RECORDS + COUNTS + PRESENCE + GROUND + PLAIN + "family = 'tweedie'");

        assertThat(Bench.index(joint.folder(), "nominal", "estimate"))
                .isEqualTo(Bench.index(alone.folder(), "nominal", "estimate"));
        assertThat(StatUtils.mean(Bench.index(joint.folder(), "mean", "relative_se_log")))
                .isLessThan(0.85 * StatUtils.mean(Bench.index(alone.folder(), "mean", "relative_se_log")));
    }

    @Test
    void underAPoissonLinkCountsInformTheDensityOfGroups() {
        Outcome fit =
                fit(RECORDS + COUNTS + PRESENCE + GROUND + PLAIN + "family = 'poisson-link-gamma'\nmethod = 'ml'");

        assertFindsTheStock(fit);
        Table video = Bench.rows(fit.folder().resolve("parameters.csv"), "name", "sourcevideo");
        assertThat(video.size()).isEqualTo(1);
        assertThat(video.column("part").text(0)).isEqualTo("presence");
        assertThat(video.numbers("estimate")[0]).isCloseTo(Math.log(0.3 / 0.5), within(0.35));
        Bench.assertPredictsItsOwnIndex(fit.folder());
    }

    /** A gamma fits CPUE, which {@code per} multiplies, and a count takes effort as an offset, which it does not. */
    @Test
    void aGammaAndACountAreOnOneFootingWhateverTheUnitOfEffort() {
        write(
                "sets.csv",
                1,
                (y, year) -> 1,
                (mean, random) -> mean * (random.nextExponential() + random.nextExponential()) / 2 + 1e-4);

        Outcome fit = fit(RECORDS + "per = 1000\n" + COUNTS + GROUND + PLAIN + "family = 'gamma'\nmethod = 'ml'");

        assertThat(parameter(fit, "sourcevideo")).isCloseTo(Math.log(0.3), within(0.15));
    }

    @Test
    void withNoModelEachLayerGetsAFamilyThatSuitsIt() throws IOException {
        Outcome fit = fit(RECORDS + layer("video", "") + layer("traps", "")
                + "[domain]\ncell_km = 10\nknots = 15\n[output]\nreport = true");

        assertFindsTheStock(fit);
        Arguments chosen = AnalysisFile.read(fit.folder().resolve("analysis.toml"));
        assertThat(Stream.of("beam", "video", "traps").map(layer -> LayerFamilies.of(chosen, layer)))
                .containsExactly(FamilyName.TWEEDIE, FamilyName.NB2, FamilyName.BERNOULLI_CLOGLOG);
        assertThat(parameter(fit, "sigma2[video]")).isLessThan(0.3);
        assertThat(Files.readString(fit.folder().resolve("report.html")))
                .contains("Each layer against the others", "trend consistent; map consistent");
        Bench.assertPredictsItsOwnIndex(fit.folder());
    }

    /** The counts are in units a million times smaller than the first layer's, and begin a year earlier. */
    @Test
    void aLayerMayHaveAnyUnitAndYearsOfItsOwn() {
        Outcome fit = fit(RECORDS + "where = 'year > 2001'\n" + COUNTS + "columns = { hours = '1e6 * hours' }\n"
                + GROUND + PLAIN + "family = 'tweedie'\n[index]\nby = ['source']");

        assertFindsTheStock(fit);
        assertThat(Bench.index(fit.folder(), "nominal", "estimate")[0]).isNaN();
        assertThat(parameter(fit, "sourcevideo")).isCloseTo(Math.log(0.3e-6), within(0.15));
        assertThat(fit.notes().warnings()).isEmpty();
    }

    @Test
    void modelsAreRankedOnlyIfEachLayerIsOnOneScale() {
        String model = GROUND + PLAIN + "family = 'tweedie'\nmethod = 'ml'";
        List<Value> analyses = Stream.of("poisson", "nb2", "bernoulli")
                .<Value>map(family -> new Value.Location(
                        bench.write(family + ".toml", RECORDS + layer("video", "family = '" + family + "'") + model)))
                .toList();
        Tool tool = new CompareTool();
        Map<Parameter<?>, Value> given = Map.of(
                tool.parameters().get(0),
                new Value.Sequence(analyses),
                CommonParameters.OUT,
                new Value.Location(bench.folder().resolve("compared")));

        Outcome compared = tool.run(new Arguments(tool.parameters(), given, Parameter::name), Progress.NONE);

        assertThat(compared.notes().warnings())
                .filteredOn(warning -> warning.contains("its family gives"))
                .singleElement()
                .asString()
                .startsWith("bernoulli");
    }

    @Test
    void layersOfOneKindOrOneWrittenFamilyKeepOneLikelihood() {
        weights("video.csv", 0.2);
        write("empty.csv", 4, (y, year) -> 0, (mean, random) -> 0);

        assertThat(CatchModel.of(
                                bench.study(RECORDS + layer("video", "") + layer("empty", "") + GROUND + PLAIN),
                                new Notes())
                        .models())
                .hasSize(1);
        assertThat(CatchModel.of(
                                bench.study(RECORDS + layer("traps", "") + GROUND + PLAIN + "family = 'tweedie'"),
                                new Notes())
                        .models())
                .hasSize(1);
    }

    @Test
    void presenceCanComeFirst() {
        Outcome fit = fit(RECORDS.replace("sets.csv", "traps.csv") + layer("video", "") + GROUND + PLAIN);

        assertThat(Bench.index(fit.folder(), "mean", "estimate")[0])
                .isCloseTo(0.05 * 3 / Math.log(4), withinPercentage(30));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {"family = 'poisson'; tweedie", "; delta-gamma"})
    void aLayerWhoseCatchabilityDriftsIsNamed(@Nullable String own, String family) {
        counts((y, year) -> Math.pow(1.4, year));

        Outcome fit =
                fit(RECORDS + layer("video", own == null ? "" : own) + GROUND + PLAIN + "family = '" + family + "'");

        assertThat(disagreements(fit))
                .anyMatch(warning -> warning.contains("disagree on the trend") && warning.contains("'video' rose"));
    }

    @Test
    void aTrendOfItsOwnTakesUpTheDrift() {
        counts((y, year) -> Math.pow(1.4, year));

        Outcome fit = fit(RECORDS + "[columns]\ndrift = \"ifelse(source == 'video', year - 2001, 0)\"\n" + COUNTS
                + GROUND + "formula = 'year + source + x + drift'\nfamily = 'tweedie'");

        assertThat(parameter(fit, "drift")).isCloseTo(Math.log(1.4), within(0.12));
        assertThat(disagreements(fit)).isEmpty();
        assertFindsTheStock(fit);
    }

    @Test
    void aFieldOfItsOwnTakesUpCatchabilityThatVariesInSpace() {
        counts((y, year) -> Math.exp((y - 20) / 15));
        String model = GROUND + "formula = 'year + source + car()'\nfamily = 'tweedie'";

        Outcome without = fit(RECORDS + COUNTS + model);
        Outcome with = fit(RECORDS + COUNTS + "field = true\n" + model);

        assertThat(disagreements(without)).singleElement().asString().contains("disagree on the map", "field = true");
        assertThat(disagreements(with)).isEmpty();
        assertThat(parameter(with, "sd(catchability[video])")).isGreaterThan(0.3);
        assertFindsTheStock(with);
        Bench.assertPredictsItsOwnIndex(with.folder());
    }

    @Test
    void stationsArePlannedOnWhatAllTheLayersHaveShown() {
        Outcome outcome = fit(RECORDS + COUNTS + GROUND + "formula = 'year + source + car()'\nfamily = 'tweedie'");
        Fit fit = SavedFit.read(outcome.folder()).fit();

        // The intercept comes first, and the curvature of a Poisson in it is the expected total, which is fitted to the
        // observed one.
        double gain = SharedDensity.curvature(fit.models(), fit.posteriors(), Progress.NONE)
                        .values()[0]
                - Curvature.of(fit.models().get(0), fit.posteriors().get(0), Progress.NONE)
                        .values()[0];

        assertThat(gain).isCloseTo(Vectors.sum(fit.models().get(1).response().y()), withinPercentage(2));
        assertThat(bench.runOn(outcome.folder(), new StationsTool(), "count", "5")
                        .folder()
                        .resolve("stations.csv"))
                .exists();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "family = 'poisson'; family = 'delta-gamma'; Use tweedie or poisson-link-gamma",
                "family = 'lognormal'; family = 'tweedie'; video: the family lognormal cannot go beside another",
                "family = 'tweedie'; family = 'poisson-link-gamma'; must be one of counts or bernoulli",
                "family = 'gamma'; family = 'tweedie'; video.csv",
                "family = 'poisson'; family = 'poisson'; is not a whole number",
                "family = 'poisson'; dispersion = 'hours'; each has one dispersion",
                "field = true; family = 'tweedie'; the model has no matern()"
            })
    void whatCannotGoTogetherIsRefused(String own, String model, String message) {
        assertThatThrownBy(() -> fit(RECORDS + layer("video", own) + GROUND + PLAIN + model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
