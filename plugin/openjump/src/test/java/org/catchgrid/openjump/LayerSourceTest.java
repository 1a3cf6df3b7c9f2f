package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayerSourceTest {
    @TempDir
    Path folder;

    @Test
    void findsTheFileByNameOrAddress() {
        Path file = folder.resolve("my tows.shp");

        assertThat(LayerSource.file(Map.of("File", file.toString()))).contains(file);
        assertThat(LayerSource.file(Map.of("Uri", file.toUri()))).contains(file);
    }

    @Test
    void archivesAndDatabasesHaveNoFile() {
        assertThat(LayerSource.file(Map.of("File", "tows.zip", "CompressedFile", "tows.shp")))
                .isEmpty();
        assertThat(LayerSource.file(Map.of("Uri", "jdbc:sqlite:tows"))).isEmpty();
        assertThat(LayerSource.file(Map.of())).isEmpty();
    }

    @Test
    void thePrjStandsInForAMissingOrEsriCode() throws IOException {
        Optional<Path> file = Optional.of(folder.resolve("tows.2004.shp"));
        assertThat(LayerSource.crs(0, file)).isEmpty();

        Files.writeString(folder.resolve("tows.2004.prj"), "PROJCS[\"Albers\"]\r\n");

        assertThat(LayerSource.crs(0, file)).contains("PROJCS[\"Albers\"]");
        assertThat(LayerSource.crs(102001, file)).contains("PROJCS[\"Albers\"]");
        assertThat(LayerSource.crs(32609, file)).contains("EPSG:32609");
    }
}
