package org.catchgrid.tools.base.input;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that make-fixtures.py made with GDAL. */
public final class Fixtures {
    private Fixtures() {}

    /** Copies the fixtures of a test's package to a folder, where the test may damage them. */
    public static void copy(Class<?> test, String anyOfThem, Path folder) throws IOException, URISyntaxException {
        try (Stream<Path> files =
                Files.list(Path.of(test.getResource(anyOfThem).toURI()).getParent())) {
            for (Path file :
                    files.filter(path -> !path.toString().endsWith(".class")).toList()) {
                Files.copy(file, folder.resolve(file.getFileName().toString()));
            }
        }
    }

    /** Lists a folder's files with their sizes and times, to show that reading changes nothing. */
    public static List<String> listing(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(path -> path + " " + path.toFile().length() + " "
                            + path.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }
}
