package org.catchgrid.tools.gis.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFTag;

/** All that comes before the pixels in a classic TIFF of one image in strips (TIFF 6.0, section 2). */
final class TiffHeader {
    static final ByteOrder ORDER = ByteOrder.BIG_ENDIAN;

    /** "MM" for that order, and the number 42. */
    private static final int SIGNATURE = 0x4d4d002a;

    private static final int DIRECTORY_POSITION = 8;
    private static final int ENTRY_BYTES = 12;

    private final Map<Integer, Field> fields = new TreeMap<>();

    private record Field(int type, int count, byte[] values) {
        /** Values that do not fit in the entry follow the directory, each at an even position. */
        int bytesApart() {
            return values.length > Integer.BYTES ? values.length + values.length % 2 : 0;
        }
    }

    /** Adds a field, unless it has no values, and returns the room for them. */
    private ByteBuffer add(int tag, int type, int count, int bytesEach) {
        ByteBuffer values = ByteBuffer.allocate(count * bytesEach).order(ORDER);
        if (count > 0) {
            fields.put(tag, new Field(type, count, values.array()));
        }
        return values;
    }

    TiffHeader shorts(int tag, int... values) {
        ByteBuffer room = add(tag, TIFFTag.TIFF_SHORT, values.length, Short.BYTES);
        Arrays.stream(values).forEach(value -> room.putShort((short) value));
        return this;
    }

    TiffHeader longs(int tag, int... values) {
        add(tag, TIFFTag.TIFF_LONG, values.length, Integer.BYTES).asIntBuffer().put(values);
        return this;
    }

    TiffHeader fraction(int tag, int numerator, int denominator) {
        add(tag, TIFFTag.TIFF_RATIONAL, 1, 2 * Integer.BYTES).putInt(numerator).putInt(denominator);
        return this;
    }

    TiffHeader doubles(int tag, double... values) {
        add(tag, TIFFTag.TIFF_DOUBLE, values.length, Double.BYTES)
                .asDoubleBuffer()
                .put(values);
        return this;
    }

    /** Adds ASCII text, which ends with a zero. */
    TiffHeader text(int tag, String text) {
        add(tag, TIFFTag.TIFF_ASCII, text.isEmpty() ? 0 : text.length() + 1, 1)
                .put(text.getBytes(StandardCharsets.US_ASCII));
        return this;
    }

    /** Returns the start of a file in which the strips follow at once. */
    byte[] before(List<byte[]> strips) {
        int[] lengths = strips.stream().mapToInt(strip -> strip.length).toArray();
        int[] offsets = new int[lengths.length];
        longs(BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS, lengths).longs(BaselineTIFFTagSet.TAG_STRIP_OFFSETS, offsets);
        int apart = DIRECTORY_POSITION + Short.BYTES + ENTRY_BYTES * fields.size() + Integer.BYTES;
        int size = apart + fields.values().stream().mapToInt(Field::bytesApart).sum();
        Arrays.setAll(offsets, i -> i == 0 ? size : Math.addExact(offsets[i - 1], lengths[i - 1]));
        longs(BaselineTIFFTagSet.TAG_STRIP_OFFSETS, offsets);
        ByteBuffer out = ByteBuffer.allocate(size).order(ORDER);
        out.putInt(SIGNATURE).putInt(DIRECTORY_POSITION).putShort((short) fields.size());
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            out.putShort(entry.getKey().shortValue())
                    .putShort((short) field.type())
                    .putInt(field.count());
            if (field.bytesApart() == 0) {
                out.put(Arrays.copyOf(field.values(), Integer.BYTES));
            } else {
                out.putInt(apart).put(apart, field.values());
                apart += field.bytesApart();
            }
        }
        return out.array();
    }
}
