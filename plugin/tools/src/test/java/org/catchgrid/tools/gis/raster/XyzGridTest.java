package org.catchgrid.tools.gis.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.crs.Crs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XyzGridTest {
    @TempDir
    Path folder;

    private RasterFile open(String text) throws IOException {
        return RasterFile.open(Files.writeString(folder.resolve("sea.xyz"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10 61 -1.5\n11 61 -2\n10 60 -3\n",
                "10\t60\t-3\r\n10\t61\t-1,5\r\n11\t60\tNaN\r\n11\t61\t-2\r\n\r\n",
                "\ufefflatitude,longitude,altitude\ndegrees_north,degrees_east,m\n"
                        + "60,10,-3\n60,11,\n61,10,-1.5\n61,11,-2",
                "# depths\n\"X\";\"Y\";\"Z\"\n10,0;61,0;-1,5\n11,0;61,0;-2\n10,0;60,0;-3\n11,0;60,0;-9999",
                "10,0 61 -1,5\n11 61 -2\n10 60 -3\n",
                "ncols 2\nnrows 2\nxllcenter 10\nyllcenter 60\ncellsize 1\n-1.5 -2\n-3 -9999"
            })
    void eachLineIsThePixelAboutItsPosition(String text) throws IOException {
        try (RasterFile raster = open(text)) {
            assertThat(raster.sample(
                            new double[] {10.4, 10.6, 9.6, 11, 11.6},
                            new double[] {60.6, 61.4, 60.4, 60, 61},
                            Interpolation.NEAREST))
                    .containsExactly(-1.5, -2, -3, Double.NaN, Double.NaN);
        }
    }

    @Test
    void roundedCoordinatesAndMissingColumnsKeepTheirPlaces() throws IOException {
        String text = IntStream.range(0, 2000)
                .filter(i -> i % 1000 < 300 || i % 1000 > 700)
                .mapToObj(i -> String.format(Locale.ROOT, "%.4f %.4f %d", i % 1000 / 240.0, 50 + i / 1000 / 240.0, i))
                .collect(Collectors.joining("\n"));
        try (RasterFile raster = open(text)) {
            assertThat(raster.crs()).isEqualTo(Crs.wgs84());
            assertThat(raster.sample(new double[] {900 / 240.0, 2}, new double[] {50, 50}, Interpolation.NEAREST))
                    .containsExactly(900, Double.NaN);
        }
    }

    @Test
    void whatIsNoGridIsRefused() {
        Random random = new Random(1);
        String soundings = IntStream.range(0, 200)
                .mapToObj(i -> random.nextInt(1000) + " " + random.nextInt(1000) + " 5")
                .collect(Collectors.joining("\n"));
        assertThatThrownBy(() -> open(soundings)).hasMessageContaining("not on an even grid");
        assertThatThrownBy(() -> open("0 0 1\n1 1 2\n1 1 3")).hasMessageContaining("two values at (1.0, 1.0)");
        assertThatThrownBy(() -> open("0 0 1\n1 1 2 9")).hasMessageContaining("line 2");
    }
}
