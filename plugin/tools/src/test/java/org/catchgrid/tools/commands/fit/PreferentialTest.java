package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.areas.AreasTool;
import org.catchgrid.tools.commands.map.MapTool;
import org.catchgrid.tools.commands.stations.StationsTool;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.LogbookSets;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Six years on a square of 40 km, with a bank in its middle. The sets are in proportion to the density to some power.
 */
class PreferentialTest {
    private static final String GROUND =
            "[domain]\ncrs = 'EPSG:32609'\ncell_km = 8\narea = 'sea.shp'\nfished_only = false\n";
    private static final String START = Bench.RECORDS + "vessel = 'vessel'\n" + GROUND;
    private static final String MODEL =
            "[model]\nfamily = 'lognormal'\nformula = \"year + car() + car(time = 'iid')\"\ndraws = 200\n";
    private static final String FLEET = "[fleet]\npreferential = true\n";
    private static final String CLOSURE = "[closures.bank]\nsource = 'bank.shp'\ntimes = '2005 to 2006'\n";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.shapes("sea.shp", Bench.box(0, 0, 40, 40));
        bench.shapes("bank.shp", Bench.box(13, 13, 27, 27));
    }

    /** It is at most 1. */
    private static double density(double x, double y) {
        return Math.exp(-Math.hypot(x - 20, y - 20) / 10);
    }

    private void fleet(IntToDoubleFunction strength, double zeros) {
        bench.survey(
                3000,
                6,
                (x, y, year, random) -> random.nextDouble() > Math.pow(density(x, y), strength.applyAsDouble(year))
                        ? Double.NaN
                        : random.nextDouble() < zeros ? 0 : density(x, y) * Math.exp(0.3 * random.nextGaussian()));
    }

    private Path fit(String toml) {
        Outcome outcome = bench.run(new FitTool(), toml);
        assertThat(outcome.converged()).as("%s", outcome.notes().warnings()).isTrue();
        return outcome.folder();
    }

    private static double estimate(Path out, String name) {
        return Bench.rows(out.resolve("parameters.csv"), "name", "fleet: " + name)
                .numbers("estimate")[0];
    }

    private static JsonObject summary(Path out) throws IOException {
        return JsonParser.parseString(Files.readString(out.resolve("summary.json")))
                .getAsJsonObject();
    }

    /** Returns the log likelihood of the catches alone, at the means of a saved fit's draws. */
    private static double lognormalAtMeans(Path out) {
        Fit fit = SavedFit.read(out).fit();
        LatentModel model = fit.models().get(0);
        double[] x = Vectors.mean(fit.posteriors().get(0).latent());
        Normal residual = new Normal(0, Vectors.mean(fit.posteriors().get(0).hyperparameters())[0]);
        SparseRows design = model.design();
        Response logs = model.response();
        return logs.logJacobian()
                + IntStream.range(0, design.rows())
                        .mapToDouble(
                                set -> residual.logDensity(logs.y()[set] - logs.offset()[set] - design.dot(set, x)))
                        .sum();
    }

    @Test
    void aGrowingStrengthIsFoundAndEveryToolTakesTheFit() throws IOException {
        fleet(year -> 0.5 + 0.2 * year, 0);
        Path out = fit(START + MODEL + FLEET + "strengths = 2\n[output]\nreport = true\n");
        assertThat(estimate(out, "strength[2001]")).isCloseTo(0.5, within(0.25));
        assertThat(estimate(out, "strength[2006]")).isCloseTo(1.5, within(0.25));
        assertThat(out.resolve("report.html")).content().contains("The index with and without preferential sampling");
        // The counts would add hundreds to DIC, and WAIC never sees them.
        assertThat(summary(out).get("dic").getAsDouble())
                .isCloseTo(summary(out).get("waic").getAsDouble(), within(20.0));
        assertThat(summary(out).get("log_likelihood").getAsDouble()).isCloseTo(lognormalAtMeans(out), within(1e-3));

        Path plain = fit(START + MODEL + "[output]\nreport = true\n");
        assertThat(Bench.index(out, "mean_ordinary", "estimate"))
                .isEqualTo(Bench.index(plain, "mean", "estimate"))
                .isNotEqualTo(Bench.index(out, "mean", "estimate"));
        assertThat(plain.resolve("report.html")).content().contains("the sets follow the fish more closely");

        Bench.assertPredictsItsOwnIndex(out);
        assertThat(bench.runOn(out, new AreasTool(), "polygons", "bank.shp")
                        .folder()
                        .resolve("areas.csv"))
                .content()
                .contains("2006");
        assertThat(bench.runOn(out, new MapTool(), "time", "2006", "formats", "svg")
                        .folder()
                        .resolve("cpue_2006.svg"))
                .exists();
        assertThat(bench.runOn(out, new StationsTool(), "count", "3").report()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"delta-gamma, ml, 0.3", "lognormal, mcmc, 0"})
    void everyMethodFindsTheStrengthAcrossAStepWithNoRecords(String family, String method, double zeros)
            throws IOException {
        fleet(year -> year == 2 ? Double.POSITIVE_INFINITY : 1, zeros);
        Path out = bench.run(
                        new FitTool(),
                        START + "[model]\nfamily = '" + family + "'\nmethod = '" + method
                                + "'\nformula = \"trend(time = 'rw') + car()\"\ndraws = 200\niterations = 200\n" + FLEET
                                + "strengths = 1\n[index]\ntimes = '2001 to 2006'\n")
                .folder();
        assertThat(estimate(out, "strength")).isCloseTo(1, within(0.2));
        assertThat(Bench.index(out, "mean", "relative")).hasSize(6).doesNotContain(Double.NaN);
        assertThat(summary(out).has("aic")).isFalse();
    }

    /** Density never changes, and the fleet leaves the bank for the last two years. */
    @Test
    void closedGroundIsNotTakenToBeEmpty() throws IOException {
        bench.survey(
                4500,
                6,
                (x, y, year, random) -> random.nextDouble() > density(x, y)
                                || (year > 3 && Math.max(Math.abs(x - 20), Math.abs(y - 20)) < 12)
                        ? Double.NaN
                        : density(x, y) * Math.exp(random.nextGaussian()));
        bench.shapes("bank.shp", Bench.box(8.1, 8.1, 31.9, 31.9));
        Path closed = fit(START + MODEL + FLEET + CLOSURE);
        assertThat(estimate(closed, "strength_change")).isCloseTo(0, within(0.6));
        assertThat(estimate(bench.run(new FitTool(), START + MODEL + FLEET).folder(), "strength_change"))
                .isLessThan(-1);

        Files.delete(bench.folder().resolve("bank.shp"));
        assertThat(LogbookSets.of(SavedFit.read(closed).model().study()).stream()
                        .map(step -> Vectors.sum(step.km2()) < 1200))
                .containsExactly(false, false, false, false, true, true);
    }

    @Test
    void onlyLogbooksAreCountedBesideASurveyOfAnotherFamily() throws IOException {
        bench.survey(300, 6, (x, y, year, random) -> random.nextDouble() < -Math.expm1(-3 * density(x, y)) ? 1 : 0);
        Files.move(bench.folder().resolve("sets.csv"), bench.folder().resolve("video.csv"));
        fleet(year -> 1, 0);
        String layers = START
                + "[sources.video]\nsource = 'video.csv'\ncrs = 'EPSG:32609'\nxy_unit = 'km'\nfamily = 'bernoulli'\n"
                + "[model]\nfamily = 'gamma'\nformula = 'year + source + car()'\ndraws = 200\n" + FLEET
                + "strengths = 1\n";
        assertThat(estimate(fit(layers), "strength")).isCloseTo(1, within(0.15));
        assertThat(LogbookSets.of(bench.study(layers + "logbooks = ['Video']\n")).stream()
                        .mapToDouble(step -> Vectors.sum(step.sets()))
                        .sum())
                .isEqualTo(300);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "[model]|formula = 'year'|[fleet]|preferential = true; the model has none",
                "[model]|formula = 'year + gp()'|[fleet]|preferential = true; gp(), which is only where the sets are",
                "[model]|family = 'gaussian'|[fleet]|preferential = true; can predict less than zero",
                "[fleet]|logbooks = ['observer']; no layer of records named 'observer'",
                "[closures.a]|source = 'bank.shp'|times = '1990 to 1995'; holds none of the time steps",
                "[closures.a]|source = 'far.shp'; reach none of the ground",
                "[fleet]|preferential = true|[closures.a]|source = 'sea.shp'; No logbook has a set on open ground"
            })
    void refuses(String keys, String message) {
        bench.survey(200, 4, (x, y, year, random) -> 1 + random.nextDouble());
        bench.shapes("far.shp", Bench.box(100, 100, 110, 110));
        assertThatThrownBy(() -> CatchModel.of(bench.study(START + keys.replace('|', '\n')), new Notes()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
