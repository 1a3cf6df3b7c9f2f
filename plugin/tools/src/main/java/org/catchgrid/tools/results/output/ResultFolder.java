package org.catchgrid.tools.results.output;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.HeapGuard;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;

/** A folder of results that appears whole or not at all, and never replaces anything. */
public final class ResultFolder {
    private static final String PARTIAL = ".catchgrid-partial-";

    private final Path target;

    /**
     * Where the results are to be found in the end. It differs from the target only within a folder that is being
     * written.
     */
    private final Path destination;

    /** Writes the files of a result into a folder. */
    public interface Contents<T> {
        T writeTo(Path folder) throws IOException;
    }

    /**
     * Checks a folder before any work is done.
     *
     * @throws InputException unless it is new or empty, and can be written
     */
    public ResultFolder(Path folder) {
        this(folder, folder);
    }

    private ResultFolder(Path folder, Path destination) {
        this.destination = destination.toAbsolutePath().normalize();
        target = folder.toAbsolutePath().normalize();
        refuseIfTaken();
        Path existing = target;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(
                    "Results cannot be written in " + existing + ". Choose a folder that you may write to.");
        }
    }

    /** Checks the folder that a tool was given for its results. */
    public static ResultFolder of(Arguments arguments) {
        return arguments.using(CommonParameters.OUT, () -> new ResultFolder(arguments.get(CommonParameters.OUT)));
    }

    /** Returns the first of {@code stem-1}, {@code stem-2} and so on that does not exist in a folder. */
    public static Path unused(Path parent, String stem, String ending) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> parent.resolve(stem + "-" + n + ending))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }

    private void refuseIfTaken() {
        // A killed run leaves its hidden folder behind. That is ignored but not deleted, since it may belong to a run
        // that is still going.
        String[] held = target.toFile().list((folder, name) -> !name.startsWith(PARTIAL));
        if (Files.exists(target) && (held == null || held.length > 0)) {
            throw new InputException(target + " already " + (held == null ? "exists" : "holds files")
                    + ", and results are never overwritten. Choose a new folder, or delete that one.");
        }
    }

    public Path path() {
        return destination;
    }

    /**
     * Returns a folder of results within this one, while this one is being written.
     *
     * @param written the folder that this one's contents were handed
     */
    public ResultFolder within(Path written, Path relative) {
        return new ResultFolder(written.resolve(relative), destination.resolve(relative));
    }

    /**
     * Writes the results to a hidden folder, and then moves them into place. If anything fails, nothing is left behind.
     */
    public <T> T write(Contents<T> contents) {
        refuseIfTaken();
        // An empty folder may be someone's working directory or a mount, so it is filled and not replaced.
        boolean existed = Files.isDirectory(target);
        String name = PARTIAL + ProcessHandle.current().pid() + "-" + UUID.randomUUID();
        Path aside = existed ? target.resolve(name) : target.resolveSibling(name);
        try {
            T result = contents.writeTo(Files.createDirectories(aside));
            if (existed) {
                try (Stream<Path> children = Files.list(aside)) {
                    for (Path child : children.toList()) {
                        Files.move(child, target.resolve(child.getFileName()));
                    }
                }
            } else {
                Files.move(aside, target);
            }
            return result;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    "The results could not be written to " + target + " (" + e.getMessage()
                            + "). Check that the disk has room, and that you may write there.",
                    e);
        } finally {
            discard(aside.toFile());
        }
    }

    /** Writes files that a result can do without. */
    public interface Extra<T> {
        T write(Progress progress) throws IOException;
    }

    /**
     * Adds optional files to a folder that is being written. If memory runs short, it deletes them and returns empty.
     */
    public static <T> Optional<T> extra(Path folder, Progress progress, Extra<T> extra) {
        Set<String> before = Set.of(Objects.requireNonNull(folder.toFile().list()));
        return HeapGuard.run(
                progress,
                guard -> {
                    try {
                        return Optional.of(extra.write(guard));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                shortage -> {
                    File[] added = folder.toFile().listFiles((parent, name) -> !before.contains(name));
                    Arrays.stream(Objects.requireNonNull(added)).forEach(ResultFolder::discard);
                    return Optional.empty();
                });
    }

    /** Deletes the results that a run has just written, when it turns out that the user had cancelled it. */
    public static void withdraw(Path folder) {
        discard(folder.toFile());
    }

    /** Deletes what one process had begun to write of a folder of results, when it was ended before it could itself. */
    public static void discardPartial(Path folder, long pid) {
        Path target = folder.toAbsolutePath().normalize();
        Stream.of(target, target.resolveSibling(""))
                .map(place -> place.toFile().listFiles((parent, name) -> name.startsWith(PARTIAL + pid + "-")))
                .filter(Objects::nonNull)
                .flatMap(Arrays::stream)
                .forEach(ResultFolder::discard);
    }

    private static void discard(File file) {
        Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(ResultFolder::discard);
        if (file.exists() && !file.delete()) {
            file.deleteOnExit();
        }
    }
}
