package org.catchgrid.tools.layer;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.crs.Crs;
import org.catchgrid.tools.file.InputFiles;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Writes two-dimensional shapefiles. */
public final class ShapefileWriter {
    private static final int VERSION = 1000;

    private ShapefileWriter() {}

    /**
     * Writes a layer as .shp, .shx, .dbf, .cpg and, if its system is known, .prj, in place of any that exist.
     *
     * <p>The format cuts field names to 10 bytes, after which equal names are numbered, and text to 254 bytes. Columns
     * of whole numbers become integer fields. Numbers keep every digit; infinite ones become blanks.
     *
     * @throws IllegalArgumentException if the layer mixes points, lines and polygons
     */
    public static void write(Path shp, VectorLayer layer) throws IOException {
        List<Geometry> geometries = layer.geometries().isEmpty()
                ? Collections.nCopies(layer.table().size(), Shapes.none())
                : layer.geometries();
        int type = type(geometries);
        DbfWriter.write(InputFiles.withExtension(shp, "dbf"), layer.table());
        writeShapes(shp, geometries, type);
        Files.writeString(InputFiles.withExtension(shp, "cpg"), "UTF-8");
        // An earlier layer's spatial index would hide features, and its .prj would misplace them.
        for (String stale : List.of("prj", "qix", "sbn", "sbx")) {
            Files.deleteIfExists(InputFiles.withExtension(shp, stale));
        }
        Crs crs = layer.crs();
        if (crs != null) {
            Files.writeString(InputFiles.withExtension(shp, "prj"), crs.wkt());
        }
    }

    private static int type(List<Geometry> geometries) {
        List<Geometry> shapes =
                geometries.stream().filter(shape -> !shape.isEmpty()).toList();
        int dimension = shapes.isEmpty() ? 0 : shapes.get(0).getDimension();
        if (!shapes.stream().allMatch(shape -> hasOnly(shape, dimension))) {
            throw new IllegalArgumentException("A shapefile cannot mix points, lines and polygons");
        }
        return switch (dimension) {
            case 0 -> shapes.stream().allMatch(Point.class::isInstance) ? ShapeRecord.POINT : ShapeRecord.MULTIPOINT;
            case 1 -> ShapeRecord.LINE;
            default -> ShapeRecord.POLYGON;
        };
    }

    private static boolean hasOnly(Geometry shape, int dimension) {
        return IntStream.range(0, shape.getNumGeometries())
                .allMatch(i -> shape.getGeometryN(i).getDimension() == dimension);
    }

    private static void writeShapes(Path shp, List<Geometry> geometries, int type) throws IOException {
        List<byte[]> records =
                geometries.stream().map(shape -> ShapeRecord.write(shape, type)).toList();
        long indexBytes = ShapefileFormat.HEADER_BYTES + (long) ShapefileFormat.RECORD_HEADER_BYTES * records.size();
        long shapeBytes =
                indexBytes + records.stream().mapToLong(record -> record.length).sum();
        if (shapeBytes > ShapefileFormat.LARGEST_FILE) {
            throw new IOException(InputFiles.name(shp) + " would be over the 2 GB limit. Use a GeoPackage.");
        }
        Envelope box = new Envelope();
        geometries.forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
        try (DataOutputStream shapes = open(shp);
                DataOutputStream index = open(InputFiles.withExtension(shp, "shx"))) {
            shapes.write(header(shapeBytes, type, box));
            index.write(header(indexBytes, type, box));
            int number = 0;
            // Offsets and lengths count 16-bit words.
            for (byte[] record : records) {
                index.writeInt(shapes.size() / 2);
                index.writeInt(record.length / 2);
                shapes.writeInt(++number);
                shapes.writeInt(record.length / 2);
                shapes.write(record);
            }
        }
    }

    private static DataOutputStream open(Path file) throws IOException {
        return new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }

    private static byte[] header(long fileBytes, int type, Envelope box) {
        ByteBuffer header = ByteBuffer.allocate(ShapefileFormat.HEADER_BYTES);
        header.putInt(ShapefileFormat.FILE_CODE)
                .position(ShapefileFormat.LENGTH_POSITION)
                .putInt((int) (fileBytes / 2));
        header.order(ByteOrder.LITTLE_ENDIAN).putInt(VERSION).putInt(type);
        ShapeRecord.putBox(header, box);
        return header.array();
    }
}
