package org.catchgrid.tools.present.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitReportTest {
    private static final String RECORDS = Bench.RECORDS
            + "effort = 'hours'\nvessel = 'vessel'\n[output]\nreport = true\n[domain]\ncell_km = 10\n[model]\ndraws"
            + " = 100\n";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.fishery(300, 0.3);
    }

    private String page(Outcome outcome) throws IOException {
        return Files.readString(
                outcome.folder().resolve(outcome.exhibit().orElseThrow().page()));
    }

    @Test
    void itOpensWithTheVerdictDescribesTheModelAndKeepsUsersTextAsText() throws IOException {
        Outcome outcome = bench.run(
                new FitTool(),
                RECORDS.replace("[output]", "unit = '<b>kg</b>/h'\nwhere = 'hours < 5'\n[output]")
                        + "family = 'delta-gamma'\nformula = 'year + s(fdep) + (1 | vessel) + (1 | year:gear) +"
                        + " car()'\npresence = 'gear'\nmethod = 'mcmc'\niterations = 20\n[index]\nby ="
                        + " 'gear'\nstrata = 'gear'");

        String page = page(outcome);
        assertThat(page)
                .containsSubsequence(
                        "did not converge",
                        "Abundance index",
                        "Predicted CPUE",
                        "Effects of the covariates",
                        "Traces of the chains",
                        "condition in",
                        "CPUE above zero was gamma",
                        "linear predictor was gear",
                        "Markov chain Monte Carlo, in 3 chains")
                .contains("&lt;b&gt;kg")
                .doesNotContain("<b>kg", "NaN");
        assertThat(outcome.folder().resolve("charts").toFile().list())
                .contains(
                        "index.svg",
                        "index.csv",
                        "squares.svg",
                        "square_weights.csv",
                        "index_by.csv",
                        "interactions.csv",
                        "random_effects.csv",
                        "fleet.csv",
                        "predicted.csv");
        assertThat(Bench.rows(outcome.folder().resolve("charts/residuals_fitted.csv"), "series", "records")
                        .column("value")
                        .asText()
                        .values())
                .as("the points' sizes, for the 4 efforts in each of the 2 parts")
                .hasSize(8);
    }

    /** The edge of what can be drawn: one time step, one cell, no covariate. */
    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "bernoulli", "tweedie"})
    void theSmallestFitHasOneToo(String family) throws IOException {
        bench.write(
                "sets.csv",
                "x,y,year,vessel,hours,kg\n501,5001,2001,1,1,0\n501,5001,2001,1,1,2\n"
                        + "501,5001,2001,1,1,3\n501,5001,2001,1,1,0\n501,5001,2001,1,1,1.5\n");

        assertThat(page(bench.run(new FitTool(), RECORDS + "formula = '1'\nfamily = '" + family + "'")))
                .contains("We modelled 5 records")
                .doesNotContain("NaN");
    }
}
