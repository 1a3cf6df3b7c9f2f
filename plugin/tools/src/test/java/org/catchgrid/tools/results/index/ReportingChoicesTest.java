package org.catchgrid.tools.results.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.areas.AreasTool;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.present.explore.Timeline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The level of intervals, the back-transform and the difference from nominal. */
class ReportingChoicesTest {
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.fishery(120, 0.2);
    }

    private Path fit(String model, String index) {
        return bench.run(
                        new FitTool(),
                        Bench.RECORDS
                                + "effort = 'hours'\n[domain]\ncell_km = 20\n[model]\nformula = 'year +"
                                + " gear'\ndraws = 100\n"
                                + model.replace(';', '\n') + "\n[index]\n" + index)
                .folder();
    }

    private static Table parameter(Path out, String name) {
        return Bench.rows(out.resolve("parameters.csv"), "name", name);
    }

    @Test
    void theLevelReachesTablesCaptionsAndLaterTools() {
        Path out = fit("family = 'delta-lognormal'", "interval = '80%'\n[output]\nreport = true");
        Table draws = VectorFiles.read(out.resolve("draws.csv"), null).table();
        // The 90th percentile of 100 draws is a tenth of the way from the 90th to the 91st.
        ToDoubleFunction<String> upper = name -> {
            double[] sorted = Arrays.stream(draws.numbers(name)).sorted().toArray();
            return 0.9 * sorted[89] + 0.1 * sorted[90];
        };
        double expected = upper.applyAsDouble("index[2001]");
        assertThat(Bench.index(out, "mean", "upper")[0]).isCloseTo(expected, withinPercentage(1e-4));
        // The residual sd is well known and has few distinct draws, so its interval comes from the moments of its log.
        DescriptiveStatistics logs = new DescriptiveStatistics(
                Arrays.stream(draws.numbers("main sd(residual)")).map(Math::log).toArray());
        double z = 1.2815516 + logs.getSkewness() * (1.2815516 * 1.2815516 - 1) / 6;
        assertThat(parameter(out, "sd(residual)").numbers("upper")[0])
                .isCloseTo(Math.exp(logs.getMean() + z * logs.getStandardDeviation()), withinPercentage(1e-4));
        assertThat(Math.log(Bench.index(out, "nominal", "upper")[0] / Bench.index(out, "nominal", "estimate")[0]))
                .isCloseTo(1.28155 * Bench.index(out, "nominal", "se_log")[0], within(1e-5));
        assertThat(out.resolve("report.html"))
                .content()
                .contains("80% interval", ">90%<")
                .doesNotContainPattern("(95|97.5)%(?! of the stock)");
        assertThat(Timeline.ofIndex(new FitIndices(out, new Notes())).describe("2001"))
                .contains("80%");
        bench.shapes("all.shp", Bench.box(-50, -50, 90, 90));
        Path areas = bench.runOn(out, new AreasTool(), "polygons", "all.shp").folder();
        assertThat(Bench.rows(areas.resolve("areas.csv"), "time", "2001").numbers("upper")[0])
                .isCloseTo(expected, withinPercentage(1e-4));
        assertThat(areas.resolve("report.html"))
                .content()
                .contains("80% interval")
                .doesNotContain("95% i");
    }

    @Test
    void waldIntervalsFollowTheLevel() {
        Path out = fit("family = 'delta-lognormal';method = 'ml'", "interval = 0.9");
        Table gear = parameter(out, "gearb");
        assertThat(gear.numbers("upper")[0])
                .isCloseTo(gear.numbers("estimate")[0] + 1.64485 * gear.numbers("sd")[0], within(1e-5));
        Table sd = parameter(out, "sd(residual)");
        double estimate = sd.numbers("estimate")[0];
        assertThat(sd.numbers("lower")[0])
                .isCloseTo(estimate * Math.exp(-1.64485 * sd.numbers("sd")[0] / estimate), within(1e-5));
        assertThatThrownBy(() -> fit("", "interval = 0.05")).hasMessageContaining("from 50% to 99.9%");
    }

    @Test
    void theMedianLeavesOutHalfTheVariance() {
        Path out = fit("family = 'lognormal';add = 0.001", "back_transform = 'median'\nhold = { gear = 'a' }");
        double[] intercepts =
                VectorFiles.read(out.resolve("draws.csv"), null).table().numbers("main (Intercept)");
        assertThat(Bench.index(out, "mean", "estimate")[0])
                .isCloseTo(
                        Arrays.stream(intercepts).map(Math::exp).average().orElseThrow() - 0.001,
                        withinPercentage(1e-4));
        Bench.assertPredictsItsOwnIndex(out);
        assertThatThrownBy(() -> fit("family = 'tweedie'", "back_transform = 'median'"))
                .hasMessageContaining("The median needs family");
    }

    @Test
    void theDifferenceFromNominalIsThatOfTheTrends() {
        Path out = fit("family = 'delta-gamma'", "");
        double[] mean = Bench.index(out, "mean", "estimate");
        double[] nominal = Bench.index(out, "nominal", "estimate");
        assertThat(Bench.index(out, "total", "difference_from_nominal")[3])
                .isCloseTo(mean[3] / Vectors.sum(mean) / (nominal[3] / Vectors.sum(nominal)) - 1, within(1e-6))
                .isNegative();
    }
}
