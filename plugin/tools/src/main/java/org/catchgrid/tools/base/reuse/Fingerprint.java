package org.catchgrid.tools.base.reuse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.InputFiles;

/** A digest of all that a step's outcome depends on. */
public final class Fingerprint {
    /** Files are read in full up to this many bytes in all. Of a world raster, a run itself reads only a window. */
    private static final long READ_IN_FULL = 32 << 20;

    private static final int SAMPLE_BYTES = 1 << 16;

    /** Some file systems keep times only to two seconds, so a file as new as this may change and keep its time. */
    private static final Duration SETTLING = Duration.ofSeconds(3);

    /** Analyses, projects and styles often share a layer's name, and no reader of layers opens them. */
    private static final Set<String> UNREAD = Set.of("toml", "jmp", "qgs", "qgz", "qml", "sld");

    private final MessageDigest digest = sha256();
    private final BinaryOutput values =
            new BinaryOutput(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    private final Map<Path, List<String>> stamps = new LinkedHashMap<>();
    private long budget;
    private boolean settled = true;

    Fingerprint() {
        this(READ_IN_FULL);
    }

    Fingerprint(long readInFull) {
        budget = readInFull;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Returns what takes the inputs that are not files. */
    public BinaryOutput values() {
        return values;
    }

    /**
     * Adds a file and its sidecars, by name and content but not by folder. A word in braces in the name stands for any
     * text, as in a series of rasters.
     */
    public void file(Path file) {
        try {
            stamps.put(file, stamps(file));
            values.text(InputFiles.name(file));
            values.list(withSidecars(file), this::content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void content(Path file) {
        values.text(InputFiles.name(file));
        try (SeekableByteChannel channel = Files.newByteChannel(file);
                InputStream in = Channels.newInputStream(channel)) {
            long size = channel.size();
            values.flag(size <= budget);
            if (size <= budget) {
                budget -= size;
                values.number((double) size);
                values.flush();
                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            } else {
                values.text(stamp(file));
                settled &= Files.getLastModifiedTime(file)
                        .toInstant()
                        .isBefore(Instant.now().minus(SETTLING));
                // Some of the content keeps the digest a secret from whoever can only list the file.
                channel.position(size / 2);
                values.bytes(in.readNBytes(SAMPLE_BYTES));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lists the files that differ from one only after its stem. SQLite keeps its logs beside a link's target. */
    private static List<Path> withSidecars(Path file) throws IOException {
        Set<Path> found = new TreeSet<>();
        for (Path named : Files.isSymbolicLink(file) ? List.of(file, file.toRealPath()) : List.of(file)) {
            String stem = InputFiles.name(named).replaceFirst("\\.[^.]*$", "");
            Pattern names = Pattern.compile(
                    Arrays.stream(stem.split("\\{\\w+}", -1))
                                    .map(Pattern::quote)
                                    .collect(Collectors.joining(".*")) + "(\\..*)?",
                    Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
            try (Stream<Path> siblings = Files.list(named.toAbsolutePath().resolveSibling(""))) {
                siblings.filter(path -> names.matcher(InputFiles.name(path)).matches()
                                && !UNREAD.contains(InputFiles.extension(path))
                                && Files.isRegularFile(path))
                        .forEach(found::add);
            }
        }
        // The system may find a name that the listing spells otherwise, as in another form of Unicode.
        if (Files.exists(file) && !found.contains(file.toAbsolutePath())) {
            throw new IOException(file + " is not listed in its folder");
        }
        return List.copyOf(found);
    }

    private static List<String> stamps(Path file) throws IOException {
        List<String> each = new ArrayList<>();
        for (Path path : withSidecars(file)) {
            each.add(stamp(path));
        }
        return each;
    }

    /** On Unix it includes the time of the last change of any kind, which no program can set back. */
    static String stamp(Path file) throws IOException {
        BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        return file + " " + about.size() + " " + about.lastModifiedTime() + " " + about.fileKey() + " "
                + (unix ? Files.getAttribute(file, "unix:ctime") : about.creationTime());
    }

    /** Tells whether the files are surely still as they were when they were added. */
    boolean holds() throws IOException {
        for (Map.Entry<Path, List<String>> file : stamps.entrySet()) {
            if (!stamps(file.getKey()).equals(file.getValue())) {
                return false;
            }
        }
        return settled;
    }

    /** Returns the 32 bytes of the digest. Nothing can be added after this. */
    byte[] finish() {
        values.flush();
        return digest.digest();
    }
}
