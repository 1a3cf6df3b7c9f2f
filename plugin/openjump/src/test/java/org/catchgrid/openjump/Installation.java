package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The real OpenJUMP that {@code -Dopenjump.home} names. Nothing is written to it. */
final class Installation {
    private static final int MOST_MINUTES = 10;

    private Installation() {}

    private static Path home() {
        return Path.of(System.getProperty("openjump.home")).toAbsolutePath();
    }

    static List<Path> jars() throws IOException {
        try (Stream<Path> files = Files.list(home().resolve("lib"))) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .collect(Collectors.toList());
        }
    }

    static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).collect(Collectors.toList())) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** Starts it as its launchers do, with the built extension alone, and returns what a {@link Visitor} saw there. */
    static Properties visit(Path folder, String errand, String... files) throws Exception {
        Path extensions = Files.createDirectories(folder.resolve("ext"));
        Files.copy(Path.of(System.getProperty("catchgrid.extension")), extensions.resolve("catchgrid.jar"));
        // It does not start without these.
        for (String needed : List.of("BeanTools", "jython", "coord_ref_sys")) {
            copy(home().resolve("lib/ext").resolve(needed), extensions.resolve(needed));
        }
        Path user = Files.createDirectories(folder.resolve("a user"));
        Path seen = folder.resolve("seen.properties");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.system.class.loader=com.vividsolutions.jump.workbench.plugin.PlugInClassLoader",
                "--add-exports=java.base/jdk.internal.loader=ALL-UNNAMED",
                "--add-exports=java.desktop/com.sun.java.swing.plaf.motif=ALL-UNNAMED",
                "--add-exports=java.desktop/com.sun.imageio.spi=ALL-UNNAMED",
                "--add-exports=java.desktop/com.sun.imageio.plugins.tiff=ALL-UNNAMED",
                "-Dcom.sun.media.jai.disableMediaLib=true",
                "-Duser.language=en",
                "-Duser.home=" + user,
                "-Dlog.dir=" + user + File.separator,
                "-cp",
                Stream.concat(Stream.of(home().resolve("bin"), locationOf(Visitor.class)), jars().stream())
                        .map(Path::toString)
                        .collect(Collectors.joining(File.pathSeparator)),
                Visitor.class.getName(),
                errand,
                seen.toString()));
        command.addAll(List.of("-state", user.toString(), "-extensions-directory", extensions.toString()));
        command.addAll(List.of(
                "-default-plugins", home().resolve("bin/default-plugins.xml").toString()));
        command.addAll(List.of(files));
        Path log = folder.resolve("openjump.log");
        ProcessBuilder launch = new ProcessBuilder(command)
                .directory(home().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        launch.environment().put(CacheFolder.VARIABLE, folder.resolve("cache").toString());
        Process process = launch.start();
        try {
            boolean well = process.waitFor(MOST_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0;
            assertThat(well)
                    .as("OpenJUMP's log:%n%s", new String(Files.readAllBytes(log)))
                    .isTrue();
        } finally {
            process.destroyForcibly().waitFor();
        }
        Properties observations = new Properties();
        try (Reader in = Files.newBufferedReader(seen)) {
            observations.load(in);
        }
        return observations;
    }
}
