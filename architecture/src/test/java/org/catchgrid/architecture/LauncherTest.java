package org.catchgrid.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.catchgrid.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Unix launcher as it is in the zip, since its flags and its archive of classes can crash Java itself. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final Path ROOT = Path.of(System.getProperty("catchgrid.root"));

    @Test
    void itFitsOutsideTheCheckoutFromAPathWithSpaces(@TempDir Path folder) throws Exception {
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        assumeTrue(Files.isRegularFile(jar), "The command line has not been packaged");
        Path home = folder.resolve("Program Files");
        Path libraries = Files.createDirectories(home.resolve("app/lib"));
        Files.copy(ROOT.resolve("catchgrid"), home.resolve("catchgrid"));
        Files.copy(jar, home.resolve("app/catchgrid-cli.jar"));
        try (Stream<Path> files = Files.list(jar.resolveSibling("lib"))) {
            for (Path file : files.toList()) {
                Files.copy(file, libraries.resolve(file.getFileName()));
            }
        }
        Path log = folder.resolve("log.txt");
        ProcessBuilder launch = new ProcessBuilder(
                        "sh",
                        "Program Files/catchgrid",
                        "fit",
                        ROOT.resolve("sample-layers/tuna-squares.toml").toString(),
                        "--out",
                        "my results")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        launch.environment().keySet().removeIf(name -> name.startsWith("CATCHGRID_"));
        launch.environment().remove("XDG_CACHE_HOME");
        Path user = folder.resolve("user");
        launch.environment().put("CATCHGRID_JAVA_OPTS", "-Duser.home=" + user);
        launch.environment().put("JAVA_HOME", System.getProperty("java.home"));

        int status = launch.start().waitFor();

        assertThat(status).as(Files.readString(log)).isZero();
        assertThat(folder.resolve("my results/report.html")).isNotEmptyFile();
        assertThat(home.resolve("app/start")).isDirectoryContaining("glob:**.jsa");
        assertThat(user).isDirectoryRecursivelyContaining("glob:**.reuse");
    }
}
