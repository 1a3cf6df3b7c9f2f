package org.catchgrid.tools.gis.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How the numbers lie in one row of a TIFF's strip or tile.
 *
 * @param format the SampleFormat tag
 * @param predictor 1 for none, 2 for the differences of TIFF 6.0 section 14, and 3 for those of its Technical Note 3
 * @param perPixel how many bands are interleaved in the row
 */
record TiffSamples(int format, int bits, int predictor, int perPixel) {
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;

    /** Writers disagree on the order of the bytes of 24 bits. */
    boolean supported() {
        boolean wholeBytes = bits == 8 || bits == 16 || bits == 32 || bits == 64;
        return (predictor == 1 || (wholeBytes && (predictor == 2 || predictor == 3)))
                && switch (format) {
                    case UNSIGNED -> wholeBytes || (bits > 0 && bits < 32 && bits != 24);
                    case SIGNED -> wholeBytes;
                    case FLOATING -> wholeBytes && bits > 8;
                    default -> false;
                };
    }

    boolean singlePrecision() {
        return format == FLOATING && bits <= Float.SIZE;
    }

    long rowBytes(int pixels) {
        return ((long) pixels * perPixel * bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** Undoes the predictor. The row is overwritten. */
    ByteBuffer restored(ByteBuffer row) {
        int size = bits / Byte.SIZE;
        if (predictor == 2) {
            for (int i = perPixel; i < row.limit() / size; i++) {
                long sum = stored(row, i) + stored(row, i - perPixel);
                switch (size) {
                    case Byte.BYTES -> row.put(i, (byte) sum);
                    case Short.BYTES -> row.putShort(i * size, (short) sum);
                    case Integer.BYTES -> row.putInt(i * size, (int) sum);
                    default -> row.putLong(i * size, sum);
                }
            }
        } else if (predictor == 3) {
            // The highest bytes of all the samples come first, then the next, and the differences are of bytes.
            for (int i = perPixel; i < row.limit(); i++) {
                row.put(i, (byte) (row.get(i) + row.get(i - perPixel)));
            }
            int count = row.limit() / size;
            ByteBuffer joined = ByteBuffer.allocate(row.limit()).order(ByteOrder.BIG_ENDIAN);
            for (int i = 0; i < row.limit(); i++) {
                joined.put(i, row.get(i % size * count + i / size));
            }
            return joined;
        }
        return row;
    }

    /** Returns the sample at an index of a restored row. */
    double value(ByteBuffer row, int index) {
        long stored = stored(row, index);
        if (format == FLOATING) {
            return bits == Double.SIZE
                    ? Double.longBitsToDouble(stored)
                    : bits == Float.SIZE ? Float.intBitsToFloat((int) stored) : half((int) stored);
        }
        if (format == SIGNED || stored >= 0) {
            return (double) stored;
        }
        return stored + Math.scalb(1.0, bits);
    }

    /** Whole bytes come back with their sign. Other widths are packed from the highest bit down. */
    private long stored(ByteBuffer row, int index) {
        return switch (bits) {
            case Byte.SIZE -> row.get(index);
            case Short.SIZE -> row.getShort(index * Short.BYTES);
            case Integer.SIZE -> row.getInt(index * Integer.BYTES);
            case Long.SIZE -> row.getLong(index * Long.BYTES);
            default -> {
                long value = 0;
                for (long bit = (long) index * bits; bit < (index + 1L) * bits; bit++) {
                    value = (value << 1) | ((row.get((int) (bit >> 3)) >> (7 - (bit & 7))) & 1);
                }
                yield value;
            }
        };
    }

    /** IEEE 754's binary16 has a sign, 5 bits of exponent and 10 of fraction. No infinity is a measurement. */
    private static double half(int stored) {
        int exponent = (stored >> 10) & 31;
        double fraction = (stored & 1023) + (exponent == 0 ? 0 : 1024);
        double size = exponent == 31 ? Double.NaN : Math.scalb(fraction, Math.max(1, exponent) - 25);
        return stored < 0 ? -size : size;
    }
}
