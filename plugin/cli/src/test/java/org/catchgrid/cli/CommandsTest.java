package org.catchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    private final Console console = new Console();
    private final StringWriter out = console.out;
    private final StringWriter err = console.err;
    private String analysis;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(
                folder.resolve("sets.csv"),
                IntStream.range(0, 120)
                        .mapToObj(i -> (-129 + i % 11 / 20.0) + "," + (50 + i % 7 / 20.0) + "," + (2001 + i % 2) + ","
                                + (i % 5) * 1.5)
                        .collect(Collectors.joining("\n", "lon,lat,year,kg\n", "\n")));
        analysis = Files.writeString(
                        folder.resolve("a.toml"), "[records]\nsource = 'sets.csv'\ntime = 'year'\ncatch = 'kg'\n")
                .toString();
    }

    private int run(String... words) {
        return console.run(words);
    }

    private String in(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void theRecordsAloneMakeAFitWhoseSeedFixesItOnAnyNumberOfThreads() throws IOException {
        assertThat(run("fit", analysis, "--out", in("one"), "--threads", "1", "--seed", "7"))
                .isZero();
        assertThat(run("fit", analysis, "--out", in("three"), "--threads", "3", "--seed", "7"))
                .isZero();
        assertThat(run("fit", in("one/analysis.toml"), "--out", in("other"), "--seed", "8"))
                .isZero();

        assertThat(out.toString()).contains("120 records", "tweedie was set aside", "year + matern(", "Verdict: ");
        assertThat(folder.resolve("one/index.csv")).hasSameTextualContentAs(folder.resolve("three/index.csv"));

        assertThat(folder.resolve("other/index.csv"))
                .content()
                .isNotEqualTo(Files.readString(folder.resolve("one/index.csv")));
    }

    @Test
    void resultsAreNeverOverwritten() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("taken")).resolve("cells.shp"), "mine");

        assertThat(run("grid", analysis, "--out", in("taken"))).isEqualTo(2);
        assertThat(err.toString()).contains("--out", "never overwritten");
        assertThat(folder.resolve("taken/cells.shp")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({"--seed,many,--seed: 'many' will not do", "--thread,2,Unknown option", "--threads,0,from 1 to"})
    void aBadFlagGivesOneLineAndNoResults(String flag, String value, String message) {
        assertThat(run("fit", analysis, "--out", in("out"), flag, value)).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aMissingLayerIsNamedWithItsKey() throws IOException {
        Files.delete(folder.resolve("sets.csv"));
        assertThat(run("fit", analysis, "--out", in("out"))).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains("a.toml, [records] source", "sets.csv");
    }

    @Test
    void helpComesFromTheDeclaration() {
        assertThat(run("fit", "--help")).isZero();
        assertThat(out.toString()).contains("--out=DIR [--seed=N] [--threads=N] ANALYSIS");
    }

    @Test
    void theOverviewListsEveryToolAndAMistypedOneIsSuggested() {
        assertThat(run("--help")).isZero();
        assertThat(out.toString().lines()).allMatch(line -> line.length() < 80);
        Toolbox.tools()
                .forEach(tool -> assertThat(out.toString()).containsIgnoringWhitespaces(tool.id() + tool.summary()));

        assertThat(run("statoins")).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains("'statoins' is not a command", "'stations'");
    }

    /** A tool that prints what it was given. */
    private record Echo(List<Parameter<?>> parameters, String id, String title, String summary) implements Tool {
        @Override
        public Outcome run(Arguments arguments, Progress progress) {
            List<String> values = parameters.stream()
                    .map(parameter -> parameter.name() + "=" + arguments.get(parameter))
                    .toList();
            return new Outcome(Path.of(""), true, values, new Notes(), List.of());
        }
    }

    @ParameterizedTest
    @CsvSource({"--quick,true", "--quick=false,false", "--land=l.shp,false"})
    void filesComeByPositionOrByRepeatingAFlagAndASwitchMayStandBare(String flag, boolean quick) {
        Tool echo = new Echo(
                List.of(
                        Parameter.of("files", "", Kind.FILES, "").needed(),
                        Parameter.of("more", "", Kind.FILES, ""),
                        Parameter.of("quick", "", Kind.FLAG, "").orElse("false"),
                        Parameter.of(
                                        "land",
                                        "",
                                        new Kind<>(new Control.Layer(Control.Shape.POLYGONS, List.of()), Kind::path),
                                        "")
                                .orElse("l.shp")),
                "echo",
                "",
                "");
        String sets = in("sets.csv");

        assertThat(console.run(List.of(echo), "echo", flag, analysis, "--more", sets, sets, "--more", analysis))
                .isZero();
        assertThat(out.toString())
                .contains(
                        "files=" + List.of(analysis, sets),
                        "more=" + List.of(sets, analysis),
                        "quick=" + quick,
                        "land=l.shp");
    }
}
