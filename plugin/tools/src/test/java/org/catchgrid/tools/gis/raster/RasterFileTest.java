package org.catchgrid.tools.gis.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Fixtures;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.gis.crs.Crs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each raster has 4 by 3 pixels of 10 by 5 units from (170, 60), holding 10 × row + column, with a gap at (2, 1). */
class RasterFileTest {
    private static final double NAN = Double.NaN;
    private static final String ASCII =
            "NCOLS 4\nnrows 3\nxllcenter 175\nyllcenter 47.5\ndx 10\ndy 5\nNODATA_value -99\n"
                    + "0 1 2 3\n10 11\n-99 13\n20 21 22 23";

    @TempDir
    Path folder;

    @BeforeEach
    void copyFixtures() throws Exception {
        Fixtures.copy(getClass(), "bare.tif", folder);
        Files.writeString(folder.resolve("grid.asc"), ASCII);
        Files.writeString(folder.resolve("grid.prj"), Crs.wgs84().wkt());
    }

    private double[] sample(String name, Interpolation how, double... xy) {
        try (RasterFile raster = RasterFile.open(folder.resolve(name))) {
            return raster.sample(
                    IntStream.range(0, xy.length / 2)
                            .mapToDouble(i -> xy[2 * i])
                            .toArray(),
                    IntStream.range(0, xy.length / 2)
                            .mapToDouble(i -> xy[2 * i + 1])
                            .toArray(),
                    how);
        }
    }

    private Crs crs(String name) {
        try (RasterFile raster = RasterFile.open(folder.resolve(name))) {
            return raster.crs();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "predictor.tif",
                "point.tif",
                "grid.asc",
                "etopo.tif",
                "gebco.nc",
                "etopo.nc",
                "etopo1.grd",
                "turned.nc",
                "byte-lzw.tif",
                "double-big-endian.tif",
                "half.tif",
                "inner-mask.tif",
                "outer-mask.tif",
                "alpha.tif"
            })
    void samplesWithoutAShift(String name) throws IOException {
        List<String> before = Fixtures.listing(folder);
        assertThat(sample(
                        name,
                        Interpolation.NEAREST,
                        170.1,
                        59.9,
                        179.9,
                        55.1,
                        180,
                        55,
                        -151,
                        46,
                        195,
                        52,
                        169.9,
                        50,
                        NAN,
                        50))
                .containsExactly(0, 0, 11, 23, NAN, NAN, NAN);
        assertThat(sample(name, Interpolation.NEAREST, 205, 47)).containsExactly(23);
        // Between four centres; in the outer half-pixel; beside the gap; in the gap.
        assertThat(sample(name, Interpolation.BILINEAR, 177.5, 55, 171, 59, 187.5, 55, 191, 54))
                .containsExactly(5.25, 0, (0.375 * 1 + 0.125 * 2 + 0.375 * 11) / 0.875, NAN);
        assertThat(crs(name)).isEqualTo(Crs.wgs84());
        assertThat(Fixtures.listing(folder)).isEqualTo(before);
    }

    @Test
    void appliesScaleAndOffsetAndWrapsOnlyLongitudes() throws IOException {
        assertThat(sample("scaled.tif", Interpolation.NEAREST, 185, 52, 195, 52, -175, 52))
                .containsExactly(105.5, NAN, NAN);
        Files.writeString(
                folder.resolve("grid.asc.aux.xml"),
                "<PAMDataset><PAMRasterBand band=\"1\"><Scale>2</Scale></PAMRasterBand></PAMDataset>");
        assertThat(sample("grid.asc", Interpolation.NEAREST, 185, 52)).containsExactly(22);
    }

    @Test
    void anUndeclaredMarkForNoDataIsNotInterpolated() throws IOException {
        Files.writeString(folder.resolve("grid.asc"), ASCII.replace("\n-99 13", "\n-32768 13"));
        assertThat(sample("grid.asc", Interpolation.BILINEAR, 187.5, 52.5, 195, 52))
                .containsExactly(11, NAN);
    }

    @Test
    void eachBandHasItsOwnScale() {
        try (RasterFile raster = RasterFile.open(folder.resolve("band-scales.tif"))) {
            double[] x = {185};
            double[] y = {52};
            assertThat(raster.sample(0, x, y, Interpolation.NEAREST)).containsExactly(22);
            assertThat(raster.sample(1, x, y, Interpolation.NEAREST)).containsExactly(105.5);
            assertThat(raster.unit())
                    .isEqualTo(new RasterUnit(Optional.of("fathoms"), Optional.of(RasterUnit.Positive.DOWN)));
        }
    }

    @Test
    void heightsAreScaledByTheTiePointAndHaveTheirSystemsUnit() {
        assertThat(sample("heights.tif", Interpolation.NEAREST, 185, 52)).containsExactly(105.5);
        try (RasterFile raster = RasterFile.open(folder.resolve("heights.tif"))) {
            assertThat(raster.unit().name()).hasValue("US survey foot");
        }
    }

    @Test
    void anAuxiliaryFileCorrectsTheTiffsOwnTags() throws IOException {
        Path auxiliary = folder.resolve("point.tif.aux.xml");
        Files.writeString(
                auxiliary,
                "<PAMDataset><SRS>EPSG:32609</SRS>"
                        + "<GeoTransform> 1.0e+03, 2, 0, 500, 0, -4</GeoTransform></PAMDataset>");
        assertThat(sample("point.tif", Interpolation.NEAREST, 1007, 489)).containsExactly(23);
        assertThat(crs("point.tif")).isEqualTo(Crs.parse("32609"));
        Files.writeString(
                auxiliary, "<PAMDataset><GCPList><GCP Pixel='0' Line='0' X='1' Y='2'/></GCPList></PAMDataset>");
        assertThatThrownBy(() -> crs("point.tif")).hasMessageContaining("control points");
    }

    @Test
    void aCodecThatIsNotReadIsNamed() {
        assertThatThrownBy(() -> crs("lerc.tif")).hasMessageContaining("compressed by LERC");
    }

    /** The position is that of gdaltransform 3.6.2. */
    @Test
    void readsACustomSystemInKilometres() {
        double[] x = {177};
        double[] y = {-42};
        Crs.wgs84().to(crs("kilometres.tif")).apply(x, y);
        assertThat(Math.hypot(x[0] - 164.726841, y[0] + 175.393682)).isLessThan(1e-5);
    }

    @Test
    void readsACustomPolarSystem() {
        assertThat(crs("polar.tif").sameAs(Crs.parse("3031"))).isTrue();
    }

    @Test
    void aPlainTiffNeedsItsWorldFile() throws IOException {
        assertThat(sample("bare.tif", Interpolation.NEAREST, 180.1, 54.9, 179.9, 55.1))
                .containsExactly(11, 0);
        assertThat(crs("bare.tif")).isNull();
        Files.delete(folder.resolve("bare.tfw"));
        assertThatThrownBy(() -> crs("bare.tif"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(".tfw");
    }

    @ParameterizedTest
    @ValueSource(strings = {"predictor.tif", "point.tif", "grid.asc", "etopo1.grd"})
    void aTruncatedFileIsNamed(String name) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        for (int length = 0; length < whole.length - 2; length++) {
            Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> crs(name), "cut to " + length)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"predictor.tif", "point.tif", "grid.asc", "turned.nc"})
    void aChangedByteGivesValuesOrAnInputError(String name) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] = 0x7f;
            Files.write(folder.resolve(name), changed);
            try {
                assertThat(sample(name, Interpolation.BILINEAR, 185, 52)).hasSize(1);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining(name);
            }
        }
    }

    @Test
    void writtenRastersReadBackInEveryKindOfSystem() throws IOException {
        Crs custom = Crs.parse(Crs.parse("32609").wkt().replace("-129.0", "-128.0"));
        for (Crs crs : List.of(Crs.wgs84(), Crs.parse("32609"), Crs.equalArea(-130, 52), custom)) {
            GeoTiffOutput.write(folder.resolve("out.tif"), new RasterGrid(crs, 170, 60, 10, 5, 2, 2), new float[] {
                1.5f, 2, Float.NaN, -4
            });
            assertThat(sample("out.tif", Interpolation.NEAREST, 171, 59, 189, 59, 171, 51, 189, 51))
                    .containsExactly(1.5, 2, NAN, -4);
            assertThat(crs("out.tif")).isEqualTo(crs);
        }
        assertThat(folder.resolve("out.tfw")).hasContent("10\n0\n0\n-5\n175\n57.5\n");
    }

    @Test
    void interpolatesAcrossTheBlocksOfALargeRaster() throws IOException {
        int columns = 2048;
        int seam = PixelSource.BLOCK_SIDE * PixelSource.BLOCK_SIDE / columns;
        float[] values = new float[columns * (seam + 2)];
        for (int i = 0; i < values.length; i++) {
            values[i] = i / columns;
        }
        GeoTiffOutput.write(
                folder.resolve("out.tif"), new RasterGrid(Crs.parse("32609"), 0, 0, 1, 1, columns, seam + 2), values);
        assertThat(sample("out.tif", Interpolation.BILINEAR, 9, -seam - 0.25, 2000, -seam + 0.25, 5, -1))
                .containsExactly(seam - 0.25, seam - 0.75, 0.5);
    }
}
