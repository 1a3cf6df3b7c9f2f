package org.catchgrid.tools.base.reuse;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputFiles;

/** What tells this program from every other version or build of it, whose steps might give other outcomes. */
final class BuildIdentity {
    /** Taken once, since the jars may be replaced while the classes that came from them are running. */
    private static final List<String> JARS = jars();

    private BuildIdentity() {}

    /** Tells whether the program runs from jars. Loose classes may change with nothing to show it. */
    static boolean packaged() {
        return !JARS.isEmpty();
    }

    static void addTo(Fingerprint inputs) {
        inputs.values().list(JARS, inputs.values()::text);
        inputs.values().text(Runtime.version().toString());
        // A year of two digits is read by the date of today.
        inputs.values().whole(Year.now(ZoneOffset.UTC).getValue());
    }

    /** Stamps this jar and the libraries beside it. */
    private static List<String> jars() {
        CodeSource source = BuildIdentity.class.getProtectionDomain().getCodeSource();
        try {
            Path own = Path.of(Objects.requireNonNull(source).getLocation().toURI());
            List<String> stamps = new ArrayList<>();
            if (Files.isRegularFile(own)) {
                try (Stream<Path> files = Files.list(own.resolveSibling(""))) {
                    for (Path jar : files.filter(file -> file.equals(own)
                                    || InputFiles.extension(file).equals("jar"))
                            .sorted()
                            .toList()) {
                        stamps.add(Fingerprint.stamp(jar));
                    }
                }
            }
            return stamps;
        } catch (IOException | URISyntaxException | RuntimeException unknown) {
            return List.of();
        }
    }
}
