package org.catchgrid.tools.gis.layer;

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
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.gis.crs.Crs;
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
                ? Collections.nCopies(layer.table().size(), GeometryBuilder.none())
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
        int dimension = geometries.stream()
                .filter(shape -> !shape.isEmpty())
                .mapToInt(Geometry::getDimension)
                .findFirst()
                .orElse(0);
        boolean single = true;
        for (Geometry shape : geometries) {
            if (!shape.isEmpty() && !(shape instanceof Point && dimension == 0)) {
                single = false;
                if (!hasOnly(shape, dimension)) {
                    throw new IllegalArgumentException("A shapefile cannot mix points, lines and polygons");
                }
            }
        }
        return switch (dimension) {
            case 0 -> single ? ShapeRecord.POINT : ShapeRecord.MULTIPOINT;
            case 1 -> ShapeRecord.LINE;
            default -> ShapeRecord.POLYGON;
        };
    }

    private static boolean hasOnly(Geometry shape, int dimension) {
        return IntStream.range(0, shape.getNumGeometries())
                .allMatch(i -> shape.getGeometryN(i).getDimension() == dimension);
    }

    private static void writeShapes(Path shp, List<Geometry> geometries, int type) throws IOException {
        long indexBytes = ShapefileFormat.HEADER_BYTES + (long) ShapefileFormat.RECORD_HEADER_BYTES * geometries.size();
        long shapeBytes = indexBytes;
        Envelope box = new Envelope();
        // Each record is made twice, so that they need not all be held until the header is known.
        for (Geometry shape : geometries) {
            shapeBytes += ShapeRecord.write(shape, type).length;
            box.expandToInclude(shape.getEnvelopeInternal());
        }
        if (shapeBytes > ShapefileFormat.LARGEST_FILE) {
            throw new IOException(InputFiles.name(shp) + " would be over the 2 GB limit. Use a GeoPackage.");
        }

        try (DataOutputStream shapes = open(shp);
                DataOutputStream index = open(InputFiles.withExtension(shp, "shx"))) {
            shapes.write(header(shapeBytes, type, box));
            index.write(header(indexBytes, type, box));
            int number = 0;
            // Offsets and lengths count 16-bit words.
            for (Geometry shape : geometries) {
                byte[] record = ShapeRecord.write(shape, type);
                index.write(pair(shapes.size() / 2, record.length / 2));
                shapes.write(pair(++number, record.length / 2));
                shapes.write(record);
            }
        }
    }

    private static byte[] pair(int first, int second) {
        return ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(first)
                .putInt(second)
                .array();
    }

    private static DataOutputStream open(Path file) throws IOException {
        return new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16));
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
