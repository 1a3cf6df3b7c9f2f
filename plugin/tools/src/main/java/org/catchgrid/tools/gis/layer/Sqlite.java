package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.tools.gis.crs.LibraryLogging;
import org.sqlite.SQLiteConfig;

/** Opens SQLite files directly: the JDBC driver manager does not see drivers in our own class loader. */
final class Sqlite {
    /** Something to do with an open database. */
    interface Work<T> {
        T with(Connection database) throws SQLException;
    }

    private static final int PAGE_SIZE_POSITION = 16;

    static {
        LibraryLogging.silence();
    }

    private Sqlite() {}

    /** Reads a database without changing it or making files beside it, as even a read-only connection may. */
    static <T> T read(Path file, Work<T> work) throws IOException, SQLException {
        Path real = file.toRealPath();
        List<String> logs = Stream.of("-wal", "-journal")
                .filter(suffix -> Path.of(real + suffix).toFile().length() > 0)
                .toList();
        if (logs.isEmpty()) {
            SQLiteConfig config = new SQLiteConfig();
            config.setReadOnly(true);
            try (Connection database = config.createConnection(url(real) + "?immutable=1")) {
                return work.with(database);
            }
        }
        // A GIS has the file open, and its latest edits are in a log that SQLite must write to in order to read.
        Path folder = Files.createTempDirectory("catchgrid");
        try {
            Path copy = Files.copy(real, folder.resolve("copy"));
            for (String suffix : logs) {
                Files.copy(Path.of(real + suffix), Path.of(copy + suffix));
            }
            try (Connection database = open(copy)) {
                return work.with(database);
            }
        } finally {
            delete(folder.resolve("copy"));
            Files.delete(folder);
        }
    }

    /** Tells whether a file ends where a page does. SQLite would read the missing end of its last page as zeros. */
    static boolean hasWholePages(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] header = Arrays.copyOf(in.readNBytes(PAGE_SIZE_POSITION + 2), PAGE_SIZE_POSITION + 2);
            int stated = ByteBuffer.wrap(header).getChar(PAGE_SIZE_POSITION);
            // The largest page size does not fit in the field, and is written as 1.
            return stated > 0 && Files.size(file) % (stated == 1 ? 1 << 16 : stated) == 0;
        }
    }

    /** Opens a database for writing, making it if need be. */
    static Connection open(Path file) throws SQLException {
        return new SQLiteConfig().createConnection(url(file));
    }

    /** Deletes a database and its logs, which would corrupt a new one of the same name. */
    static void delete(Path file) throws IOException {
        for (String suffix : List.of("", "-wal", "-shm", "-journal")) {
            Files.deleteIfExists(Path.of(file + suffix));
        }
    }

    /** Quotes the name of a table or column. */
    static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Prepares a statement and gives it its parameters. */
    static PreparedStatement prepare(Connection database, String sql, Object... parameters) throws SQLException {
        PreparedStatement statement = database.prepareStatement(sql);
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }

    /** SQLite takes a Windows network path only after an empty authority. */
    private static String url(Path file) {
        URI uri = file.toAbsolutePath().toUri();
        String server = uri.getRawAuthority() == null ? "" : "//" + uri.getRawAuthority();
        return "jdbc:sqlite:file://" + server + uri.getRawPath();
    }
}
