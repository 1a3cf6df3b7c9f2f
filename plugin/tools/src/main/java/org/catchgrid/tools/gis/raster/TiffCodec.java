package org.catchgrid.tools.gis.raster;

import io.airlift.compress.zstd.ZstdInputStream;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFLZWDecompressor;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFPackBitsDecompressor;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.catchgrid.tools.base.input.InputException;

/** The compressions of a TIFF's strips and tiles. Libraries undo them, and {@link TiffSamples} undoes the predictor. */
enum TiffCodec {
    NONE,
    LZW,
    JPEG,
    DEFLATE,
    PACKBITS,
    ZSTD;

    private static final Map<Integer, String> UNREAD = Map.of(
            2, "CCITT", 3, "CCITT", 4, "CCITT", 34_887, "LERC", 34_925, "LZMA", 50_001, "WebP", 50_002, "JPEG XL");

    /** Finds the codec by the value of the Compression tag. */
    static TiffCodec of(int code, String source) {
        return switch (code) {
            case 1 -> NONE;
            case 5 -> LZW;
            case 7 -> JPEG;
            case 8, 32_946 -> DEFLATE;
            case 32_773 -> PACKBITS;
            case 50_000 -> ZSTD;
            default ->
                throw new InputException(source + " is compressed by " + UNREAD.getOrDefault(code, "method " + code)
                        + ", which cannot be read. Export it again with Deflate or LZW.");
        };
    }

    /** The Predictor tag means nothing beside the other codecs. */
    boolean takesPredictor() {
        return this == LZW || this == DEFLATE || this == ZSTD;
    }

    /**
     * Returns the first bytes of a block.
     *
     * @param tables the JPEGTables tag, or nothing
     * @throws EOFException if the block holds fewer
     */
    byte[] decode(byte[] packed, int size, byte[] tables) throws IOException {
        byte[] plain = new byte[size];
        InputStream in = new ByteArrayInputStream(packed);
        int found = switch (this) {
            case NONE -> fill(in, plain);
            case DEFLATE -> fill(new InflaterInputStream(in), plain);
            case ZSTD -> fill(new ZstdInputStream(in), plain);
            case LZW -> lzw(packed, plain);
            case PACKBITS -> new TIFFPackBitsDecompressor().decode(packed, 0, plain, 0);
            case JPEG -> jpeg(packed, tables, plain);
        };
        if (found < size) {
            throw new EOFException();
        }
        return plain;
    }

    private static int fill(InputStream stream, byte[] plain) throws IOException {
        try (InputStream in = stream) {
            return in.readNBytes(plain, 0, plain.length);
        }
    }

    /** The decoder asks about the samples even when it has no predictor to undo. */
    private static int lzw(byte[] packed, byte[] plain) throws IOException {
        TIFFLZWDecompressor decoder = new TIFFLZWDecompressor(1);
        try (ImageInputStream in = new MemoryCacheImageInputStream(InputStream.nullInputStream())) {
            decoder.setStream(in);
            decoder.setSamplesPerPixel(1);
            decoder.setBitsPerSample(new int[] {Byte.SIZE});
            decoder.setSampleFormat(new int[] {1});
            return decoder.decode(packed, 0, plain, 0, plain.length);
        }
    }

    /** The shared tables and the block are each a JPEG stream, between markers of two bytes. */
    private static int jpeg(byte[] packed, byte[] tables, byte[] plain) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        int marker = tables.length == 0 ? 0 : 2;
        whole.write(tables, 0, tables.length - marker);
        whole.write(packed, marker, packed.length - marker);
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(whole.toByteArray()))) {
            reader.setInput(in);
            Raster raster = reader.readRaster(0, null);
            int[] samples = raster.getPixels(0, 0, raster.getWidth(), raster.getHeight(), (int[]) null);
            for (int i = 0; i < Math.min(samples.length, plain.length); i++) {
                plain[i] = (byte) samples[i];
            }
            return samples.length;
        } finally {
            reader.dispose();
        }
    }
}
