package org.catchgrid.tools.results.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each warning comes when its fault is put into an otherwise sound fishery, and not before. */
class FitDiagnosticsTest {
    private static final String FIT =
            Bench.RECORDS + "[domain]\ncrs = 'EPSG:32609'\ncell_km = 5\n[model]\ndraws = 200\nfamily = 'lognormal'\n";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    private record Haul(double x, double y, int year, Random random) {}

    private void fishery(ToDoubleFunction<Haul> kg, ToIntFunction<Haul> vessel) {
        Random random = new Random(1);
        bench.write(
                "sets.csv",
                IntStream.range(0, 2000)
                        .mapToObj(i -> new Haul(40 * random.nextDouble(), 40 * random.nextDouble(), i % 4, random))
                        .map(h -> (500 + h.x) + "," + (5000 + h.y) + "," + (2001 + h.year) + "," + vessel.applyAsInt(h)
                                + "," + kg.applyAsDouble(h))
                        .collect(Collectors.joining("\n", "x,y,year,vessel,kg\n", "\n")));
    }

    private void fishery(ToDoubleFunction<Haul> logMean) {
        fishery(h -> Math.exp(logMean.applyAsDouble(h) + 0.5 * h.random.nextGaussian()), h -> h.random.nextInt(6));
    }

    private List<String> warnings(String toml) {
        return bench.run(new FitTool(), toml).notes().warnings();
    }

    @Test
    void aSoundFitHasNone() {
        fishery(h -> h.x / 40);

        assertThat(warnings(FIT + "formula = 'year + (1 | vessel) + car()'")).isEmpty();
    }

    @Test
    void aStockThatMovesIsSeenByMoransI() {
        fishery(h -> (h.year - 1.5) * (h.x - 20) / 25);

        assertThat(warnings(FIT + "formula = 'year + car()'"))
                .singleElement()
                .asString()
                .contains("Moran's I", "car(time");
        assertThat(warnings(FIT + "formula = 'year + car(time = \"iid\")'")).isEmpty();
    }

    @Test
    void aLognormalOnSkewedLogsOverpredictsAndTheGammaDoesNot() {
        fishery(h -> -Math.log(h.random.nextDouble()), h -> 0);

        assertThat(warnings(FIT + "formula = 'year'"))
                .anyMatch(warning -> warning.contains("times the total catch") && warning.contains("gamma"))
                .anyMatch(warning -> warning.contains("QQ plot"));
        assertThat(warnings(FIT.replace("lognormal", "gamma") + "formula = 'year'"))
                .isEmpty();
    }

    @Test
    void aPoissonWithTooManyZerosSaysSo() {
        fishery(h -> h.random.nextBoolean() ? 0 : 2 + h.random.nextInt(4), h -> 0);

        assertThat(warnings(FIT.replace("lognormal", "poisson") + "formula = 'year'"))
                .anyMatch(warning -> warning.contains("records with no catch"));
    }

    @Test
    void aDepthCurveThatOpensUpwardIsNamedByItsBlock() {
        bench.raster("depth.tif", (x, y) -> 200 + 10 * y);
        fishery(h -> (h.year < 2 ? -1 : 1) * Math.pow((h.y - 20) / 20, 2));

        assertThat(warnings(FIT
                        + "formula = 'year + years(2):poly(depth, 2)'\n[habitat]\ndepth = { raster = 'depth.tif' }"))
                .singleElement()
                .asString()
                .contains("opens upward in 2003 to 2004");
    }

    @Test
    void vesselsThatGoWithYearsOrPlacesAreNamed() {
        ToDoubleFunction<Haul> kg = h -> Math.exp(0.5 * h.random.nextGaussian());
        String model = FIT + "formula = 'year + (1 | vessel) + car()'";

        fishery(kg, h -> 10 * (h.year / 2) + h.random.nextInt(3));
        assertThat(warnings(model)).singleElement().asString().contains("No vessel links 2003, 2004 with 2001");
        fishery(kg, h -> (int) (h.x / 10));
        assertThat(warnings(model)).singleElement().asString().contains("only one vessel has fished");
    }

    /**
     * Gear b catches twice as much, and its share rises by 0.2 a year. The field does not change, nor the fleet's
     * ground.
     */
    @Test
    void influenceAndEffectsAreThoseOfTheSimulation() {
        bench.fishery(4000, 0);
        Path out = bench.run(
                        new FitTool(),
                        FIT.replace("[domain]", "effort = 'hours'\n[domain]")
                                + "formula = 'year + gear + car()'\n[output]\nreport = true")
                .folder();

        double[] gear = Bench.rows(out.resolve("charts/influence.csv"), "series", "gear")
                .numbers("y");
        assertThat(gear)
                .containsExactly(
                        DoubleStream.of(-0.3, -0.1, 0.1, 0.3)
                                .map(share -> Math.pow(2, share))
                                .toArray(),
                        within(0.04));
        assertThat(Bench.rows(out.resolve("charts/influence.csv"), "series", "spatial field")
                        .numbers("y"))
                .containsExactly(Vectors.filled(4, 1), within(0.04));
        assertThat(Bench.rows(out.resolve("charts/effects.csv"), "x", "b").numbers("y"))
                .containsExactly(new double[] {Math.sqrt(2)}, within(0.02));
        assertThat(VectorFiles.read(out.resolve("residuals.shp"), null).table().numbers("quantile"))
                .hasSize(4000)
                .doesNotContain(Double.NaN);
    }

    @Test
    void aCurveThatCannotBePredictedCostsOnlyItself() {
        bench.fishery(400, 0);

        Outcome outcome = bench.run(
                new FitTool(),
                FIT + "formula = 'year + hours + band'\n[columns]\nband = 'cut(hours - vessel, c(-1, 1, 2))'");

        assertThat(outcome.notes().remarks()).anyMatch(remark -> remark.contains("no effect curve for hours"));
    }

    @Test
    void habitatThatChangesForEveryoneIsNotTheFleetsInfluence() {
        IntStream.range(0, 4).forEach(year -> bench.raster("sst" + (2001 + year) + ".tif", (x, y) -> year + y / 20));
        fishery(h -> 0.5 * (h.year + h.y / 20));

        Path out = bench.run(
                        new FitTool(),
                        FIT + "formula = 'year + sst'\n[habitat]\nsst = 'sst{year}.tif'\n[output]\nreport = true")
                .folder();

        assertThat(Bench.rows(out.resolve("charts/influence.csv"), "series", "sst")
                        .numbers("y"))
                .containsExactly(Vectors.filled(4, 1), within(0.05));
    }

    @Test
    void poolsOfSeveralVesselsAreNotOneVessel() {
        fishery(h -> h.x / 40);

        assertThat(warnings(FIT.replace(
                                        "[domain]",
                                        "vessel = 'vessel'\n[prepare]\npool = ['year']\nsquare_degrees ="
                                                + " 0.05\n[domain]")
                                .replace("cell_km = 5", "cell_km = 10")
                        + "formula = 'year + car()'"))
                .noneMatch(warning -> warning.contains("vessel"));
    }
}
