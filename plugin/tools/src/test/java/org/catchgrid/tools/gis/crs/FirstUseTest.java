package org.catchgrid.tools.gis.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.GeoPackageWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.gis.raster.GeoTiffOutput;
import org.catchgrid.tools.gis.raster.RasterFile;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the libraries do on first use shows only in a new process. */
class FirstUseTest {
    @Test
    void commonSystemsNeedNoDatabaseAndNothingIsPrinted(@TempDir Path folder) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + folder,
                        "-Djava.util.prefs.userRoot=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        FirstUseTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(output.lines().filter(line -> !line.startsWith("Picked up ")))
                .containsExactly("false", "true");
        assertThat(process.waitFor()).isZero();
    }

    /** Prints whether the EPSG database has been unpacked, before and after a code that needs it. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Crs utm = Crs.parse("EPSG:32609");
        for (Crs crs : List.of(
                Crs.wgs84(), utm, Crs.equalArea(5, 60), Crs.parse(utm.wkt().replace("-129.0", "-128.0")))) {
            GeoTiffOutput.write(folder.resolve("a.tif"), new RasterGrid(crs, 0, 0, 1, 1, 1, 1), new float[1]);
            GeoPackageWriter.write(
                    folder.resolve("a.gpkg"), "a", new VectorLayer(Table.ofFeatures("a", 0), List.of(), crs));
            try (RasterFile raster = RasterFile.open(folder.resolve("a.tif"))) {
                raster.crs().to(utm);
            }
        }
        System.out.println(Files.exists(folder.resolve("GeoTools")));
        Crs.parse("EPSG:3035");
        System.out.println(Files.exists(folder.resolve("GeoTools")));
    }
}
