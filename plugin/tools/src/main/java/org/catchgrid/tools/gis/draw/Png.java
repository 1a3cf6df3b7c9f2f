package org.catchgrid.tools.gis.draw;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Encodes pixels as PNG (ISO 15948). ImageIO would first start every image plug-in on the class path. */
final class Png {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte TRUE_COLOUR = 2;
    private static final byte TRUE_COLOUR_WITH_ALPHA = 6;

    private static final byte METRE = 1;

    private Png() {}

    /** Returns the bytes of a PNG file, given pixels by rows from the top. */
    static byte[] encode(int[] argb, int columns, boolean alpha, double dotsAnInch) throws IOException {
        int rows = argb.length / columns;
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(file);
        out.writeLong(SIGNATURE);
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(columns)
                        .putInt(rows)
                        .put((byte) 8)
                        .put(alpha ? TRUE_COLOUR_WITH_ALPHA : TRUE_COLOUR)
                        .array());
        int dotsAMetre = (int) Math.round(dotsAnInch / 0.0254);
        chunk(
                out,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(dotsAMetre)
                        .putInt(dotsAMetre)
                        .put(METRE)
                        .array());
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream packed = new DeflaterOutputStream(data, deflater, 1 << 16)) {
            // Each row starts with a zero, which says that it is not filtered.
            byte[] row = new byte[1 + columns * (alpha ? 4 : 3)];
            for (int r = 0; r < rows; r++) {
                unpack(argb, r * columns, alpha, row);
                packed.write(row);
            }
        } finally {
            deflater.end();
        }
        chunk(out, "IDAT", data.toByteArray());
        chunk(out, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static void unpack(int[] argb, int first, boolean alpha, byte[] row) {
        int at = 1;
        for (int i = first; at < row.length; i++) {
            row[at++] = (byte) (argb[i] >> 16);
            row[at++] = (byte) (argb[i] >> 8);
            row[at++] = (byte) argb[i];
            if (alpha) {
                row[at++] = (byte) (argb[i] >> 24);
            }
        }
    }

    private static void chunk(DataOutputStream out, String name, byte[] data) throws IOException {
        byte[] type = name.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(type);
        check.update(data);
        out.writeInt(data.length);
        out.write(type);
        out.write(data);
        out.writeInt((int) check.getValue());
    }
}
