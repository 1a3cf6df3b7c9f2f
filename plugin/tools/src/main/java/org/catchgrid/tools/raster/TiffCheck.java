package org.catchgrid.tools.raster;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import javax.imageio.stream.ImageInputStream;
import org.catchgrid.tools.file.InputFiles;
import org.catchgrid.tools.input.InputException;

/**
 * Checks the first directory of a TIFF against the size of the file. The decoder takes memory for whatever counts it
 * finds, and passes over tags that lie beyond the end.
 */
final class TiffCheck {
    private static final int CLASSIC = 42;
    private static final int BIG = 43;

    /** The bytes in one value of each field type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private TiffCheck() {}

    /** Checks a file, and leaves the stream at its start. */
    static void directory(ImageInputStream in, String source) throws IOException {
        try {
            int mark = in.readUnsignedShort();
            in.setByteOrder(mark == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int version = in.readUnsignedShort();
            if ((mark != 0x4949 && mark != 0x4d4d) || (version != CLASSIC && version != BIG)) {
                throw new InputException(source + " is not a TIFF, whatever its name says. Export it as a GeoTIFF.");
            }
            boolean big = version == BIG;
            in.seek(big ? 8 : 4);
            in.seek(atMost(word(in, big), in.length()));
            long entries = atMost(big ? in.readLong() : in.readUnsignedShort(), in.length());
            for (long i = 0; i < entries; i++) {
                in.skipBytes(2);
                int type = in.readUnsignedShort();
                long bytes = atMost(word(in, big), in.length()) * (type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0);
                long offset = word(in, big);
                if (bytes > (big ? 8 : 4)) {
                    atMost(offset, in.length() - bytes);
                }
            }
            in.seek(0);
        } catch (EOFException e) {
            throw InputFiles.damaged(source, "it is cut short");
        }
    }

    private static long word(ImageInputStream in, boolean big) throws IOException {
        return big ? in.readLong() : in.readUnsignedInt();
    }

    private static long atMost(long value, long limit) throws EOFException {
        if (value < 0 || value > limit) {
            throw new EOFException();
        }
        return value;
    }
}
