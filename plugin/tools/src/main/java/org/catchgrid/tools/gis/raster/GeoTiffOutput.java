package org.catchgrid.tools.gis.raster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;

/** Writes GeoTIFFs in the form that OpenJUMP can show and reopen: classic TIFF, Float32, Deflate with no predictor. */
public final class GeoTiffOutput {
    /** The value that stands for NaN in the file. */
    public static final int NO_DATA = -9999;

    /** A strip holds about this many pixels. Longer strips hardly compress better. */
    private static final int STRIP_PIXELS = 1 << 16;

    private GeoTiffOutput() {}

    /**
     * Writes a raster and its .tfw in place of any that exist, and removes any .aux.xml, whose statistics would be
     * stale.
     *
     * @param values row by row from the north-west; not changed. NaN and infinities are written as {@link #NO_DATA}
     */
    public static void write(Path tif, RasterGrid grid, float[] values) throws IOException {
        if (values.length != (long) grid.columns() * grid.rows()) {
            throw new IllegalArgumentException(
                    values.length + " values for " + grid.columns() + " by " + grid.rows() + " pixels");
        }
        int stripRows = Math.min(grid.rows(), Math.max(1, STRIP_PIXELS / grid.columns()));
        List<byte[]> strips = strips(values, stripRows * grid.columns());
        try (OutputStream out = Files.newOutputStream(tif)) {
            out.write(tags(grid, stripRows).before(strips));
            for (byte[] strip : strips) {
                out.write(strip);
            }
        }
        place(tif, grid);
    }

    /** Writes a raster that is the same as one already written, as {@link #write} would. */
    public static void copy(Path written, Path tif, RasterGrid grid) throws IOException {
        Files.copy(written, tif, StandardCopyOption.REPLACE_EXISTING);
        place(tif, grid);
    }

    private static void place(Path tif, RasterGrid grid) throws IOException {
        WorldFile.write(tif, grid);
        Files.deleteIfExists(GdalMetadata.sidecar(tif));
    }

    private static List<byte[]> strips(float[] values, int pixelsEach) {
        List<byte[]> strips = new ArrayList<>();
        float[] pixels = new float[pixelsEach];
        ByteBuffer raw = ByteBuffer.allocate(Float.BYTES * pixelsEach).order(TiffHeader.ORDER);
        // Deflate adds far less than this to what it cannot compress.
        byte[] packed = new byte[raw.capacity() + raw.capacity() / 4 + 64];
        // Higher levels take several times as long, and floats hardly shrink more for it.
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            for (int first = 0; first < values.length; first += pixelsEach) {
                int count = Math.min(pixelsEach, values.length - first);
                withNoData(values, first, pixels, count);
                raw.asFloatBuffer().put(pixels, 0, count);
                deflater.reset();
                deflater.setInput(raw.array(), 0, Float.BYTES * count);
                deflater.finish();
                int length = 0;
                while (!deflater.finished()) {
                    length += deflater.deflate(packed, length, packed.length - length);
                }
                strips.add(Arrays.copyOf(packed, length));
            }
        } finally {
            deflater.end();
        }
        return strips;
    }

    private static void withNoData(float[] values, int first, float[] pixels, int count) {
        for (int i = 0; i < count; i++) {
            float value = values[first + i];
            pixels[i] = Float.isFinite(value) ? value : NO_DATA;
        }
    }

    private static TiffHeader tags(RasterGrid grid, int stripRows) {
        GeoKeys keys = new GeoKeys(grid.crs());
        return new TiffHeader()
                .longs(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, grid.columns())
                .longs(BaselineTIFFTagSet.TAG_IMAGE_LENGTH, grid.rows())
                .shorts(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, Float.SIZE)
                .shorts(BaselineTIFFTagSet.TAG_COMPRESSION, BaselineTIFFTagSet.COMPRESSION_ZLIB)
                .shorts(
                        BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION,
                        BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO)
                .shorts(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1)
                .longs(BaselineTIFFTagSet.TAG_ROWS_PER_STRIP, stripRows)
                .fraction(BaselineTIFFTagSet.TAG_X_RESOLUTION, 1, 1)
                .fraction(BaselineTIFFTagSet.TAG_Y_RESOLUTION, 1, 1)
                .shorts(BaselineTIFFTagSet.TAG_RESOLUTION_UNIT, BaselineTIFFTagSet.RESOLUTION_UNIT_NONE)
                .shorts(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT)
                .doubles(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE, grid.pixelWidth(), grid.pixelHeight(), 0)
                .doubles(GeoTIFFTagSet.TAG_MODEL_TIE_POINT, 0, 0, 0, grid.west(), grid.north(), 0)
                .shorts(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY, keys.directory())
                .doubles(GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS, keys.doubles())
                .text(GeoTIFFTagSet.TAG_GEO_ASCII_PARAMS, keys.text())
                .text(GeoTiffTags.GDAL_NO_DATA, Integer.toString(NO_DATA));
    }
}
