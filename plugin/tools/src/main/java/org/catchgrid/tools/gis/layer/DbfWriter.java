package org.catchgrid.tools.gis.layer;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;

/** Writes a table as dBASE III in UTF-8. */
final class DbfWriter {
    private static final int MOST_FIELDS = 255;
    private static final int WIDEST_TEXT = 254;

    /** Room for any double in scientific form. */
    private static final int REAL_WIDTH = 24;

    private static final int REAL_DECIMALS = 15;

    /** The widest field that GDAL and OpenJUMP take for a 32-bit integer. */
    private static final int INTEGER_WIDTH = 9;

    private record Field(String name, Column column, FieldType type, int width) {}

    private DbfWriter() {}

    static void write(Path file, Table table) throws IOException {
        List<Field> fields = fields(table);
        int recordBytes = 1 + fields.stream().mapToInt(Field::width).sum();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            out.write(header(fields, table.size(), recordBytes));
            byte[] record = new byte[recordBytes];
            for (int row = 0; row < table.size(); row++) {
                Arrays.fill(record, (byte) ' ');
                int offset = 1;
                for (Field field : fields) {
                    byte[] cell = cell(field.column(), row);
                    int padding = field.type() == FieldType.TEXT ? 0 : field.width() - cell.length;
                    System.arraycopy(cell, 0, record, offset + padding, cell.length);
                    offset += field.width();
                }
                out.write(record);
            }
            out.write(0x1a);
        }
    }

    private static List<Field> fields(Table given) throws IOException {
        if (given.names().size() > MOST_FIELDS) {
            throw new IOException("A shapefile holds at most " + MOST_FIELDS + " fields. Use a GeoPackage.");
        }
        // Many programs refuse a table with no fields.
        Table table = given.names().isEmpty() ? given.plus("id", NumberColumn.of(given.size(), row -> row + 1)) : given;
        FieldNames names = new FieldNames(DbfReader.NAME_BYTES - 1);
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < table.names().size(); i++) {
            Column column = table.column(i);
            FieldType type = FieldType.of(column);
            int width = switch (type) {
                case REAL -> REAL_WIDTH;
                case INTEGER -> Math.max(INTEGER_WIDTH, widest(ends((NumberColumn) column)));
                case TEXT -> Math.max(1, widest(column));
            };
            fields.add(new Field(names.claim(table.names().get(i)), column, type, width));
        }
        return fields;
    }

    /** Returns the least and the greatest of some whole numbers, one of which is the widest. */
    private static Column ends(NumberColumn column) {
        DoubleSummaryStatistics all =
                Arrays.stream(column.values()).filter(Double::isFinite).summaryStatistics();
        return new NumberColumn(new double[] {all.getMin(), all.getMax()});
    }

    private static int widest(Column column) {
        return IntStream.range(0, column.size())
                .map(row -> cell(column, row).length)
                .max()
                .orElse(0);
    }

    private static byte[] cell(Column column, int row) {
        if (!(column instanceof NumberColumn)) {
            return FieldNames.cut(column.text(row), WIDEST_TEXT).getBytes(StandardCharsets.UTF_8);
        }
        double value = column.number(row);
        String text = Double.isFinite(value) ? column.text(row) : "";
        return (text.length() > REAL_WIDTH ? Double.toString(value) : text).getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] header(List<Field> fields, int records, int recordBytes) {
        int length = DbfReader.BLOCK_BYTES * (1 + fields.size()) + 1;
        ByteBuffer header = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        // The version, then a fixed date of 1 January 2000, so that equal results make equal files.
        header.put(new byte[] {3, 100, 1, 1})
                .putInt(records)
                .putShort((short) length)
                .putShort((short) recordBytes);
        int at = DbfReader.BLOCK_BYTES;
        for (Field field : fields) {
            header.put(at, field.name().getBytes(StandardCharsets.UTF_8));
            header.put(at + DbfReader.NAME_BYTES, (byte) (field.type() == FieldType.TEXT ? 'C' : 'N'));
            header.put(at + 16, (byte) field.width());
            header.put(at + 17, (byte) (field.type() == FieldType.REAL ? REAL_DECIMALS : 0));
            at += DbfReader.BLOCK_BYTES;
        }
        return header.put(at, DbfReader.HEADER_END).array();
    }
}
