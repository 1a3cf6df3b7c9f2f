package org.catchgrid.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.catchgrid.tools.study.declare.Provisional;

/** Prints a run's first look, and keeps its picture in the temporary folder until the run ends. */
final class ProvisionalPicture implements Consumer<Provisional>, AutoCloseable {
    private final Consumer<List<String>> print;
    private final List<Path> files = new ArrayList<>();

    ProvisionalPicture(Consumer<List<String>> print) {
        this.print = print;
    }

    @Override
    public synchronized void accept(Provisional provisional) {
        List<String> lines = new ArrayList<>(provisional.lines());
        if (provisional.png().length > 0) {
            try {
                Path file = Files.createTempFile("catchgrid-provisional-", ".png");
                files.add(file);
                Files.write(file, provisional.png());
                lines.add("Until the run ends, its chart and map are in " + file);
            } catch (IOException e) {
                lines.add("Its chart and map could not be written to the temporary folder.");
            }
        }
        print.accept(lines);
    }

    @Override
    public synchronized void close() {
        // Windows cannot delete a picture that a viewer has open.
        files.stream().map(Path::toFile).filter(file -> !file.delete()).forEach(File::deleteOnExit);
    }
}
