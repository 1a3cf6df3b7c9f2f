package org.catchgrid.tools.gis.layer;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary folder for unpacked files. Closing it deletes them. */
final class UnpackFolder implements Closeable {
    private final Path folder;

    UnpackFolder() throws IOException {
        folder = Files.createTempDirectory("catchgrid");
    }

    /** Returns the place for a file, whose name must have no folders in it. */
    Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> parts = Files.list(folder)) {
            for (Path part : parts.toList()) {
                Files.delete(part);
            }
        }
        Files.delete(folder);
    }
}
