package org.catchgrid.tools.gis.raster;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;

/**
 * The tags of one image in a TIFF or BigTIFF. Whatever lies beyond the end of the file is thrown as an
 * {@link EOFException}, before any memory is taken for it.
 */
final class TiffDirectory {
    private static final int LITTLE_ENDIAN_MARK = 0x4949;
    private static final int BIG_ENDIAN_MARK = 0x4d4d;
    private static final int CLASSIC = 42;
    private static final int BIG = 43;
    private static final int FLOAT = 11;
    private static final int DOUBLE = 12;

    /** The bytes in one value of each field type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    /** Far more than an image, its overviews and their masks take. It ends a chain that runs in a circle. */
    private static final int MOST_IMAGES = 64;

    private record Field(int type, long count, long position) {}

    private final FileChannel channel;
    private final ByteOrder order;
    private final Map<Integer, Field> fields = new HashMap<>();
    private final long next;

    private TiffDirectory(FileChannel channel, ByteOrder order, int wordBytes, long start) throws IOException {
        this.channel = channel;
        this.order = order;
        int countBytes = wordBytes == Long.BYTES ? Long.BYTES : Short.BYTES;
        int entryBytes = 4 + 2 * wordBytes;
        long count = unsigned(bytes(start, countBytes), countBytes);
        ByteBuffer entries = bytes(start + countBytes, Math.multiplyExact(count, entryBytes) + wordBytes);
        for (long i = 0; i < count; i++) {
            int tag = (int) unsigned(entries, Short.BYTES);
            int type = (int) unsigned(entries, Short.BYTES);
            long values = unsigned(entries, wordBytes);
            long inline = start + countBytes + entries.position();
            long offset = unsigned(entries, wordBytes);
            long size = Math.multiplyExact(values, type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0);
            if (size != 0) {
                Field field = new Field(type, values, size > wordBytes ? offset : inline);
                requireWithin(field.position(), size);
                fields.put(tag, field);
            }
        }
        next = unsigned(entries, wordBytes);
    }

    /** Reads the directories of a file. The first is the main image's. */
    static List<TiffDirectory> all(FileChannel channel, String source) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(2 * Long.BYTES);
        channel.read(header, 0);
        int mark = header.getShort(0);
        ByteOrder order = mark == LITTLE_ENDIAN_MARK ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int version = header.order(order).getShort(2);
        if ((mark != LITTLE_ENDIAN_MARK && mark != BIG_ENDIAN_MARK) || (version != CLASSIC && version != BIG)) {
            throw new InputException(source + " is not a TIFF, whatever its name says. Export it as a GeoTIFF.");
        }
        int wordBytes = version == BIG ? Long.BYTES : Integer.BYTES;
        List<TiffDirectory> directories = new ArrayList<>();
        long start = unsigned(header.position(wordBytes), wordBytes);
        do {
            TiffDirectory directory = new TiffDirectory(channel, order, wordBytes, start);
            directories.add(directory);
            start = directory.next;
        } while (start != 0 && directories.size() < MOST_IMAGES);
        return directories;
    }

    boolean has(int tag) {
        return fields.containsKey(tag);
    }

    /** Returns a tag's values, or none if it is absent. Offsets are exact, since a double holds 53 bits. */
    double[] numbers(int tag) throws IOException {
        Field field = fields.get(tag);
        if (field == null) {
            return new double[0];
        }
        ByteBuffer bytes = content(tag);
        double[] numbers = new double[(int) field.count()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = switch (field.type()) {
                case FLOAT -> bytes.getFloat();
                case DOUBLE -> bytes.getDouble();
                default -> (double) unsigned(bytes, TYPE_BYTES[field.type()]);
            };
        }
        return numbers;
    }

    int first(int tag, int otherwise) throws IOException {
        return has(tag) ? (int) numbers(tag)[0] : otherwise;
    }

    /** Returns a tag's text, byte for byte, so that offsets into it hold. It is empty if the tag is absent. */
    String text(int tag) throws IOException {
        return new String(content(tag).array(), StandardCharsets.ISO_8859_1);
    }

    ByteBuffer content(int tag) throws IOException {
        Field field = fields.get(tag);
        return field == null ? bytes(0, 0) : bytes(field.position(), field.count() * TYPE_BYTES[field.type()]);
    }

    /** Reads part of the file, in its byte order. */
    ByteBuffer bytes(long position, long length) throws IOException {
        requireWithin(position, length);
        Limits.checkMemory(length, "A part of the TIFF");
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length)).order(order);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }

    ByteOrder order() {
        return order;
    }

    void requireWithin(long position, long length) throws IOException {
        if (position < 0 || length < 0 || position > channel.size() - length) {
            throw new EOFException();
        }
    }

    private static long unsigned(ByteBuffer bytes, int size) {
        return switch (size) {
            case Byte.BYTES -> Byte.toUnsignedLong(bytes.get());
            case Short.BYTES -> Short.toUnsignedLong(bytes.getShort());
            case Integer.BYTES -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
        };
    }
}
