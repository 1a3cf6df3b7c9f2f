package org.catchgrid.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.catchgrid.tools.base.reuse.ReuseStore;

/**
 * An archive of the classes that a fit loads, parsed and verified, which Java maps into memory at its start.
 *
 * <p>The launchers choose the stem, and ask for the archive when {@code STEM.made} is missing. That file is written
 * even if this Java cannot make {@code STEM.jsa}, so that it is tried only once. Java itself refuses an archive of
 * other jars or another JDK, so the worst that an old one can do is to slow a start.
 */
record ClassArchive(Path stem) {
    private static final String MADE = ".made";
    private static final String ARCHIVE = ".jsa";
    private static final long PATIENCE_MINUTES = 5;

    /** Makes the archive, unless another process has meanwhile. Returns whether {@code STEM.made} now exists. */
    boolean make() {
        try (FileChannel lock =
                FileChannel.open(stem.resolveSibling("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(file(MADE))) {
                prune();
                dump(stem.resolveSibling("training"));
                Files.write(file(MADE), identity());
            }
            return true;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Makes the next start build the archive again, if Java or a jar has changed. Returns whether it will. */
    boolean forgetIfOutdated() {
        try {
            return !Files.readAllLines(file(MADE)).equals(identity()) && Files.deleteIfExists(file(MADE));
        } catch (IOException e) {
            return false;
        }
    }

    private Path file(String ending) {
        return stem.resolveSibling(stem.getFileName() + ending);
    }

    private void dump(Path work) throws IOException, InterruptedException {
        discard(work);
        Files.deleteIfExists(file(ARCHIVE));
        Files.createDirectories(work);
        String jar = jar().toString();
        List<String> train = List.of(
                "-XX:DumpLoadedClassList=classes",
                "-XX:TieredStopAtLevel=1",
                "-Dcatchgrid.job=training",
                "-D" + ReuseStore.PROPERTY + "=reuse",
                "-jar",
                jar);
        // Java 17 archives its own start-up objects only under G1.
        List<String> dump = List.of(
                "-Xshare:dump",
                "-XX:+UseG1GC",
                "-XX:SharedClassListFile=classes",
                "-XX:SharedArchiveFile=archive",
                "-cp",
                jar);
        if (java(work, train) && java(work, dump)) {
            // Java leaves it read-only, and Windows would then refuse to delete it.
            work.resolve("archive").toFile().setWritable(true);
            Files.move(work.resolve("archive"), file(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
        }
        discard(work);
    }

    private static boolean java(Path work, List<String> options) throws IOException, InterruptedException {
        // An archive works with only one pointer size. A small heap gives compressed pointers, as the launchers ask
        // for.
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx512m"));
        command.addAll(options);
        Process process = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
            if (ended && process.exitValue() == Commands.INTERRUPTED) {
                throw new InterruptedException();
            }
            return ended && process.exitValue() == 0;
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    private static Path jar() {
        return Path.of(System.getProperty("java.class.path")).toAbsolutePath();
    }

    /** The first two lines are the jar and the Java that the archive is for. */
    private static List<String> identity() throws IOException {
        List<String> lines = new ArrayList<>(
                List.of(jar().toString(), System.getProperty("java.home"), System.getProperty("java.vm.version")));
        try (Stream<Path> libraries = Files.list(jar().resolveSibling("lib"))) {
            Stream.concat(Stream.of(jar()), libraries.sorted())
                    .map(Path::toFile)
                    .filter(File::isFile)
                    .forEach(file -> lines.add(file.getName() + " " + file.length() + " " + file.lastModified()));
        }
        return lines;
    }

    /** Deletes the archives that this one replaces, and those whose jar or Java is gone. */
    private void prune() throws IOException {
        List<String> ours = identity().subList(0, 2);
        try (Stream<Path> files = Files.list(stem.toAbsolutePath().getParent())) {
            for (Path made :
                    files.filter(file -> file.toString().endsWith(MADE)).toList()) {
                List<String> theirs = Files.readAllLines(made).stream().limit(2).toList();
                if (theirs.equals(ours) || theirs.stream().anyMatch(path -> !new File(path).exists())) {
                    String name = made.getFileName().toString().replace(MADE, ARCHIVE);
                    // One that is in use cannot be deleted on Windows, and waits for the next time.
                    File archive = made.resolveSibling(name).toFile();
                    if (archive.delete() || !archive.exists()) {
                        Files.delete(made);
                    }
                }
            }
        }
    }

    private static void discard(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
