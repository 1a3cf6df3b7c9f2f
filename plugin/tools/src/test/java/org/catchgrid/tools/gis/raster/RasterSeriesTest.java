package org.catchgrid.tools.gis.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Fixtures;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.crs.Crs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures are those of {@link RasterFileTest}, and each time or band is 100 more than the one before. */
class RasterSeriesTest {
    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    @BeforeEach
    void copyFixtures() throws Exception {
        Fixtures.copy(getClass(), "bare.tif", folder);
    }

    private RasterSeries open(String name, String variable, RasterTime firstBand) {
        return new RasterSeries(
                new RasterSource(
                        folder.resolve(name),
                        Optional.ofNullable(variable),
                        Optional.ofNullable(firstBand),
                        Optional.empty(),
                        Optional.empty()),
                notes);
    }

    /** Samples the pixel that holds 11, and the gap. */
    private static double[] sample(RasterSeries series, int year, int month) {
        return series.sample(
                series.period(year, month),
                crs -> List.of(new double[] {-175, 195}, new double[] {52, 52}),
                Interpolation.NEAREST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sst3.nc", "sst4.nc"})
    void aTimeAxisGivesMonthlyMeansInItsOwnCalendar(String name) {
        assertThatThrownBy(() -> open(name, null, null)).hasMessageContaining("variable: err, sst");
        try (RasterSeries series = open(name, "SST", null)) {
            assertThat(sample(series, 2003, 12)).containsExactly(11, Double.NaN);
            assertThat(sample(series, 2004, 1)).containsExactly(161, Double.NaN);
            assertThat(series.has(new RasterTime(2004, 2))).isFalse();
            assertThat(sample(series, 2004, 3)).containsExactly(311, Double.NaN);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bands.tif", "pixels.tif"})
    void bandsAreSuccessiveYearsOrMonths(String name) {
        try (RasterSeries years = open(name, null, new RasterTime(2001, 0));
                RasterSeries months = open(name, null, new RasterTime(2001, 11));
                RasterSeries plain = open(name, null, null)) {
            assertThat(sample(years, 2005, 7)).containsExactly(411, Double.NaN);
            assertThat(sample(months, 2002, 1)).containsExactly(211, Double.NaN);
            assertThat(plain.changes()).isFalse();
            assertThat(notes.warnings()).singleElement().asString().contains("first_band");
        }
    }

    @Test
    void tilesAreJoined() throws IOException {
        for (int west : new int[] {-180, -170}) {
            GeoTiffOutput.write(
                    folder.resolve("sea_w" + west + ".tif"),
                    new RasterGrid(Crs.wgs84(), west, 60, 10, 10, 1, 1),
                    new float[] {west});
        }
        try (RasterSeries series = open("sea_{tile}.tif", null, null)) {
            assertThat(sample(series, 2001, 1)).containsExactly(-180, -170);
        }
    }

    /** Only the header and the row that is read hold anything, so the 7 GB take no room where files can be sparse. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyAWindowOfAGlobalGridIsRead() throws IOException {
        int columns = 86_400;
        int rows = 43_200;
        long grid = 2_000_000;
        ByteBuffer start = ByteBuffer.allocate((int) grid)
                .put(new byte[] {'C', 'D', 'F', 2})
                .putInt(0)
                .putInt(10)
                .putInt(2);
        named(start, "lon").putInt(columns);
        named(start, "lat").putInt(rows).putLong(0).putInt(11).putInt(3);
        named(start, "lon").putInt(1).putInt(0).putLong(0).putInt(6).putInt(0).putLong(1000);
        named(start, "lat").putInt(1).putInt(1).putLong(0).putInt(6).putInt(0).putLong(1000 + 8L * columns);
        named(start, "sea")
                .putInt(2)
                .putInt(1)
                .putInt(0)
                .putLong(0)
                .putInt(3)
                .putInt(-1)
                .putLong(grid)
                .position(1000);
        IntStream.range(0, columns).forEach(i -> start.putDouble((i + 0.5) / 240 - 180));
        IntStream.range(0, rows).forEach(i -> start.putDouble((i + 0.5) / 240 - 90));
        try (RandomAccessFile out =
                new RandomAccessFile(folder.resolve("globe.nc").toFile(), "rw")) {
            out.write(start.array());
            out.setLength(grid + 2L * columns * rows);
            // The pixel south-east of 175°W, 52°N.
            out.seek(grid + 2 * (((52 + 90) * 240L - 1) * columns + 5 * 240));
            out.writeShort(-4321);
        }
        try (RasterSeries series = open("globe.nc", null, null)) {
            assertThat(sample(series, 2001, 1)).containsExactly(-4321, 0);
        }
    }

    private static ByteBuffer named(ByteBuffer header, String threeLetters) {
        return header.putInt(3)
                .put(threeLetters.getBytes(StandardCharsets.US_ASCII))
                .put((byte) 0);
    }

    @Test
    void aYearlyFileOfMonthlyBandsTakesItsYearFromItsName() throws IOException {
        Files.copy(folder.resolve("bands.tif"), folder.resolve("sst_2001.tif"));
        Files.copy(folder.resolve("bands.tif"), folder.resolve("sst_2002.tif"));
        try (RasterSeries series = open("sst_{year}.tif", null, new RasterTime(2001, 1))) {
            assertThat(sample(series, 2002, 3)).containsExactly(211, Double.NaN);
        }
        assertThatThrownBy(() -> open("sst_{year}.tif", null, new RasterTime(2001, 0)))
                .hasMessageContaining("Remove first_band");
    }
}
