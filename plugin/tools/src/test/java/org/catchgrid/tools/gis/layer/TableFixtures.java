package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads, in a test's folder, its own files and those that make-table-fixtures.py made with other programs. */
record TableFixtures(Path folder, Notes notes) {
    TableFixtures(Path folder) {
        this(folder, new Notes());
    }

    static byte[] bytes(String fixture) throws IOException {
        try (InputStream in = TableFixtures.class.getResourceAsStream("/tables/" + fixture)) {
            return in.readAllBytes();
        }
    }

    Path copy(String fixture) throws IOException {
        return Files.write(folder.resolve(fixture), bytes(fixture));
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Writes a zip file of members that are each a name and then a text. */
    Path zip(String name, String... members) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (int i = 0; i < members.length; i += 2) {
                zip.putNextEntry(new ZipEntry(members[i]));
                zip.write(members[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }

    VectorLayer read(Path file, @Nullable String layer) {
        return VectorFiles.read(file, layer, FormatHints.NONE, notes);
    }

    Table table(Path file) {
        return read(file, null).table();
    }

    static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.size())
                .mapToObj(table.column(column)::text)
                .toList();
    }
}
