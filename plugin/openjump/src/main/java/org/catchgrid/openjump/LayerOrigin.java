package org.catchgrid.openjump;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out a layer's file and coordinate system from what OpenJUMP keeps about it. */
final class LayerOrigin {
    static final String FILE_KEY = "File";
    static final String URI_KEY = "Uri";
    static final String ARCHIVE_KEY = "CompressedFile";

    /** GeoTIFF's code for "user-defined". The codes above it that OpenJUMP knows are nearly all ESRI's. */
    private static final int END_OF_EPSG = 32767;

    private LayerOrigin() {}

    /** Finds the file in a data source's properties. A member of an archive has no file of its own. */
    static Optional<Path> file(Map<String, Object> properties) {
        if (properties.get(ARCHIVE_KEY) != null) {
            return Optional.empty();
        }
        return path(properties.get(FILE_KEY)).or(() -> uri(properties.get(URI_KEY)));
    }

    static Optional<Path> path(@Nullable Object name) {
        try {
            return Optional.ofNullable(name)
                    .map(value -> Path.of(value.toString()).toAbsolutePath());
        } catch (InvalidPathException notLocal) {
            return Optional.empty();
        }
    }

    static Optional<Path> uri(@Nullable Object address) {
        try {
            return Optional.ofNullable(address)
                    .map(value -> URI.create(value.toString()))
                    .filter(uri -> "file".equalsIgnoreCase(uri.getScheme()))
                    .map(Path::of);
        } catch (IllegalArgumentException notLocal) {
            return Optional.empty();
        }
    }

    /** Reads a code that OpenJUMP keeps as text; 0 if it is none. */
    static int srid(@Nullable Object code) {
        return String.valueOf(code).matches("\\d{1,9}") ? Integer.parseInt(String.valueOf(code)) : 0;
    }

    /**
     * Returns a layer's coordinate system. OpenJUMP's code comes first, since the user can correct it. That code is 0
     * for many valid .prj files, so the .prj is tried next.
     */
    static Optional<String> crs(int srid, Optional<Path> file) {
        return srid > 0 && srid < END_OF_EPSG ? Optional.of("EPSG:" + srid) : file.flatMap(LayerOrigin::prj);
    }

    private static Optional<String> prj(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path lowerCase = file.resolveSibling(stem + ".prj");
        Path prj = Files.exists(lowerCase) ? lowerCase : file.resolveSibling(stem + ".PRJ");
        try {
            String text = new String(Files.readAllBytes(prj), StandardCharsets.UTF_8);
            return Optional.of(text.replace("\uFEFF", "").strip()).filter(wkt -> !wkt.isEmpty());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
