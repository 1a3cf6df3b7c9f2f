package org.catchgrid.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.assess.AssessTool;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.declare.Outcome;
import org.catchgrid.tools.declare.Parameter;
import org.catchgrid.tools.declare.Tool;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.fit.FitTool;
import org.catchgrid.tools.layer.VectorFiles;
import org.catchgrid.tools.table.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrapFisheryTest {
    private static final Path SAMPLES = Path.of(System.getProperty("catchgrid.root"), "sample-layers");

    @TempDir
    static Path fitted;

    private static Outcome outcome;

    @TempDir
    Path scratch;

    @BeforeAll
    static void fit() {
        outcome = run(new FitTool(), Map.of("analysis", SAMPLES.resolve("trap-fishery.toml"), "out", fitted));
    }

    private static Outcome run(Tool tool, Map<String, ?> settings) {
        Map<Parameter<?>, Value> given = tool.parameters().stream()
                .filter(parameter -> settings.containsKey(parameter.name()))
                .collect(Collectors.toMap(
                        parameter -> parameter,
                        parameter ->
                                new Value.Text(settings.get(parameter.name()).toString())));
        return tool.run(new Arguments(tool.parameters(), given, Parameter::name), Progress.NONE);
    }

    /**
     * Sampling error alone gives an RMSE of about 0.017, so over 12 years a correct fit passes 0.035 far less than once
     * in 1,000.
     */
    @Test
    void theSpatialIndexFollowsTheTruthWhereTheNominalOneDoesNot() {

        assertThat(outcome.converged()).isTrue();
        assertThat(outcome.notes().warnings()).isEmpty();
        double[] truth = VectorFiles.read(SAMPLES.resolve("trap-truth.csv"), null)
                .table()
                .numbers("index");
        assertThat(centredLogRmse(index("mean", "estimate"), truth)).isLessThan(0.035);
        assertThat(centredLogRmse(index("nominal", "estimate"), truth)).isGreaterThan(0.15);
        assertThat(centredLogRmse(index("glm", "estimate"), truth)).isGreaterThan(0.1);
        for (int year = 0; year < truth.length; year++) {
            assertThat(truth[year]).isBetween(index("mean", "lower")[year], index("mean", "upper")[year]);
        }
    }

    /** On another logbook, a correct 95% interval would miss the truth about once in 20. */
    @Test
    void onlyTheSpatialIndexGivesTheTrueDepletion() {
        run(
                new AssessTool(),
                Map.of(
                        "indices",
                        fitted,
                        "index",
                        "mean, nominal",
                        "catch",
                        SAMPLES.resolve("trap-truth.csv"),
                        "catch-column",
                        "landings_t",
                        "out",
                        scratch));

        Table table = VectorFiles.read(scratch.resolve("assessment.csv"), null).table();
        Table depletion = table.select(IntStream.range(0, table.size())
                .filter(row -> table.column("quantity").text(row).equals("final_depletion"))
                .toArray());
        double truth = TrapFishery.depletion(TrapFishery.YEARS - 1);
        assertThat(truth).isBetween(depletion.numbers("lower")[0], depletion.numbers("upper")[0]);
        assertThat(truth).isLessThan(depletion.numbers("lower")[1]);
    }

    @Test
    void theLayersAreWhatTheGeneratorWrites() throws IOException {
        SampleLayers.write(scratch, SampleLayers.SEED);
        for (String name : List.of(
                "traps.csv", "trap-truth.csv", "traps.shp", "sharks.csv", "shark-truth.csv", "shark-trips.csv")) {
            assertThat(Files.mismatch(scratch.resolve(name), SAMPLES.resolve(name)))
                    .as(name)
                    .isEqualTo(-1);
        }
    }

    private double[] index(String name, String column) {
        Table table = VectorFiles.read(fitted.resolve("index.csv"), null).table();
        return table.select(IntStream.range(0, table.size())
                        .filter(row -> table.column("index").text(row).equals(name))
                        .toArray())
                .numbers(column);
    }

    private static double centredLogRmse(double[] estimate, double[] truth) {
        assertThat(estimate).hasSameSizeAs(truth);
        double[] errors = IntStream.range(0, truth.length)
                .mapToDouble(t -> Math.log(estimate[t] / truth[t]))
                .toArray();
        double mean = Arrays.stream(errors).average().orElseThrow();
        return Math.sqrt(Arrays.stream(errors)
                .map(error -> (error - mean) * (error - mean))
                .average()
                .orElseThrow());
    }
}
