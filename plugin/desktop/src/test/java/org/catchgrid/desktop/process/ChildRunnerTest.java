package org.catchgrid.desktop.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.prepare.PrepareTool;
import org.catchgrid.tools.guide.Draft;
import org.catchgrid.tools.guide.Guide;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChildRunnerTest {
    private static final Tool PREPARE = new PrepareTool();

    @TempDir
    Path folder;

    private final List<ToolProcess> children = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> stages = new ArrayList<>();
    private String cancelAt = "";

    private final Progress progress = new Progress() {
        @Override
        public void report(String stage, double fraction) {
            stages.add(stage);
        }

        @Override
        public boolean cancelled() {
            return stages.contains(cancelAt);
        }
    };

    @AfterEach
    void endChildren() {
        children.forEach(ToolProcess::close);
    }

    private ChildRunner runner(ProcessBuilder command, Duration toStop, Duration idle) {
        return new ChildRunner(
                () -> {
                    children.add(new ToolProcess(command, toStop));
                    return children.get(children.size() - 1);
                },
                idle,
                warnings::add);
    }

    private ChildRunner stuck(boolean dies) {
        ProcessBuilder command = ChildCommand.of(StuckChild.class, Map.of());
        command.command().addAll(List.of(folder.toString(), Boolean.toString(dies)));
        return runner(command, Duration.ofMillis(dies ? 60_000 : 1), Duration.ofHours(1));
    }

    private Arguments arguments(String column, String out) throws IOException {
        Path sets = Files.writeString(
                folder.resolve("my sets.csv"),
                "lon,lat,year,pêche\n-20,48,2001,1\n-20.1,48.1,2001,2\n-20.2,48,2002,3\n-20.3,48.1,2002,4\n");
        Map<Parameter<?>, Value> analysis = Map.of(
                RecordKeys.SOURCE, new Value.Location(sets),
                RecordKeys.TIME, new Value.Text("year"),
                RecordKeys.CATCH, new Value.Text(column),
                RecordKeys.WHERE, new Value.Text("lon < -20"));
        return new Arguments(
                PREPARE.parameters(),
                Map.of(
                        PREPARE.parameters().get(0),
                        AnalysisFile.document(key -> Optional.ofNullable(analysis.get(key))),
                        CommonParameters.OUT,
                        new Value.Location(folder.resolve(out))),
                Parameter::label);
    }

    private Outcome run(ToolRunner runner, String column, String out) throws IOException {
        return runner.run(PREPARE, arguments(column, out), progress, look -> {});
    }

    @Test
    void oneChildDoesRunAfterRunAsTheGisItselfWouldAndEndsWithItsInput() throws Exception {
        ChildRunner runner = runner(
                ChildCommand.of(ToolServer.class, Map.of(ChildCommand.OPTIONS, "-XX:TieredStopAtLevel=1")),
                Duration.ofMinutes(1),
                Duration.ofHours(1));
        Guide guide = new Guide(PREPARE);
        InputException refusal = catchThrowableOfType(InputException.class, () -> run(runner, "kg", "a"));
        InputException expected = catchThrowableOfType(InputException.class, () -> run(Toolbox::run, "kg", "a"));
        assertThat(refusal).hasMessage(expected.getMessage());
        assertThat(guide.explain(refusal, Draft.EMPTY)).isEqualTo(guide.explain(expected, Draft.EMPTY));

        stages.clear();
        Outcome there = run(runner, "pêche", "there");
        assertThat(stages).contains("Reading the records");
        Outcome here = run(Toolbox::run, "pêche", "here");
        assertThat(there.folder()).isEqualTo(folder.resolve("there")).isNotEmptyDirectory();
        assertThat(there.report()).isEqualTo(here.report());
        assertThat(there.layers()).isNotEmpty().isEqualTo(here.layers());
        Notes worded = guide.explain(there.notes());
        assertThat(worded.labelledWarnings())
                .isEqualTo(guide.explain(here.notes()).labelledWarnings());
        assertThat(worded.remarks() + " " + worded.warnings()).contains("“Use only where”");
        assertThat(children).hasSize(1);
        assertThat(warnings).isEmpty();

        List<ProcessHandle> alive = ProcessHandle.current().children().toList();
        children.get(0).close();
        assertThat(alive).isNotEmpty().allSatisfy(child -> child.onExit().get(1, TimeUnit.MINUTES));
    }

    @Test
    void aChildThatIgnoresCancelIsKilledAndOnlyItsOwnFilesAreDeleted() throws IOException {
        Path another = Files.createDirectory(folder.resolve(".catchgrid-partial-1-b"));
        cancelAt = "Writing";
        assertThatThrownBy(() -> run(stuck(false), "pêche", "out")).isInstanceOf(CancellationException.class);
        assertThat(children.get(0).usable()).isFalse();
        assertThat(folder.toFile().list())
                .containsOnly("my sets.csv", another.getFileName().toString());
    }

    @Test
    void aChildThatDiesIsReportedAndTheNextRunGetsAnother() {
        ChildRunner runner = stuck(true);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> run(runner, "pêche", "out"))
                    .isInstanceOf(RunFailure.class)
                    .hasMessageContainingAll("status 137", "A warning of Java's own");
        }
        assertThat(children).hasSize(2);
        assertThat(folder.toFile().list()).containsOnly("my sets.csv");
    }

    @Test
    void ifJavaDoesNotStartTheToolRunsInTheGisWithOneWarning() throws IOException {
        ChildRunner runner = runner(
                ChildCommand.of(ToolServer.class, Map.of(ChildCommand.OPTIONS, " -Xmx8gigs")),
                Duration.ZERO,
                Duration.ofHours(1));
        assertThat(run(runner, "pêche", "a").folder()).isNotEmptyDirectory();
        assertThat(run(runner, "pêche", "b").folder()).isNotEmptyDirectory();
        assertThat(warnings).singleElement().asString().contains("inside the GIS", "-Xmx8gigs");
    }

    @Test
    void aChildThatWasStartedEarlyEndsIfItIsLeftIdle() throws Exception {
        CompletableFuture<ToolProcess> started = new CompletableFuture<>();
        new ChildRunner(
                        () -> {
                            started.complete(
                                    new ToolProcess(ChildCommand.of(StuckChild.class, Map.of()), Duration.ZERO));
                            return started.join();
                        },
                        Duration.ofMillis(1),
                        warnings::add)
                .prepare();
        ToolProcess child = started.get(1, TimeUnit.MINUTES);
        children.add(child);
        for (int wait = 0; wait < 3000 && child.usable(); wait++) {
            Thread.sleep(10);
        }
        assertThat(child.usable()).isFalse();
    }

    @Test
    void theChildHasTheVectorApiAndTheLaunchersTuningUnlessTheUserGivesTheirOwn() throws IOException {
        String launcher = Files.readString(Path.of(System.getProperty("catchgrid.root"), "catchgrid"));
        List<String> tuning = Pattern.compile("-XX:(Tier4|CompileCommand|MaxRAMPercentage)[^\\s'\"]+")
                .matcher(launcher)
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(ChildCommand.of(ToolServer.class, Map.of()).command())
                .containsAll(tuning)
                .contains("--add-modules=jdk.incubator.vector");
        assertThat(ChildCommand.of(
                                ToolServer.class,
                                Map.of(ChildCommand.OPTIONS, "-Xmx2g", "JAVA_TOOL_OPTIONS", "-XX:+UseSerialGC"))
                        .command())
                .contains("-Xmx2g")
                .noneMatch(word -> word.contains("MaxRAM") || word.contains("G1GC"));
    }

    @Test
    void theJarsOfALoaderAreNamedAsFiles() throws IOException {
        Path jar = folder.resolve("a user 100%/tools.jar");
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            assertThat(ChildCommand.classPath(loader)).isEqualTo(jar.toString());
        }
    }
}
