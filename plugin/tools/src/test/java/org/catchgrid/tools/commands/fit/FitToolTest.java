package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.raster.Interpolation;
import org.catchgrid.tools.gis.raster.RasterFile;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitToolTest {
    private static final String FIT = Bench.RECORDS + "effort = 'hours'\n[domain]\ncrs = 'EPSG:32609'\ncell_km = 5\n"
            + "[model]\ndraws = 400\nformula = 'year + gear + car()'\n";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.fishery(1600, 0);
    }

    private Outcome fit(String toml) {
        return bench.run(new FitTool(), toml);
    }

    private static double pixel(Path file, double x, double y) {
        try (RasterFile raster = RasterFile.open(file)) {
            return raster.sample(new double[] {x}, new double[] {y}, Interpolation.NEAREST)[0];
        }
    }

    /** The true mean of {@code 2^(x/20) exp(0.02)} over 40 km is 2.208. Each year's standard error is about 1.2%. */
    @Test
    void aChangeOfGearDoesNotLeakIntoTheIndex() {
        Path out = fit(FIT).folder();

        assertThat(Bench.index(out, "nominal", "estimate")[3] / Bench.index(out, "nominal", "estimate")[0])
                .isGreaterThan(1.4);
        for (String index : List.of("mean", "fished")) {
            assertThat(Bench.index(out, index, "estimate")).containsExactly(Vectors.filled(4, 2.208), within(0.11));
        }
        assertThat(Bench.index(out, "median", "estimate")).containsExactly(Vectors.filled(4, 2.04), within(0.15));
        assertThat(Bench.rows(out.resolve("parameters.csv"), "name", "gearb").numbers("estimate")[0])
                .isCloseTo(Math.log(2), within(0.05));
    }

    @Test
    void rastersPutEachValueWhereItBelongsInAnySystem() {
        Path utm = fit(FIT).folder().resolve("rasters");
        Path degrees = fit(FIT + "[output]\ncrs = 'EPSG:4326'").folder().resolve("rasters");
        double[] x = {537_500};
        double[] y = {5_002_500};

        double east = pixel(utm.resolve("cpue_2001.tif"), x[0], y[0]);
        assertThat(east).isCloseTo(Math.pow(2, 37.5 / 20) * Math.exp(0.02), withinPercentage(15));
        assertThat(pixel(utm.resolve("effect_2001.tif"), 502_500, y[0]))
                .isCloseTo(Math.pow(2, -17.5 / 20), withinPercentage(15));
        assertThat(pixel(utm.resolve("variance_2001.tif"), x[0], y[0])).isBetween(0.0005, 0.004);
        Bench.UTM.to(Crs.wgs84()).apply(x, y);
        assertThat(pixel(degrees.resolve("cpue_2001.tif"), x[0], y[0])).isEqualTo(east);
    }

    @Test
    void eachKindOfRasterHasOneScaleAndOnlyTheLatestCpueShows() {
        Outcome outcome = fit(FIT);

        assertThat(outcome.layers()).hasSize(14);
        assertThat(outcome.layers().stream().map(Outcome.Layer::scale).distinct())
                .hasSize(5);
        assertThat(outcome.layers())
                .filteredOn(Outcome.Layer::visible)
                .extracting(Outcome.Layer::name)
                .containsExactly("CPUE 2004 (per hours)");
        assertThat(outcome.folder().resolve("rasters").toFile().list())
                .hasSize(56)
                .contains("effect_2002.tfw", "effect_2002.sld", "effect_2002.qml");
    }

    @Test
    void aGroundAcrossTheDateLineIsOnePieceOnOneMap() throws IOException {
        bench.write(
                "sets.csv",
                IntStream.range(0, 100)
                        .mapToObj(i -> Math.IEEEremainder(179.55 + i % 10 / 10.0, 360) + "," + (-40 + i / 10 / 10.0)
                                + ",2001," + (1 + i % 7))
                        .collect(Collectors.joining("\n", "lon,lat,year,kg\n", "\n")));

        Outcome outcome =
                fit("[records]\nsource = 'sets.csv'\ntime = 'year'\ncatch = 'kg'\n[domain]\ncell_km = 20\npieces ="
                        + " 'separate'");

        assertThat(outcome.notes().remarks()).noneMatch(remark -> remark.contains("separate groups"));
        assertThat(Double.parseDouble(Files.readAllLines(outcome.folder().resolve("rasters/cpue_2001.tfw"))
                        .get(4)))
                .isBetween(179.0, 179.6);
        assertThat(pixel(outcome.folder().resolve("rasters/cpue_2001.tif"), 180.3, -39.5))
                .isPositive();
    }

    @Test
    void aYearWithNoCatchGivesAFiniteLowIndexAndAWarning() {
        bench.fishery(400, 0.3);
        Outcome outcome = fit(FIT + "[columns]\nkg = 'ifelse(year == 2003, 0, kg)'");

        double[] index = Bench.index(outcome.folder(), "mean", "estimate");
        assertThat(index[2]).isBetween(0.0, index[1] / 10);
        assertThat(outcome.notes().warnings()).anyMatch(warning -> warning.contains("Nothing was caught in 2003"));
    }

    /** With no field and a weak prior, the fit is least squares, whose log likelihood has a closed form. */
    @Test
    void theLogLikelihoodIsThatOfTheCatchWithEveryConstant() throws IOException {
        Outcome outcome = fit(FIT.replace("year + gear + car()", "1"));
        Table sets = VectorFiles.read(bench.folder().resolve("sets.csv"), null).table();
        double[] logs = IntStream.range(0, 1600)
                .mapToDouble(i -> Math.log(sets.numbers("kg")[i] / sets.numbers("hours")[i]))
                .toArray();
        double sd = Summary.of(logs).sd();
        double expected = -800 * (Math.log(2 * Math.PI * sd * sd) + 1)
                - Arrays.stream(sets.numbers("kg")).map(Math::log).sum();

        FitSummary summary = Json.parse(Files.readString(outcome.folder().resolve("summary.json")), FitSummary.class);

        assertThat(summary.logLikelihood()).isCloseTo(expected, within(0.6));
        assertThat(summary.effectiveParameters()).isCloseTo(2, within(0.4));
    }

    @Test
    void theSavedFitPredictsTheSameWithoutItsInputs() throws IOException {
        bench.fishery(400, 0.3);
        Path out = fit(FIT.replace("car()", "matern() + gp(neighbours = 5)") + "presence = 'car()'")
                .folder();
        Files.delete(bench.folder().resolve("sets.csv"));

        Bench.assertPredictsItsOwnIndex(out);
    }

    /** The fixture was written by the first release of format 1. It must never be written again. */
    @Test
    void aFitInFormatOneStillOpens() throws Exception {
        Path stored = Path.of(FitToolTest.class.getResource("format-1").toURI());
        Bench.assertPredictsItsOwnIndex(stored);
        assertThat(AnalysisFile.read(stored.resolve("analysis.toml")).get(RecordKeys.CATCH))
                .isEqualTo("catch_kg");
    }

    @Test
    void aSavedFitThatIsNewerOrDamagedIsRefused() throws IOException {
        Path out = fit(FIT).folder();
        Path file = out.resolve(SavedFit.FILE);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
        assertThatThrownBy(() -> SavedFit.read(out))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is damaged");

        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("manifest.json"));
            zip.write("{\"format\": 99, \"version\": \"9.0\"}".getBytes(StandardCharsets.UTF_8));
        }
        assertThatThrownBy(() -> SavedFit.read(out))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Upgrade CatchGrid");
    }

    @Test
    void aRunCancelledWhileWritingLeavesNothing() {
        Progress cancelling = new Progress() {
            private volatile boolean writing;

            @Override
            public void report(String stage, double fraction) {
                writing |= stage.startsWith("Writing");
            }

            @Override
            public boolean cancelled() {
                return writing;
            }
        };

        assertThatThrownBy(() -> bench.run(new FitTool(), FIT, cancelling)).isInstanceOf(CancellationException.class);
        assertThat(bench.folder().toFile().list()).containsExactlyInAnyOrder("sets.csv", "a.toml");
    }
}
