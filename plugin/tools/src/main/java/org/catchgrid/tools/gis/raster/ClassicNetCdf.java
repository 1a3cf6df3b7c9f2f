package org.catchgrid.tools.gis.raster;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Limits;

/** NetCDF-3, in its classic, 64-bit offset and 64-bit data forms. All numbers in it are big-endian. */
final class ClassicNetCdf implements NetCdf {
    private static final int CHARACTER = 2;
    private static final int FLOAT = 5;
    private static final int DOUBLE = 6;
    private static final int LONG = 10;

    /** The bytes in one value of each type, by its code. Those from 7 on are unsigned, but for {@link #LONG}. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};

    private record Dimension(String name, int length) {}

    private record Entry(
            String name, List<Dimension> dimensions, Map<String, Attribute> attributes, int type, long start) {
        /** The unlimited dimension is stated with length 0, and comes first. */
        boolean inRecords() {
            return !dimensions.isEmpty() && dimensions.get(0).length() == 0;
        }

        /** Returns the size of all the values, or of one record's. */
        long bytes() {
            return dimensions.stream()
                    .mapToLong(dimension -> Math.max(1, dimension.length()))
                    .reduce(TYPE_BYTES[type], Math::multiplyExact);
        }
    }

    private final long size;
    private final int version;
    private final List<Entry> entries = new ArrayList<>();
    private final int records;
    private final long recordBytes;
    private final FileChannel channel;

    ClassicNetCdf(Path file) throws IOException {
        size = Files.size(file);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            version = in.readInt() & 0xff;
            records = count(in);
            List<Dimension> dimensions = new ArrayList<>();
            for (int i = list(in); i > 0; i--) {
                dimensions.add(new Dimension(name(in), count(in)));
            }
            attributes(in);
            for (int i = list(in); i > 0; i--) {
                entries.add(entry(in, dimensions));
            }
        }
        // Each variable's share of a record is padded to four bytes, unless it is the only one.
        long[] shares = entries.stream()
                .filter(Entry::inRecords)
                .mapToLong(Entry::bytes)
                .toArray();
        recordBytes = shares.length == 1
                ? shares[0]
                : Arrays.stream(shares).map(bytes -> bytes + (-bytes & 3)).sum();
        if (entries.stream()
                .anyMatch(entry ->
                        entry.start() + entry.bytes() + (entry.inRecords() ? (records - 1) * recordBytes : 0) > size)) {
            throw new EOFException();
        }
        channel = FileChannel.open(file);
    }

    @Override
    public List<Variable> variables() {
        return entries.stream()
                .map(entry -> new Variable(
                        entry.name(),
                        entry.dimensions().stream().map(Dimension::name).toList(),
                        entry.dimensions().stream()
                                .mapToInt(dimension -> dimension.length() == 0 ? records : dimension.length())
                                .toArray(),
                        TYPE_BYTES[entry.type()],
                        entry.type() != FLOAT && entry.type() != DOUBLE,
                        entry.type() > DOUBLE && entry.type() != LONG,
                        name -> entry.attributes().getOrDefault(name, Attribute.ABSENT),
                        (origin, shape) -> read(entry, origin, shape)))
                .toList();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private double[] read(Entry entry, int[] origin, int[] shape) throws IOException {
        double[] values = new double[Arrays.stream(shape).reduce(1, Math::multiplyExact)];
        int run = shape.length == 1 && entry.inRecords() ? 1 : shape[shape.length - 1];
        ByteBuffer bytes = ByteBuffer.allocate(run * TYPE_BYTES[entry.type()]);
        for (int done = 0; done < values.length; done += run) {
            long position = entry.start();
            long stride = TYPE_BYTES[entry.type()];
            int rest = done;
            for (int axis = shape.length - 1; axis >= 0; axis--) {
                position +=
                        (origin[axis] + rest % shape[axis]) * (axis == 0 && entry.inRecords() ? recordBytes : stride);
                rest /= shape[axis];
                stride *= entry.dimensions().get(axis).length();
            }
            bytes.clear();
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
            bytes.flip();
            for (int i = 0; i < run; i++) {
                values[done + i] = next(bytes, entry.type());
            }
        }
        return values;
    }

    private static double next(ByteBuffer bytes, int type) {
        return switch (type) {
            case 1, CHARACTER -> bytes.get();
            case 3 -> bytes.getShort();
            case 4 -> bytes.getInt();
            case FLOAT -> bytes.getFloat();
            case DOUBLE -> bytes.getDouble();
            case 7 -> Byte.toUnsignedInt(bytes.get());
            case 8 -> Short.toUnsignedInt(bytes.getShort());
            case 9 -> (double) Integer.toUnsignedLong(bytes.getInt());
            case LONG -> (double) bytes.getLong();
            default -> Double.parseDouble(Long.toUnsignedString(bytes.getLong()));
        };
    }

    private Entry entry(DataInputStream in, List<Dimension> known) throws IOException {
        String name = name(in);
        List<Dimension> dimensions = new ArrayList<>();
        for (int i = count(in); i > 0; i--) {
            dimensions.add(known.get(count(in)));
        }
        Map<String, Attribute> attributes = attributes(in);
        int type = in.readInt();
        // The stated size overflows for large variables.
        in.skipNBytes(version == 5 ? Long.BYTES : Integer.BYTES);
        return new Entry(
                name,
                dimensions,
                attributes,
                type,
                version == 1 ? Integer.toUnsignedLong(in.readInt()) : in.readLong());
    }

    private Map<String, Attribute> attributes(DataInputStream in) throws IOException {
        Map<String, Attribute> attributes = new HashMap<>();
        for (int i = list(in); i > 0; i--) {
            String name = name(in);
            int type = in.readInt();
            int count = count(in);
            ByteBuffer bytes = ByteBuffer.wrap(padded(in, Math.multiplyExact(count, Math.max(1, TYPE_BYTES[type]))));
            attributes.put(
                    name,
                    type == CHARACTER
                            ? Attribute.ofText(StandardCharsets.UTF_8
                                    .decode(bytes)
                                    .toString()
                                    .replace("\0", ""))
                            : new Attribute(
                                    "",
                                    IntStream.range(0, count)
                                            .mapToDouble(unused -> next(bytes, type))
                                            .toArray(),
                                    type != FLOAT && type != DOUBLE));
        }
        return attributes;
    }

    /** Passes a list's tag, and returns its length. */
    private int list(DataInputStream in) throws IOException {
        in.readInt();
        return count(in);
    }

    private String name(DataInputStream in) throws IOException {
        return new String(padded(in, count(in)), StandardCharsets.UTF_8);
    }

    private static byte[] padded(DataInputStream in, int length) throws IOException {
        if (length > Limits.CELL_BYTES.most()) {
            throw new EOFException();
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        in.skipNBytes(-length & 3);
        return bytes;
    }

    private int count(DataInputStream in) throws IOException {
        long count = version == 5 ? in.readLong() : in.readInt();
        if (count < 0 || count > Math.min(size, Integer.MAX_VALUE)) {
            throw new EOFException();
        }
        return (int) count;
    }
}
