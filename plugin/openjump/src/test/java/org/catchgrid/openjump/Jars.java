package org.catchgrid.openjump;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds small jars for tests. */
final class Jars {
    private Jars() {}

    static byte[] of(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Writes an extension that carries these contents as z.jar, y.jar and so on: not in alphabetical order. */
    static Path extension(Path file, byte[]... carried) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < carried.length; i++) {
            names.add("META-INF/catchgrid/" + (char) ('z' - i) + ".jar");
            entries.put(names.get(i), carried[i]);
        }
        entries.put(CarriedJars.INDEX, text(String.join(":", names)));
        return Files.write(file, of(entries));
    }

    /** Returns the entries that hold these classes. */
    static Map<String, byte[]> classes(Class<?>... types) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        for (Class<?> type : types) {
            String name = type.getName().replace('.', '/') + ".class";
            try (InputStream in = type.getClassLoader().getResourceAsStream(name)) {
                entries.put(name, in.readAllBytes());
            }
        }
        return entries;
    }

    static byte[] text(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
