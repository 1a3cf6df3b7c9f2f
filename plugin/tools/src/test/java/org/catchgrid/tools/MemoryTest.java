package org.catchgrid.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case runs in a JVM of its own, whose heap is small. */
class MemoryTest {
    @TempDir
    Path folder;

    /** Stands in for a desktop GIS: runs a tool while its own thread goes on asking for memory. */
    static final class Host {
        private Host() {}

        public static void main(String[] arguments) throws InterruptedException {
            AtomicBoolean starved = new AtomicBoolean();
            Thread own = new Thread(() -> {
                try {
                    while (Arrays.hashCode(new byte[100_000]) != 0 && !Thread.interrupted()) {
                        LockSupport.parkNanos(1_000_000);
                    }
                } catch (OutOfMemoryError e) {
                    starved.set(true);
                }
            });
            own.start();
            Tool tool = arguments.length == 0 ? new Hoarder() : new FitTool();
            Map<Parameter<?>, Value> given = arguments.length == 0
                    ? Map.of()
                    : Map.of(
                            tool.parameters().get(0),
                            new Value.Text(arguments[0]),
                            CommonParameters.OUT,
                            new Value.Text(arguments[0] + ".out"));
            try {
                Toolbox.run(tool, new Arguments(tool.parameters(), given, Parameter::name), Progress.NONE);
            } catch (InputException e) {
                System.out.println(e.getMessage() + " Cause: " + e.getCause());
            } finally {
                own.interrupt();
                own.join();
            }
            System.out.println("Host starved: " + starved.get());
        }
    }

    /** Takes memory a little at a time, as the draws of a fit do. */
    record Hoarder() implements Tool {
        @Override
        public String id() {
            return "hoard";
        }

        @Override
        public String title() {
            return id();
        }

        @Override
        public String summary() {
            return id();
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of();
        }

        @Override
        public Outcome run(Arguments arguments, Progress progress) {
            List<double[]> kept = new ArrayList<>();
            while (true) {
                progress.check();
                kept.add(new double[8000]);
                LockSupport.parkNanos(kept.size() % 8 == 0 ? 1_000_000 : 0);
            }
        }
    }

    private String run(String collector, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+Use" + collector + "GC",
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName()));
        command.addAll(List.of(arguments));
        return new String(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"G1", "Parallel", "Serial"})
    void aRunIsStoppedBeforeTheHeapRunsOut(String collector) throws IOException {
        assertThat(run(collector))
                .contains(
                        "MB of memory that Java was given",
                        "-Xmx",
                        "Cause: java.util.concurrent.CancellationException",
                        "Host starved: false");
    }

    @Test
    void aFitWhoseDrawsCannotFitIsRefusedBeforeItStarts() throws IOException {
        Bench bench = new Bench(folder);
        bench.fishery(400, 0);
        Path analysis = bench.write(
                "a.toml",
                Bench.RECORDS
                        + "[domain]\ncell_km = 4\n[model]\ndraws = 100000\nformula = \"year + car(time = 'iid')\"");

        assertThat(run("Serial", analysis.toString()))
                .contains("This fit needs at least", "100,000 draws", "Use fewer draws", "Host starved: false");
    }

    private Outcome fitWhoseChartsEndIn(Runnable failure) {
        Bench bench = new Bench(folder);
        bench.fishery(200, 0);
        Progress failing = new Progress() {
            @Override
            public void report(String stage, double fraction) {
                if (stage.equals("Drawing the charts")) {
                    failure.run();
                }
            }

            @Override
            public boolean cancelled() {
                return false;
            }
        };
        String analysis = Bench.RECORDS + "[model]\nformula = \"year\"\n[output]\nreport = true";
        return Toolbox.withinMemory(failing, guard -> bench.run(new FitTool(), analysis, guard));
    }

    @Test
    void aFitOutlivesAReportThatRunsOutOfMemory() {
        Outcome outcome = fitWhoseChartsEndIn(() -> {
            throw new OutOfMemoryError();
        });

        assertThat(SavedFit.read(outcome.folder()).fit().converged()).isTrue();
        assertThat(outcome.folder().resolve("summary.json")).content().contains("report and the layer of residuals");
        assertThat(outcome.folder().toFile().list())
                .contains("index.csv", "rasters")
                .noneMatch(name -> name.matches("charts|report.*|residuals.*"));
        assertThat(outcome.layers())
                .isNotEmpty()
                .allMatch(layer -> Files.exists(outcome.folder().resolve(layer.file())));
        assertThat(outcome.exhibit()).isEmpty();
    }

    @Test
    void cancellingDuringTheReportStillLeavesNothing() {
        assertThatThrownBy(() -> fitWhoseChartsEndIn(() -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.toml", "sets.csv");
    }
}
