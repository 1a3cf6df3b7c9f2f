package org.catchgrid.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The list of licences names what is shipped, and nothing else. */
class LicencesTest {
    private static final Page LIST = Page.of("licences/README.md");
    private static List<Path> jars;

    @BeforeAll
    static void readWhatMavenResolved() throws IOException {
        try (InputStream in = LicencesTest.class.getResourceAsStream("/shipped-jars.txt")) {
            jars = Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split(File.pathSeparator))
                    .map(Path::of)
                    .toList();
        }
    }

    /** A repository keeps a jar under its name and then its version. */
    private static String name(Path jar) {
        return jar.getParent().getParent().getFileName().toString();
    }

    private static Stream<String> entries(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void theLibraries() {
        assertThat(LIST.section("Libraries").names())
                .containsExactlyInAnyOrderElementsOf(
                        jars.stream().map(LicencesTest::name).toList());
    }

    @Test
    void whatTheWrapperEmbeds() {
        List<String> listed = LIST.section("Inside the GeoTools wrapper").names();
        Set<String> embedded = jars.stream()
                .filter(jar -> name(jar).equals("geotools-wrapper"))
                .flatMap(LicencesTest::entries)
                .filter(entry -> entry.endsWith(".class") && !entry.startsWith("META-INF") && entry.contains("/"))
                .map(entry -> entry.substring(0, entry.lastIndexOf('/')).replace('/', '.'))
                .map(held -> listed.stream()
                        .filter(prefix -> (held + ".").startsWith(prefix + "."))
                        .findFirst()
                        .orElse(held))
                .collect(Collectors.toSet());
        assertThat(listed).containsExactlyInAnyOrderElementsOf(embedded);
    }

    @Test
    void theFonts() {
        assertThat(LIST.section("Fonts and colours").names())
                .containsExactlyInAnyOrderElementsOf(jars.stream()
                        .flatMap(LicencesTest::entries)
                        .filter(entry -> entry.matches("(?i).*\\.(ttf|ttc|otf|pfb|woff2?)"))
                        .map(entry -> entry.substring(entry.lastIndexOf('/') + 1))
                        .toList());
    }
}
