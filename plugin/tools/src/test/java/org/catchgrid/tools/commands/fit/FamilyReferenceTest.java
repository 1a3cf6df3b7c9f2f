package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.stations.StationsTool;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Families against other programs, on the 160 simulated sets of {@code family-sets.csv}. Each reference is the maximum
 * log likelihood of {@code ~ year + z + (1 | vessel)}, in every part, with {@code log(hours)} as the offset.
 */
class FamilyReferenceTest {
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException, URISyntaxException {
        bench = new Bench(folder);
        Files.copy(
                Path.of(FamilyReferenceTest.class.getResource("family-sets.csv").toURI()), folder.resolve("sets.csv"));
    }

    /** Keys are parted by bars. */
    private static String analysis(String column, String records, String model) {
        return Bench.RECORDS.replace("kg", column) + "effort = 'hours'\n" + records.replace('|', '\n')
                + "\n[domain]\ncrs = 'EPSG:32609'\ncell_km = 20\n[model]\ndraws = 100\nformula = 'year + z"
                + " + (1 | vessel)'\n"
                + model.replace('|', '\n') + "\n";
    }

    private Outcome assertLogLikelihood(String toml, double expected) throws IOException {
        Outcome outcome = bench.run(new FitTool(), toml + "method = 'ml'");
        double found = JsonParser.parseString(Files.readString(outcome.folder().resolve("summary.json")))
                .getAsJsonObject()
                .get("log_likelihood")
                .getAsDouble();
        assertThat(found).isCloseTo(expected, within(2e-4));
        return outcome;
    }

    /** sdmTMB 0.7.4, with {@code gengamma()} and {@code delta_gengamma()}. */
    @ParameterizedTest
    @CsvSource({"gengamma, kg, -330.7969", "delta-gengamma, some, -336.2099", "poisson-link-gengamma, some, -373.5561"})
    void matchesSdmTmb(String family, String column, double expected) throws IOException {
        assertLogLikelihood(analysis(column, "", "family = '" + family + "'"), expected);
    }

    /**
     * With no vessel term: the maximum of R's {@code ppois} differences by {@code optim}, where the upper bound is NA,
     * sdmTMB's {@code get_censored_upper()}, and twice the catch. sdmTMB 0.7.4 gives the same values when it is started
     * there. Its own search ends elsewhere, at a value that is not the likelihood of its estimates.
     */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '#', textBlock = """
            baits_taken = 'taken'|censor_from = 0.8; -339.1102
            baits_taken = 'taken'|censor_from = 0.8|hooks = 'hooks'; -355.1313
            censored = 'taken >= 0.8'|catch_at_most = 'most'|[columns]|most = '2 * full'; -384.3925
            """)
    void theCensoredPoissonMatchesR(String keys, double expected) throws IOException {
        assertLogLikelihood(
                analysis("full", keys, "family = 'censored-poisson'").replace(" + (1 | vessel)", ""), expected);
    }

    /** Likewise with R's {@code pnbinom}. No family is named, since this is the one that censoring implies. */
    @ParameterizedTest
    @CsvSource({"'', -224.3988", "|catch_at_most = 'most'|[columns]|most = '2 * fish', -281.0628"})
    void theCensoredNegativeBinomialMatchesR(String bound, double expected) throws IOException {
        assertLogLikelihood(
                analysis("fish", "censored = 'taken >= 0.8'" + bound, "").replace(" + (1 | vessel)", ""), expected);
    }

    /** glmmTMB 1.1.5. A hurdle is a truncated count with the same terms in {@code ziformula}. */
    @ParameterizedTest
    @CsvSource({
        "hurdle-poisson, fish, -373.6512",
        "hurdle-nb1, fish, -321.9946",
        "hurdle-nb2, fish, -312.8327",
        "beta, share, 60.7011",
        "beta-binomial, hooked, -610.6027"
    })
    void matchesGlmmTmb(String family, String column, double expected) throws IOException {
        String trials = column.equals("hooked") ? "trials = 'hooks'" : "";
        assertLogLikelihood(analysis(column, trials, "family = '" + family + "'"), expected);
    }

    /**
     * glmmTMB 1.1.5, with {@code dispformula = ~ log(hours)}. Its gamma's dispersion is the shape, so the sign turns.
     */
    @ParameterizedTest
    @CsvSource({"lognormal, kg, -331.4398, -0.3606", "gamma, kg, -327.6063, -0.3441", "tweedie, some, -334.4791, 0.7031"
    })
    void thePowerOfEffortMatchesGlmmTmb(String family, String column, double expected, double power)
            throws IOException {
        Outcome outcome = assertLogLikelihood(
                analysis(column, "", "variance_by_effort = true|family = '" + family + "'"), expected);
        assertThat(Bench.rows(outcome.folder().resolve("parameters.csv"), "name", "effort_power")
                        .numbers("estimate")[0])
                .isCloseTo(power, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '#', textBlock = """
            fish; per = 1; family = 'hurdle-nb2'; mean effort, 3.794
            some; per = 1; family = 'poisson-link-gengamma'|variance_by_effort = true|[priors]|\
            shape = 'normal(0, 0.3)'; mean effort, 3.794
            full; baits_taken = 'taken'|hooks = 'hooks'; method = 'reml'; at least 95% of the baits
            """)
    void isReportedSavedAndSurveyed(String column, String records, String model, String methods) throws IOException {
        Path folder = bench.run(new FitTool(), analysis(column, records, model) + "[output]\n")
                .folder();
        assertThat(Files.readString(folder.resolve("report.html"))).contains(methods);
        Bench.assertPredictsItsOwnIndex(folder);
        assertThat(SavedFit.read(folder).model().study().records().catches().upper())
                .isEqualTo(bench.study(analysis(column, records, model))
                        .records()
                        .catches()
                        .upper());
        assertThat(String.join(
                        " ",
                        bench.runOn(folder, new StationsTool(), "count", "3", "year", "last")
                                .report()))
                .contains("2002")
                .doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '#', textBlock = """
            fish; per = 1; family = 'nb2'|variance_by_effort = true; the variance follows from the mean
            kg; weights = 'hooks'; family = 'gamma'|variance_by_effort = true; Remove one of the two
            kg; where = 'hours == 2'; family = 'gamma'|variance_by_effort = true; the same effort
            fish; per = 1; family = 'hurdle-nb2'|share_anisotropy = true; only in a delta family
            fish; [prepare]|pool = ['vessel', 'z']|square_degrees = 1; family = 'hurdle-nb2'; fits single sets
            taken; per = 1; family = 'beta'; is not below 1
            full; per = 1; family = 'censored-poisson'; must know which sets were full
            full; baits_taken = 'taken'; family = 'nb2'; would take every catch as exact
            full; baits_taken = 'hooks'; method = 'ml'; is not a share from 0 to 1
            full; censored = 'taken'; method = 'ml'; is neither 1 nor 0
            full; censored = 'taken > 0.8'|catch_at_most = 'share'; method = 'ml'; is less than the catch
            full; catch_at_most = 'hooks'; method = 'ml'; Say which they are
            wild; [columns]|wild = 'hours * share ^ -1 * exp(1 / taken ^ 3)'; family = 'gengamma'|method = 'ml'; \
            has no mean
            """)
    void refuses(String column, String records, String model, String message) {
        assertThatThrownBy(() -> bench.run(new FitTool(), analysis(column, records, model)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** Its Laplace approximation is exact, so the importance weights would be nothing but rounding. */
    @Test
    void aNormalWithAPowerOfEffortIsNotCheckedForSkew() throws IOException {
        Outcome outcome =
                bench.run(new FitTool(), analysis("kg", "", "family = 'lognormal'|variance_by_effort = true"));
        assertThat(Files.readString(outcome.folder().resolve("summary.json")))
                .contains("integration_points")
                .doesNotContain("pareto_k");
    }

    @Test
    void aYearOfFullSetsWithNoBoundIsNamed() {
        Notes notes = new Notes();
        CatchModel.of(bench.study(analysis("full", "censored = 'year == 2002'", "")), notes);
        assertThat(notes.warnings()).anyMatch(warning -> warning.startsWith("Every set in 2002 is censored"));
    }
}
