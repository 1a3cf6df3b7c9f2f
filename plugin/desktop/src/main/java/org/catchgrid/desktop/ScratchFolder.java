package org.catchgrid.desktop;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.jspecify.annotations.Nullable;

/** A private temporary folder for the copies of layers that a preview needs. It is made when it is first asked for. */
final class ScratchFolder implements Supplier<Path> {
    private @Nullable Path folder;

    @Override
    public synchronized Path get() {
        if (folder == null) {
            try {
                folder = Files.createTempDirectory("catchgrid-preview");
            } catch (IOException e) {
                throw new InputException(
                        "No temporary folder could be made (" + e.getMessage() + "). Check that the disk has room.", e);
            }
        }
        return folder;
    }

    /**
     * Deletes the folder. Its copies may be confidential, so any that are still open are deleted when the GIS closes.
     */
    synchronized void delete() {
        if (folder != null) {
            File[] copies = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
            List<File> left = Stream.concat(Arrays.stream(copies), Stream.of(folder.toFile()))
                    .filter(file -> !file.delete())
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.reverse(left);
            left.forEach(File::deleteOnExit);
        }
    }
}
