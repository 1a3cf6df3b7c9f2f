package org.catchgrid.tools.base.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** File names, sidecar files and the faults that any file can have. */
public final class InputFiles {
    /** Far more than any real .prj, .cpg, world file or .aux.xml holds. */
    private static final long SIDECAR_LIMIT = 16 << 20;

    private InputFiles() {}

    /** Returns a file's name without its folder. */
    public static String name(Path file) {
        Path name = file.getFileName();
        return (name == null ? file : name).toString();
    }

    /** Returns a file's extension in lower case, without the dot; empty if it has none. */
    public static String extension(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns the path beside a file that differs only in its extension, which is given without the dot. */
    public static Path withExtension(Path file, String extension) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return file.resolveSibling((dot < 0 ? name : name.substring(0, dot)) + "." + extension);
    }

    /** Finds the file beside this one that has another extension, in any case. */
    public static Optional<Path> sidecar(Path file, String extension) throws IOException {
        Path exact = withExtension(file, extension);
        if (Files.isRegularFile(exact)) {
            return Optional.of(exact);
        }
        String wanted = name(exact);
        String stem = wanted.substring(0, wanted.length() - extension.length());
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return siblings.filter(
                            path -> name(path).startsWith(stem) && name(path).equalsIgnoreCase(wanted))
                    .filter(Files::isRegularFile)
                    .min(Comparator.naturalOrder());
        }
    }

    /** Returns the text of a small file, without a byte-order mark or surrounding space. */
    public static String text(Path file) throws IOException {
        if (Files.size(file) > SIDECAR_LIMIT) {
            throw new InputException(name(file) + " is far too large for a file of its kind. Replace or remove it.");
        }
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .replace("\ufeff", "")
                .strip();
    }

    /**
     * Checks that a path names a file with something in it.
     *
     * @throws InputException if it does not
     */
    public static void require(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Give the path of a file.");
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + " does not exist. " + likely(file));
        }
        try {
            if (Files.size(file) == 0) {
                throw new InputException(name(file) + " is empty. Copy or export it again.");
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Reports that the system could not read a file. */
    public static InputException unreadable(Path file, IOException cause) {
        String reason = cause instanceof AccessDeniedException ? "access is denied" : cause.getMessage();
        return new InputException(
                name(file) + " cannot be read (" + reason
                        + "). Check that you may read it and that no other program has it locked.",
                cause);
    }

    /** Reports that a file, or a place in it, breaks the rules of its format. */
    public static InputException damaged(String place, String reason) {
        return new InputException(place + " is damaged: " + reason + ". Copy or export it again.");
    }

    /** Windows ignores case in names, and other systems do not. */
    private static String likely(Path missing) {
        String[] siblings = missing.toAbsolutePath().resolveSibling("").toFile().list();
        return Stream.ofNullable(siblings)
                .flatMap(Arrays::stream)
                .filter(name(missing)::equalsIgnoreCase)
                .findFirst()
                .map(name -> "Did you mean '" + name + "'?")
                .orElse("Check the path and its spelling.");
    }
}
