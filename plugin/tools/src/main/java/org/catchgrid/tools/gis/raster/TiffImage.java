package org.catchgrid.tools.gis.raster;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;

/**
 * The stored numbers of one image in a TIFF. The image readers of Java and GeoTools treat them as colours, and garble
 * some combinations of type, codec and predictor, so only their codecs are used.
 */
final class TiffImage {
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int SAMPLES_PER_PIXEL = 277;

    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC = 262;
    private static final int FILL_ORDER = 266;
    private static final int STRIP_OFFSETS = 273;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_LENGTHS = 279;
    private static final int PLANAR = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_LENGTHS = 325;
    private static final int SAMPLE_FORMAT = 339;
    private static final int JPEG_TABLES = 347;

    /** The last interpretation whose samples are plain values. Those after it are colours, and may be subsampled. */
    private static final int TRANSPARENCY_MASK = 4;

    /** A compressed strip or tile is decoded whole, so a larger one would exhaust an ordinary heap. */
    private static final long MOST_BLOCK_BYTES = 1L << 30;

    private final TiffDirectory tags;
    private final Rectangle bounds;
    private final Dimension block;
    private final int bands;
    private final TiffCodec codec;
    private final TiffSamples samples;
    private final double[] offsets;
    private final double[] lengths;

    TiffImage(TiffDirectory tags, String source) throws IOException {
        this.tags = tags;
        bounds = new Rectangle(tags.first(WIDTH, 0), tags.first(HEIGHT, 0));
        block = new Dimension(
                tags.first(TILE_WIDTH, bounds.width),
                tags.first(TILE_HEIGHT, Math.min(bounds.height, tags.first(ROWS_PER_STRIP, bounds.height))));
        bands = tags.first(SAMPLES_PER_PIXEL, 1);
        codec = TiffCodec.of(tags.first(COMPRESSION, 1), source);
        samples = new TiffSamples(
                tags.first(SAMPLE_FORMAT, 1),
                tags.first(BITS, 1),
                codec.takesPredictor() ? tags.first(PREDICTOR, 1) : 1,
                tags.first(PLANAR, 1) == 1 ? bands : 1);
        if (!samples.supported()
                || Arrays.stream(tags.numbers(BITS)).anyMatch(bits -> bits != samples.bits())
                || (codec == TiffCodec.JPEG && samples.bits() != Byte.SIZE)
                || tags.first(PHOTOMETRIC, 1) > TRANSPARENCY_MASK
                || tags.first(FILL_ORDER, 1) != 1) {
            throw new InputException(source + " stores its values in a form that cannot be read. Export it as a"
                    + " single-band Float32 GeoTIFF.");
        }
        offsets = tags.numbers(tags.has(TILE_OFFSETS) ? TILE_OFFSETS : STRIP_OFFSETS);
        lengths = tags.numbers(tags.has(TILE_OFFSETS) ? TILE_LENGTHS : STRIP_LENGTHS);
        checkBlocks(source);
    }

    Dimension size() {
        return bounds.getSize();
    }

    int bands() {
        return bands;
    }

    boolean tiled() {
        return tags.has(TILE_WIDTH);
    }

    boolean singlePrecision() {
        return samples.singlePrecision();
    }

    /**
     * Reads a window of a band, row by row.
     *
     * @param unwritten the value of the blocks that a sparse file leaves out
     */
    double[] read(int band, Rectangle window, double unwritten) throws IOException {
        double[] values = new double[window.width * window.height];
        Arrays.fill(values, unwritten);
        int plane = band / samples.perPixel();
        for (int down = window.y / block.height; down <= (window.y + window.height - 1) / block.height; down++) {
            for (int across = window.x / block.width; across <= (window.x + window.width - 1) / block.width; across++) {
                int index = (plane * blocksDown() + down) * blocksAcross() + across;
                if (lengths[index] > 0) {
                    Rectangle place =
                            new Rectangle(across * block.width, down * block.height, block.width, block.height);
                    copy(index, place.intersection(bounds), band % samples.perPixel(), window, values);
                }
            }
        }
        return values;
    }

    private void copy(int index, Rectangle place, int sample, Rectangle window, double[] values) throws IOException {
        Rectangle part = place.intersection(window);
        int rowBytes = (int) samples.rowBytes(block.width);
        ByteBuffer decoded = ByteBuffer.allocate(0);
        if (codec != TiffCodec.NONE) {
            byte[] packed =
                    tags.bytes((long) offsets[index], (long) lengths[index]).array();
            decoded = ByteBuffer.wrap(codec.decode(
                    packed, rowBytes * place.height, tags.content(JPEG_TABLES).array()));
        } else if (lengths[index] < (double) rowBytes * place.height) {
            throw new EOFException();
        }
        for (int y = part.y; y < part.y + part.height; y++) {
            long start = (long) (y - place.y) * rowBytes;
            ByteBuffer row = codec == TiffCodec.NONE
                    ? tags.bytes((long) offsets[index] + start, rowBytes)
                    : samples.restored(decoded.slice((int) start, rowBytes).order(tags.order()));
            for (int x = part.x; x < part.x + part.width; x++) {
                values[(y - window.y) * window.width + x - window.x] =
                        samples.value(row, (x - place.x) * samples.perPixel() + sample);
            }
        }
    }

    private void checkBlocks(String source) throws IOException {
        double bytes = (double) samples.rowBytes(block.width) * (codec == TiffCodec.NONE ? 1 : block.height);
        if (bounds.isEmpty() || bands < 1 || block.height < 1 || bytes <= 0 || bytes > MOST_BLOCK_BYTES) {
            throw new InputException(source + " is damaged, or is stored in blocks too large to read."
                    + " Export it again as a tiled GeoTIFF.");
        }
        Limits.checkMemory((long) bytes, "Each block of " + source);
        int planes = bands / samples.perPixel();
        if (offsets.length < (double) blocksAcross() * blocksDown() * planes || lengths.length != offsets.length) {
            throw new EOFException();
        }
        double end = 0;
        for (int i = 0; i < offsets.length; i++) {
            end = Math.max(end, offsets[i] + lengths[i]);
        }
        tags.requireWithin(0, (long) end);
    }

    private int blocksAcross() {
        return (bounds.width - 1) / block.width + 1;
    }

    private int blocksDown() {
        return (bounds.height - 1) / block.height + 1;
    }
}
