package org.catchgrid.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineExampleTest {
    @Test
    void theManualsExampleRunsOnTheEngineAloneAndPrintsWhatThePageSays(@TempDir Path folder) throws Exception {
        Page page = Page.of("docs/engine.md");
        Path source = Files.writeString(
                folder.resolve("Example.java"), page.blocks("java").get(0));
        String engine = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(engine[/\\\\]target|catchgrid-engine|ejml-|commons-(math3|rng)).*"))
                .collect(Collectors.joining(File.pathSeparator));

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        engine,
                        source.toString())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(java.waitFor())
                .as(Files.readString(folder.resolve("errors")))
                .isZero();
        assertThat(printed).isEqualToNormalizingNewlines(page.blocks("text").get(0));
    }
}
