package org.catchgrid.tools.base.reuse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Notes;

/**
 * A folder of the outcomes of earlier steps. Whatever goes wrong with it, the step is simply run. Entries appear whole
 * or not at all, so any number of runs may share it with no lock.
 *
 * @param mostBytes beyond this, the entries that were used longest ago are deleted
 */
public record ReuseStore(Path folder, long mostBytes) {
    /** The system property that names the folder, whatever the environment says. */
    public static final String PROPERTY = "catchgrid.reuse";

    private static final long MOST_BYTES = 1L << 30;
    private static final int MOST_ENTRIES = 500;
    private static final Duration LONGEST_UNUSED = Duration.ofDays(30);

    private record Noted<T>(Notes notes, T outcome) {}

    /** Returns a step's outcome and gives its notes, from the user's store if reuse is on and it is there. */
    public static <T> T reusing(ReusableStep<T> step, Notes notes) {
        return Optional.ofNullable(System.getProperty(PROPERTY))
                .map(Path::of)
                .or(() -> BuildIdentity.packaged() ? locate(System.getProperties(), System.getenv()) : Optional.empty())
                .map(folder -> new ReuseStore(folder, MOST_BYTES).recall(step, notes))
                .orElseGet(() -> step.run(notes));
    }

    /** Returns the folder within the user's cache, unless reuse is turned off or there is no such place. */
    static Optional<Path> locate(Properties system, Map<String, String> environment) {
        Function<String, Optional<String>> variable =
                name -> Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
        if (variable.apply("CATCHGRID_REUSE")
                .filter(value -> value.strip().equalsIgnoreCase("off"))
                .isPresent()) {
            return Optional.empty();
        }
        String os = system.getProperty("os.name", "");
        String home = system.getProperty("user.home", "");
        String caches = os.startsWith("Windows")
                ? variable.apply("LOCALAPPDATA").orElse(home + "/AppData/Local")
                : os.startsWith("Mac")
                        ? home + "/Library/Caches"
                        : variable.apply("XDG_CACHE_HOME").orElse(home + "/.cache");
        try {
            // Java gives "?" as the home of a user who has none.
            return variable.apply("CATCHGRID_CACHE")
                    .map(named -> Path.of(named).toAbsolutePath())
                    .or(() -> Optional.of(Path.of(caches, "catchgrid")).filter(Path::isAbsolute))
                    .map(cache -> cache.resolve("reuse"));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** As {@link #reusing}, with this store. */
    <T> T recall(ReusableStep<T> step, Notes notes) {
        Fingerprint inputs = new Fingerprint();
        try {
            BuildIdentity.addTo(inputs);
            inputs.values().text(step.getClass().getName());
            step.inputs(inputs);
        } catch (UncheckedIOException unreadable) {
            // The step knows best what to say of a file that it cannot read.
            return step.run(notes);
        }
        SealedFile entry = new SealedFile(folder, inputs.finish());
        Optional<Noted<T>> found = read(entry, step);
        Notes own = found.map(Noted::notes).orElseGet(Notes::new);
        try {
            return found.map(Noted::outcome)
                    .orElseGet(() -> keep(entry, inputs, step, new Noted<>(own, step.run(own))));
        } finally {
            notes.addAll(own);
        }
    }

    private static <T> Optional<Noted<T>> read(SealedFile entry, ReusableStep<T> step) {
        try {
            // What is too large for this run's memory is left to the step, whose own checks say so.
            if (Files.size(entry.path()) > Runtime.getRuntime().maxMemory() / 2) {
                return Optional.empty();
            }
            Noted<T> found = entry.read(in -> new Noted<>(Notes.read(in), step.read(in)));
            entry.path().toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(found);
        } catch (IOException | RuntimeException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private <T> T keep(SealedFile entry, Fingerprint inputs, ReusableStep<T> step, Noted<T> made) {
        try {
            if (inputs.holds()) {
                create();
                entry.write(
                        out -> {
                            made.notes().write(out);
                            step.write(made.outcome(), out);
                        },
                        mostBytes / 2);
                prune();
            }
            return made.outcome();
        } catch (IOException | UncheckedIOException notKept) {
            return made.outcome();
        }
    }

    private void create() throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
    }

    /** Also deletes in time the partial file that a killed run has left. */
    private void prune() {
        record Entry(File file, long used) {}
        List<Entry> newestFirst = Stream.ofNullable(
                        folder.toFile().listFiles((parent, name) -> name.endsWith(SealedFile.ENDING)))
                .flatMap(Arrays::stream)
                .map(file -> new Entry(file, file.lastModified()))
                .sorted(Comparator.comparingLong(Entry::used).reversed())
                .toList();
        long oldest = Instant.now().minus(LONGEST_UNUSED).toEpochMilli();
        long bytes = 0;
        for (int i = 0; i < newestFirst.size(); i++) {
            Entry entry = newestFirst.get(i);
            bytes += entry.file().length();
            if (bytes > mostBytes || i >= MOST_ENTRIES || entry.used() < oldest) {
                entry.file().delete();
            }
        }
    }
}
