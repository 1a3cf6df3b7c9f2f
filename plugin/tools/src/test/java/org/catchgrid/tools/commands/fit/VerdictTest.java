package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.areas.AreasTool;
import org.catchgrid.tools.commands.export.ExportTool;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a fit says of itself, and what it passes on. */
class VerdictTest {
    private static final String WHOLE_SQUARE = "[domain]\ncrs = 'EPSG:32609'\ncell_km = 5\narea = 'area.shp'\n";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.shapes("area.shp", Bench.box(0, 0, 40, 40));
    }

    private Outcome fit(String model, String more) {
        return bench.run(new FitTool(), Bench.RECORDS + WHOLE_SQUARE + "[model]\ndraws = 400\n" + model + "\n" + more);
    }

    private static Verdict verdict(Outcome outcome) {
        return Verdict.of(outcome.converged(), outcome.notes());
    }

    private static double noise(Random random) {
        return Math.exp(0.3 * random.nextGaussian());
    }

    @Test
    void aSoundFitMayBeUsed() {
        bench.survey(600, 3, (x, y, year, random) -> noise(random));
        Outcome fit = fit("family = 'lognormal'\nformula = 'year'", "");
        assertThat(verdict(fit)).isEqualTo(Verdict.USE);
        assertThat(fit.report().get(1)).startsWith("Verdict: use it.");
    }

    /** A quadratic through the western tenth is known hardly at all in the east. */
    @Test
    void anIndexOfAFewDrawsHasNotConvergedHereOrDownstreamUnlessItHasACeiling() {
        bench.survey(2000, 2, (x, y, year, random) -> x > 4 ? Double.NaN : noise(random));
        String model = "family = 'lognormal'\nformula = 'year + poly(x, 2)'";
        Outcome wild = fit(model, "");
        assertThat(wild.converged()).isFalse();
        assertThat(wild.notes().warnings()).anyMatch(warning -> warning.contains("rests on a few extreme draws"));
        assertThat(bench.runOn(wild.folder(), new ExportTool()).converged()).isFalse();
        assertThat(bench.runOn(wild.folder(), new AreasTool(), "polygons", "area.shp")
                        .converged())
                .isFalse();

        Outcome bounded = fit(model, "[index]\nceiling = 3");
        assertThat(bounded.converged()).isTrue();
        assertThat(Bench.index(bounded.folder(), "mean", "upper")[0]).isLessThanOrEqualTo(3);
        assertThat(bounded.notes().warnings()).anyMatch(warning -> warning.contains("far from every record"));
    }

    /** The square's north-east corner is at 45.51°N 128.49°W. */
    @Test
    void theRegionThatFailsIsNamed() {
        bench.survey(1600, 2, (x, y, year, random) -> x > 30 && y > 30 ? 0 : 5 * noise(random));
        Outcome fit = fit("family = 'delta-gamma'\nformula = 'year'", "");
        assertThat(fit.notes().warnings())
                .filteredOn(warning -> warning.contains("the region about"))
                .singleElement()
                .asString()
                .contains("45.5°N 128.6°W", "where the records have 0.");
        assertThat(verdict(fit)).isEqualTo(Verdict.USE_WITH_CARE);
    }

    /**
     * A lognormal overstates patches that its mesh cannot follow, since it takes them for the scatter of the catches.
     */
    @Test
    void aCoarseMeshThatMovesTheIndexIsWarnedOf() {
        bench.survey(
                500, 1, (x, y, year, random) -> Math.exp(3 * Math.sin(x / 2.5) * Math.sin(y / 2.5)) * noise(random));
        Outcome fit = bench.run(
                new FitTool(),
                Bench.RECORDS
                        + "[domain]\nknots = 40\n[model]\ndraws = 200\nfamily = 'lognormal'\nformula = 'matern()'");
        assertThat(fit.notes().warnings()).anyMatch(warning -> warning.contains("Twice the knots move the index by"));
    }

    @Test
    void theYearThatFailsIsNamed() {
        // With few years the line is pulled so far up that the others are nearly far from 1 too.
        bench.survey(2400, 12, (x, y, year, random) -> (year == 3 ? 2 : 1) * noise(random));
        assertThat(fit("family = 'gamma'\nformula = 'I(year + 0)'", "").notes().warnings())
                .anyMatch(warning -> warning.contains("far from 1 in 2004 (1.7)."));
    }

    /** With counts this small the records hardly tell the two kinds of zero apart, so the prior decides much. */
    @Test
    void theChanceOfAStructuralZeroIsNotDrawnToNothing() {
        bench.survey(
                500,
                2,
                (x, y, year, random) ->
                        random.nextDouble() < 0.45 ? 0 : Math.floor(Math.log(random.nextDouble()) / Math.log(0.4)));
        Path out = fit("family = 'zero-inflated-nb2'\nformula = 'year'", "").folder();
        Table chance = Bench.rows(out.resolve("parameters.csv"), "name", "probability");
        assertThat(chance.numbers("lower")[0]).isBetween(0.01, 0.45);
        assertThat(chance.numbers("upper")[0]).isGreaterThan(0.45);
    }

    @Test
    void thePartsOfADeltaModelCanShareTheirAnisotropy() throws IOException {
        bench.survey(
                500,
                1,
                (x, y, year, random) -> random.nextDouble() > 0.5 + 0.4 * Math.sin(y / 4 + x / 30)
                        ? 0
                        : Math.exp(Math.sin(y / 5 + x / 20)) * noise(random));
        String model = "family = 'delta-gamma'\nmethod = 'ml'\nformula = 'matern(anisotropic = true)'\n";
        Function<String, Path> run = more -> bench.run(
                        new FitTool(), Bench.RECORDS + "[domain]\nknots = 30\n[model]\ndraws = 100\n" + model + more)
                .folder();
        Path apart = run.apply("");
        Path shared = run.apply("share_anisotropy = true");
        FitSummary free = Json.parse(Files.readString(apart.resolve("summary.json")), FitSummary.class);
        FitSummary tied = Json.parse(Files.readString(shared.resolve("summary.json")), FitSummary.class);

        // The models are nested, and both parts are truly stretched from east to west. The limit is chi-squared's 0.1%
        // point.
        assertThat(free.parameters() - tied.parameters()).isEqualTo(2);
        assertThat(2 * (free.logLikelihood() - tied.logLikelihood())).isBetween(0.0, 13.8);
        double[] bearings = Bench.rows(shared.resolve("parameters.csv"), "name", "bearing_degrees")
                .numbers("estimate");
        assertThat(bearings).hasSize(2).containsOnly(bearings[0]);
        assertThat(bearings[0]).isBetween(85.0, 115.0);
    }
}
