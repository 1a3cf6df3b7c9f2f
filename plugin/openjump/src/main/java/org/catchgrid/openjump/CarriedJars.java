package org.catchgrid.openjump;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Unpacks the jars that the extension carries. Each goes into a folder named after its checksum and size, so versions
 * of CatchGrid share the libraries that they have in common and never overwrite the others. A jar appears by an atomic
 * rename, so several programs may unpack at once without a lock.
 */
final class CarriedJars {
    /** The entry that names the carried jars in class-path order, separated by colons. */
    static final String INDEX = "META-INF/catchgrid/classpath.txt";

    private CarriedJars() {}

    /** Returns the unpacked jars in class-path order, having written those that were missing or damaged. */
    static List<Path> unpack(Path extension, Path cache) throws IOException {
        try (ZipFile zip = new ZipFile(extension.toFile());
                InputStream index = zip.getInputStream(entry(zip, INDEX))) {
            List<Path> jars = new ArrayList<>();
            for (String name : new String(index.readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .split(":", -1)) {
                ZipEntry entry = entry(zip, name);
                Path jar = cache.resolve(Long.toHexString(entry.getCrc()) + "-" + entry.getSize())
                        .resolve(name.substring(name.lastIndexOf('/') + 1));
                if (!matches(jar, entry)) {
                    write(zip, entry, jar);
                }
                jars.add(jar);
            }
            return jars;
        }
    }

    private static ZipEntry entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("The extension jar is incomplete: it lacks " + name);
        }
        return entry;
    }

    private static void write(ZipFile zip, ZipEntry entry, Path jar) throws IOException {
        Path partial = Files.createTempFile(Files.createDirectories(jar.getParent()), "unpacking", ".part");
        try (InputStream content = zip.getInputStream(entry)) {
            try (OutputStream out = Files.newOutputStream(partial)) {
                content.transferTo(out);
            }
            if (!matches(partial, entry)) {
                throw new IOException("The extension jar is damaged at " + entry.getName());
            }
            Files.move(partial, jar, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows refuses to replace a jar that a quicker program has already unpacked and opened.
            if (!matches(jar, entry)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static boolean matches(Path file, ZipEntry entry) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
            return false;
        }
        try (CheckedInputStream content = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            content.transferTo(OutputStream.nullOutputStream());
            return content.getChecksum().getValue() == entry.getCrc();
        }
    }
}
