package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayerOriginTest {
    @TempDir
    Path folder;

    @Test
    void findsTheFileByNameOrAddress() {
        Path file = folder.resolve("my tows.shp");

        assertThat(LayerOrigin.file(Map.of("File", file.toString()))).contains(file);
        assertThat(LayerOrigin.file(Map.of("Uri", file.toUri()))).contains(file);
    }

    @Test
    void archivesAndDatabasesHaveNoFile() {
        assertThat(LayerOrigin.file(Map.of("File", "tows.zip", "CompressedFile", "tows.shp")))
                .isEmpty();
        assertThat(LayerOrigin.file(Map.of("Uri", "jdbc:sqlite:tows"))).isEmpty();
        assertThat(LayerOrigin.file(Map.of())).isEmpty();
    }

    @Test
    void thePrjStandsInForAMissingOrEsriCode() throws IOException {
        Optional<Path> file = Optional.of(folder.resolve("tows.2004.shp"));
        assertThat(LayerOrigin.crs(0, file)).isEmpty();

        Files.writeString(folder.resolve("tows.2004.prj"), "PROJCS[\"Albers\"]\r\n");

        assertThat(LayerOrigin.crs(0, file)).contains("PROJCS[\"Albers\"]");
        assertThat(LayerOrigin.crs(102001, file)).contains("PROJCS[\"Albers\"]");
        assertThat(LayerOrigin.crs(32609, file)).contains("EPSG:32609");
    }
}
