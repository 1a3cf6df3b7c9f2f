package org.catchgrid.tools.gis.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import javax.imageio.stream.ImageInputStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;

/**
 * Checks the first directory of a TIFF against the size of the file. The decoder takes memory for whatever counts it
 * finds, and quietly shortens strips that run past the end.
 */
final class TiffCheck {
    private static final int LITTLE_ENDIAN_MARK = 0x4949;
    private static final int BIG_ENDIAN_MARK = 0x4d4d;
    private static final int CLASSIC = 42;
    private static final int BIG = 43;

    /** The bytes in one value of each field type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private final ImageInputStream in;
    private final long size;
    private final int wordBytes;
    private long[] offsets = {};
    private long[] lengths = {};

    private TiffCheck(ImageInputStream in, int wordBytes) throws IOException {
        this.in = in;
        this.size = in.length();
        this.wordBytes = wordBytes;
    }

    /** Checks that every tag, strip and tile lies within the file, and leaves the stream at its start. */
    static void whole(ImageInputStream in, String source) throws IOException {
        try {
            int mark = in.readUnsignedShort();
            in.setByteOrder(mark == LITTLE_ENDIAN_MARK ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int version = in.readUnsignedShort();
            if ((mark != LITTLE_ENDIAN_MARK && mark != BIG_ENDIAN_MARK) || (version != CLASSIC && version != BIG)) {
                throw new InputException(source + " is not a TIFF, whatever its name says. Export it as a GeoTIFF.");
            }
            new TiffCheck(in, version == BIG ? Long.BYTES : Integer.BYTES).directory();
            in.seek(0);
        } catch (EOFException e) {
            throw InputFiles.damaged(source, "parts of it are missing");
        }
    }

    private void directory() throws IOException {
        in.seek(wordBytes);
        in.seek(atMost(unsigned(wordBytes), size));
        long entries = atMost(unsigned(wordBytes == Long.BYTES ? Long.BYTES : Short.BYTES), size);
        for (long i = 0; i < entries; i++) {
            entry();
        }
        if (offsets.length == 0 || offsets.length != lengths.length) {
            throw new EOFException();
        }
        for (int i = 0; i < offsets.length; i++) {
            atMost(offsets[i], size - atMost(lengths[i], size));
        }
    }

    private void entry() throws IOException {
        int tag = in.readUnsignedShort();
        int type = in.readUnsignedShort();
        int valueBytes = type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0;
        long count = atMost(unsigned(wordBytes), size);
        long next = in.getStreamPosition() + wordBytes;
        if (count * valueBytes > wordBytes) {
            in.seek(atMost(unsigned(wordBytes), size - count * valueBytes));
        }
        if (tag == BaselineTIFFTagSet.TAG_STRIP_OFFSETS || tag == BaselineTIFFTagSet.TAG_TILE_OFFSETS) {
            offsets = values(count, valueBytes);
        } else if (tag == BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS || tag == BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS) {
            lengths = values(count, valueBytes);
        }
        in.seek(next);
    }

    private long[] values(long count, int valueBytes) throws IOException {
        long[] values = new long[valueBytes < Short.BYTES ? 0 : Math.toIntExact(count)];
        for (int i = 0; i < values.length; i++) {
            values[i] = unsigned(valueBytes);
        }
        return values;
    }

    private long unsigned(int bytes) throws IOException {
        return switch (bytes) {
            case Short.BYTES -> in.readUnsignedShort();
            case Integer.BYTES -> in.readUnsignedInt();
            default -> in.readLong();
        };
    }

    private static long atMost(long value, long limit) throws EOFException {
        if (value < 0 || value > limit) {
            throw new EOFException();
        }
        return value;
    }
}
