package org.catchgrid.tools.gis.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;

/**
 * A TIFF, read by the decoder that GeoTools itself uses. Its coverage reader is passed over because that starts the
 * EPSG database and JAI for every file.
 */
final class TiffSource implements PixelSource {
    /** A strip or tile is decoded whole, so a larger one would exhaust an ordinary heap. */
    private static final long MOST_BLOCK_BYTES = 1L << 30;

    private final ImageInputStream in;
    private final ImageReader reader;
    private final GeoTiffTags geoTags;
    private final AffineTransform placement;
    private final int columns;
    private final int rows;
    private final boolean tiled;
    private final int bands;
    private final int bits;
    private final int format;

    /** Takes over an open file. */
    TiffSource(ImageInputStream in, Path file) throws IOException {
        String source = InputFiles.name(file);
        this.in = in;
        TiffCheck.whole(in, source);
        reader = new TIFFImageReaderSpi().createReaderInstance(null);
        reader.setInput(in);
        columns = reader.getWidth(0);
        rows = reader.getHeight(0);
        tiled = reader.isImageTiled(0);
        TIFFImageMetadata tags = (TIFFImageMetadata) reader.getImageMetadata(0);

        bands = first(tags, BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL);
        bits = first(tags, BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE);
        format = first(tags, BaselineTIFFTagSet.TAG_SAMPLE_FORMAT);
        checkValues(tags, source);
        checkBlocks(tags, source);
        geoTags = new GeoTiffTags(tags, source);
        Optional<AffineTransform> tagged = geoTags.placement();
        placement = (tagged.isPresent() ? tagged : WorldFile.read(file))
                .orElseThrow(() -> new InputException(source + " does not say where on Earth it lies. Export it as a"
                        + " GeoTIFF, or put its .tfw file beside it."));
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int bands() {
        return bands;
    }

    /** All bands are decoded together. */
    @Override
    public Dimension block() {
        int width = tiled ? Math.max(1, (int) (BLOCK_SIDE / Math.sqrt(bands))) : columns;
        return new Dimension(width, Math.max(1, BLOCK_SIDE * BLOCK_SIDE / width / bands));
    }

    @Override
    public AffineTransform placement() {
        return placement;
    }

    @Override
    public @Nullable Crs crs() {
        return geoTags.crs();
    }

    @Override
    public BandCoding coding(int band) {
        return geoTags.coding(band);
    }

    @Override
    public boolean singlePrecision() {
        return format == BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT && bits == Float.SIZE;
    }

    @Override
    public double[] read(int band, Rectangle window) throws IOException {
        ImageReadParam region = reader.getDefaultReadParam();
        region.setSourceRegion(window);
        Raster raster = reader.read(0, region).getRaster();
        double[] values =
                raster.getSamples(0, 0, window.width, window.height, band, new double[window.width * window.height]);
        // Java's rasters have no signed bytes and no unsigned ints.
        if (bits == Byte.SIZE && format == BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER) {
            Arrays.setAll(values, i -> (byte) (int) values[i]);
        } else if (bits == Integer.SIZE && format == BaselineTIFFTagSet.SAMPLE_FORMAT_UNSIGNED_INTEGER) {
            Arrays.setAll(values, i -> (double) Integer.toUnsignedLong((int) values[i]));
        }
        return values;
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        in.close();
    }

    private void checkBlocks(TIFFImageMetadata tags, String source) throws IOException {
        double pixels = (double) reader.getTileWidth(0)
                * (tiled ? reader.getTileHeight(0) : Math.min(rows, reader.getTileHeight(0)));
        double bytes = pixels * bits / Byte.SIZE * bands;
        boolean compressed = first(tags, BaselineTIFFTagSet.TAG_COMPRESSION) != BaselineTIFFTagSet.COMPRESSION_NONE;
        if (bytes <= 0 || bytes > (compressed ? MOST_BLOCK_BYTES : Math.max(MOST_BLOCK_BYTES, in.length()))) {
            throw new InputException(source + " is damaged, or is stored in blocks too large to read."
                    + " Export it again as a tiled GeoTIFF.");
        }
        if (compressed) {
            Limits.checkMemory((long) bytes, "Each block of " + source);
        }
    }

    /** Returns the first value of a tag whose default is 1. */
    private static int first(TIFFImageMetadata tags, int tag) {
        TIFFField field = tags.getTIFFField(tag);
        return field == null ? 1 : field.getAsInt(0);
    }

    /** Refuses what the decoder would rescale or invert as if it were a picture. */
    private void checkValues(TIFFImageMetadata tags, String source) {
        boolean supported = switch (format) {
            case BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT -> bits == 32 || bits == 64;
            case BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER, BaselineTIFFTagSet.SAMPLE_FORMAT_UNSIGNED_INTEGER ->
                bits == 8 || bits == 16 || bits == 32;
            default -> false;
        };
        int photometric = first(tags, BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION);
        if (!supported
                || photometric < 1
                || photometric > BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_PALETTE_COLOR) {
            throw new InputException(source + " stores its values in a form that cannot be read. Export it as a"
                    + " single-band Float32 GeoTIFF.");
        }
    }
}
