package org.catchgrid.tools.results.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CovariateScreeningTest {
    private static final String MODEL =
            "[domain]\ncrs = 'EPSG:32609'\ncell_km = 10\n[model]\ndraws = 100\nformula = 'year'\n";
    private static final String FIT = Bench.RECORDS + "vessel = 'vessel'\n" + MODEL + "family = 'delta-gamma'\n";

    private Bench bench;

    /**
     * The catch has a dome in soak, and differs among 20 skippers with unordered numbers. Bait is by vessel, and only
     * one vessel uses the secret one. The zone is the west or the east, and the swell is noise with blanks.
     */
    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("id,x,y,year,vessel,bait,skipper,soak,zone,swell,fish,kg\n");
        for (int i = 0; i < 800; i++) {
            double x = 40 * random.nextDouble();
            double soak = 2 * random.nextDouble();
            int vessel = random.nextInt(8);
            int skipper = random.nextInt(20);
            double kg = random.nextDouble() < 0.2
                    ? 0
                    : Math.exp(3 - 1.5 * (soak - 1) * (soak - 1) + 0.6 * (skipper % 2) + 0.3 * random.nextGaussian());
            text.append(String.format(
                    Locale.ROOT,
                    "%d,%.3f,%.3f,%d,v%d,%s,%d,%.3f,%s,%s,%.0f,%.3f%n",
                    i,
                    500 + x,
                    5000 + 40 * random.nextDouble(),
                    1998 + i % 4,
                    vessel,
                    vessel == 0 ? "secret" : vessel < 4 ? "squid" : "herring",
                    100 + 7 * skipper,
                    soak,
                    x < 20 ? "west" : "east",
                    i % 3 == 0 ? "" : Double.toString(random.nextDouble()),
                    Math.ceil(kg * random.nextDouble()),
                    kg));
        }
        bench.write("sets.csv", text.toString());
    }

    private static double share(Outcome outcome, String candidate, String column) {
        return Bench.rows(outcome.folder().resolve("screening.csv"), "column", candidate)
                .numbers(column)[0];
    }

    private static List<String> screened(Outcome outcome) {
        return VectorFiles.read(outcome.folder().resolve("screening.csv"), null)
                .table()
                .column("column")
                .asText()
                .values();
    }

    @Test
    void unaskedItFindsWhatMattersAndHidesOneVesselsBait() throws IOException {
        Outcome outcome = bench.run(new FitTool(), FIT + "[output]\nreport = true");
        assertThat(screened(outcome))
                .startsWith("soak", "skipper")
                .containsOnly("soak", "skipper", "vessel", "bait", "zone", "swell");
        assertThat(share(outcome, "soak", "residual_share")).isBetween(0.4, 0.6);
        assertThat(share(outcome, "skipper", "residual_share")).isBetween(0.15, 0.35);
        assertThat(share(outcome, "soak", "presence_residual_share")).isLessThan(0.03);
        assertThat(share(outcome, "swell", "records")).isEqualTo(533);
        assertThat(share(outcome, "bait", "vessel_share")).isEqualTo(1);
        assertThat(share(outcome, "zone", "place_share")).isEqualTo(1);
        assertThat(share(outcome, "zone", "vessel_share")).isLessThan(0.03);
        assertThat(outcome.notes().remarks())
                .anyMatch(note -> note.matches(".* goes with soak \\S+ (and )?skipper \\S+ See .*"));
        assertThat(outcome.folder().resolve("summary.json")).content().contains("\"records_used\": 800");
        assertThat(Files.readString(outcome.folder().resolve("report.html")))
                .contains("squid", "1990s: zero or not")
                .doesNotContain("secret", "v3<");
        assertThat(Bench.rows(outcome.folder().resolve("charts/qq_by_time.csv"), "panel", "1999")
                        .size())
                .isGreaterThan(20);
    }

    @Test
    void namedColumnsAreScreenedInPoolsAndAMisspeltOneIsRefused() {
        Outcome outcome = bench.run(
                new FitTool(),
                FIT + "[prepare]\npool = ['vessel']\nsquare_degrees = 0.2\n[output]\nreport ="
                        + " false\nscreen = ['bait', 'soak']");
        assertThat(screened(outcome)).containsOnly("bait", "soak");
        assertThat(share(outcome, "bait", "vessel_share")).isEqualTo(1);
        assertThat(share(outcome, "soak", "records")).isLessThan(400);
        assertThatThrownBy(() -> bench.run(new FitTool(), FIT + "[output]\nscreen = ['sook']"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("soak");
    }

    /**
     * With a level for each skipper in both parts, the delta-gamma's fitted CPUE is each skipper's mean, zeros
     * included.
     */
    @Test
    void rSquaredOfADeltaModelIsThatOfItsCombinedCpue() {
        Outcome outcome = bench.run(
                new FitTool(), FIT.replace("formula = 'year'", "formula = 'factor(skipper)'") + "method = 'ml'\n");
        Table sets = VectorFiles.read(bench.folder().resolve("sets.csv"), null).table();
        double[] kg = sets.numbers("kg");
        double squares =
                IntStream.range(0, 800)
                        .boxed()
                        .collect(Collectors.groupingBy(sets.column("skipper")::text))
                        .values()
                        .stream()
                        .mapToDouble(rows -> rows.size()
                                * StatUtils.populationVariance(rows.stream()
                                        .mapToDouble(row -> kg[row])
                                        .toArray()))
                        .sum();
        SavedFit saved = SavedFit.read(outcome.folder());
        assertThat(FitDiagnostics.cpueRSquared(saved.model(), saved.fit()))
                .isCloseTo(1 - squares / (800 * StatUtils.populationVariance(kg)), within(0.003));
        assertThat(outcome.folder().resolve("summary.json")).content().contains("r_squared_cpue");
    }
}
