package org.catchgrid.tools.gis.layer;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.table.Table;

/** Reads a dBASE or FoxPro table, such as that of a shapefile. Memos lie in another file, and are left out. */
final class DbfReader {
    static final int BLOCK_BYTES = 32;
    static final int NAME_BYTES = 11;
    static final byte HEADER_END = 0x0d;

    private static final Pattern DATE = Pattern.compile("\\d{8}");

    /** The bytes of each binary type of Visual FoxPro: integer, double, currency, and date with time. */
    private static final Map<Character, Integer> BINARY_WIDTHS = Map.of('I', 4, 'B', 8, 'Y', 8, 'T', 8);

    private static final int NULLABLE = 0x02;
    private static final int JULIAN_DAY_OF_1970 = 2_440_588;

    /**
     * One column.
     *
     * @param nullBit which of the record's null flags is this field's; -1 if it has none
     */
    private record Field(String name, char type, int offset, int width, int nullBit) {}

    private final Path file;
    private final List<Field> fields = new ArrayList<>();
    private final DbfEncoding encoding;
    private final int records;
    private final int headerBytes;
    private final int recordBytes;
    private final boolean foxPro;
    private int nullFlagsOffset;

    /** Reads the header, and checks it against the size of the file. */
    DbfReader(Path file, ReadRequest reading) throws IOException {
        this.file = file;
        byte[] header;
        try (InputStream in = Files.newInputStream(file)) {
            header = in.readNBytes(1 << 16);
        }
        if (header.length < BLOCK_BYTES) {
            throw InputFiles.damaged(InputFiles.name(file), "its header is cut short");
        }
        ByteBuffer numbers = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
        records = numbers.getInt(4);
        headerBytes = Short.toUnsignedInt(numbers.getShort(8));
        recordBytes = Short.toUnsignedInt(numbers.getShort(10));
        if (records < 0
                || headerBytes < BLOCK_BYTES
                || recordBytes < 1
                || headerBytes + (long) records * recordBytes > Files.size(file)) {
            throw InputFiles.damaged(InputFiles.name(file), "it is not as long as its header says");
        }
        encoding = new DbfEncoding(file, Byte.toUnsignedInt(header[29]), reading);
        foxPro = header[0] >= 0x30 && header[0] <= 0x32;
        if (header[0] == 0x04 || header[0] == (byte) 0x8c) {
            throw new InputException(InputFiles.name(file)
                    + " is a table of dBASE 7, which is not read. Save it as dBASE III or IV, or as CSV.");
        }
        readFields(header);
    }

    private void readFields(byte[] header) {
        int offset = 1;
        int nullable = 0;
        for (int at = BLOCK_BYTES; at + BLOCK_BYTES <= headerBytes && header[at] != HEADER_END; at += BLOCK_BYTES) {
            char type = (char) header[at + NAME_BYTES];
            int width = Byte.toUnsignedInt(header[at + 16]);
            int nullBit = foxPro && (header[at + 18] & NULLABLE) != 0 ? nullable++ : -1;
            if (type == '0') {
                nullFlagsOffset = Byte.SIZE * width >= nullable ? offset : 0;
            } else if ("MGPW".indexOf(type) < 0) {
                fields.add(new Field(encoding.decode(header, at, NAME_BYTES), type, offset, width, nullBit));
            }
            offset += width;
        }
        if (offset > recordBytes) {
            throw InputFiles.damaged(InputFiles.name(file), "its fields are wider than its rows");
        }
    }

    /** Counts the records, deleted ones included. */
    int records() {
        return records;
    }

    List<String> names() {
        return fields.stream().map(Field::name).toList();
    }

    /** Reads the rows that are not marked as deleted, each under its number in the file, from 1. */
    Table read(String source, String rowWord) throws IOException {
        Limits.checkTable(records, fields.size(), source);
        List<ColumnBuilder> columns =
                Stream.generate(ColumnBuilder::new).limit(fields.size()).toList();
        IntStream.Builder numbers = IntStream.builder();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16))) {
            in.skipNBytes(headerBytes);
            byte[] record = new byte[recordBytes];
            for (int number = 1; number <= records; number++) {
                in.readFully(record);
                if (record[0] != '*') {
                    numbers.add(number);
                    for (int i = 0; i < fields.size(); i++) {
                        add(fields.get(i), record, columns.get(i));
                    }
                }
            }
        }
        Table table = new Table(source, rowWord, numbers.build().toArray());
        for (int i = 0; i < fields.size(); i++) {
            table = table.plus(fields.get(i).name(), columns.get(i).build());
        }
        return table;
    }

    private void add(Field field, byte[] record, ColumnBuilder column) {
        int bit = field.nullBit();
        if (bit >= 0
                && nullFlagsOffset > 0
                && ((record[nullFlagsOffset + bit / Byte.SIZE] >> (bit % Byte.SIZE)) & 1) != 0) {
            column.addBlank();
            return;
        }
        if (foxPro && BINARY_WIDTHS.getOrDefault(field.type(), -1) == field.width()) {
            addBinary(
                    field.type(),
                    ByteBuffer.wrap(record, field.offset(), field.width()).order(ByteOrder.LITTLE_ENDIAN),
                    column);
            return;
        }
        String text = encoding.decode(record, field.offset(), field.width());
        switch (field.type()) {
            case 'N', 'F' -> {
                // GDAL fills a missing number with asterisks.
                if (text.isEmpty() || text.charAt(0) == '*' || text.equalsIgnoreCase("NaN")) {
                    column.addBlank();
                } else {
                    column.addNumeral(text);
                }
            }
            case 'D' -> column.addText(date(text));
            case 'L' -> column.addText(truth(text));
            case 'C' -> column.addText(text);
            default ->
                throw new InputException(
                        InputFiles.name(file) + ": the field '" + field.name() + "' is of a type that is not read ("
                                + field.type() + "). Export the table again, as CSV or a GeoPackage.");
        }
    }

    private static void addBinary(char type, ByteBuffer value, ColumnBuilder column) {
        switch (type) {
            case 'I' -> column.addNumber(value.getInt());
            case 'B' -> column.addNumber(value.getDouble());
            case 'Y' -> column.addNumber(value.getLong() / 1e4);
            default -> {
                // A Julian day, and the milliseconds since midnight. A blank is zeros or spaces.
                int day = value.getInt();
                long seconds = (day - (long) JULIAN_DAY_OF_1970) * 86_400 + Math.round(value.getInt() / 1000.0);
                column.addText(
                        day == 0 || day == 0x20202020
                                ? ""
                                : LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC)
                                        .toString());
            }
        }
    }

    private static String date(String text) {
        if (text.chars().allMatch(c -> c == '0')) {
            return "";
        }
        return DATE.matcher(text).matches()
                ? text.substring(0, 4) + "-" + text.substring(4, 6) + "-" + text.substring(6)
                : text;
    }

    private static String truth(String text) {
        return switch (text) {
            case "T", "t", "Y", "y" -> "true";
            case "F", "f", "N", "n" -> "false";
            default -> "";
        };
    }
}
