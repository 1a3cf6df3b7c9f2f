package org.catchgrid.tools.gis.layer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The content of one record of a .shp file, as in the ESRI Shapefile Technical Description (1998). */
final class ShapeRecord {
    static final int NULL = 0;
    static final int POINT = 1;
    static final int LINE = 3;
    static final int POLYGON = 5;
    static final int MULTIPOINT = 8;

    private static final int BOX_BYTES = 32;
    private static final int VERTEX_BYTES = 16;
    private static final int LAST_PLAIN_TYPE = 28;

    private ShapeRecord() {}

    /**
     * Reads a shape, without its heights or measures, from a little-endian buffer that ends where the record does.
     *
     * @throws IllegalArgumentException with the reason, if the record is not sound
     * @throws BufferUnderflowException if it is too short
     */
    static Geometry read(ByteBuffer record) {
        int type = record.getInt();
        if (type == NULL) {
            return GeometryBuilder.none();
        }
        // The Z and M variants add 10 and 20 to the type, and their extra values follow the plain ones.
        return switch (type > LAST_PLAIN_TYPE ? type : type % 10) {
            case POINT -> point(record.getDouble(), record.getDouble());
            case MULTIPOINT -> {
                skipBox(record);
                yield GeometryBuilder.FACTORY.createMultiPointFromCoords(vertices(record, record.getInt()));
            }
            case LINE ->
                GeometryBuilder.FACTORY.buildGeometry(parts(record)
                        .map(GeometryBuilder::line)
                        .filter(line -> !line.isEmpty())
                        .toList());
            case POLYGON ->
                GeometryBuilder.polygons(parts(record)
                        .map(GeometryBuilder::ring)
                        .filter(ring -> !ring.isEmpty())
                        .toList());
            default -> throw new IllegalArgumentException("its type, " + type + ", is not a point, line or polygon");
        };
    }

    /** Writes a shape of the given type, or a null shape if the geometry is empty. */
    static byte[] write(Geometry geometry, int type) {
        if (geometry.isEmpty()) {
            return new byte[Integer.BYTES];
        }
        if (type == POINT) {
            Coordinate point = geometry.getCoordinate();
            return ByteBuffer.allocate(Integer.BYTES + VERTEX_BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(type)
                    .putDouble(point.x)
                    .putDouble(point.y)
                    .array();
        }
        List<Coordinate[]> parts = partsOf(geometry);
        int vertices = geometry.getNumPoints();
        int head = BOX_BYTES + Integer.BYTES * (type == MULTIPOINT ? 1 : 2 + parts.size());
        ByteBuffer record = ByteBuffer.allocate(Integer.BYTES + head + VERTEX_BYTES * vertices)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(type);
        putBox(record, geometry.getEnvelopeInternal());
        if (type == MULTIPOINT) {
            record.putInt(vertices);
        } else {
            record.putInt(parts.size()).putInt(vertices);
            int start = 0;
            for (Coordinate[] part : parts) {
                record.putInt(start);
                start += part.length;
            }
        }
        parts.stream()
                .flatMap(Arrays::stream)
                .forEach(vertex -> record.putDouble(vertex.x).putDouble(vertex.y));
        return record.array();
    }

    static void putBox(ByteBuffer buffer, Envelope box) {
        Envelope known = box.isNull() ? new Envelope(0, 0, 0, 0) : box;
        buffer.putDouble(known.getMinX()).putDouble(known.getMinY());
        buffer.putDouble(known.getMaxX()).putDouble(known.getMaxY());
    }

    private static List<Coordinate[]> partsOf(Geometry geometry) {
        List<Coordinate[]> parts = new ArrayList<>();
        if (geometry instanceof Polygon polygon) {
            parts.add(wound(polygon.getExteriorRing(), true));
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                parts.add(wound(polygon.getInteriorRingN(i), false));
            }
        } else if (geometry instanceof Point || geometry instanceof LineString) {
            parts.add(geometry.getCoordinates());
        } else {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                parts.addAll(partsOf(geometry.getGeometryN(i)));
            }
        }
        parts.removeIf(part -> part.length == 0);
        return parts;
    }

    private static Coordinate[] wound(LinearRing ring, boolean clockwise) {
        boolean isClockwise = Area.ofRingSigned(ring.getCoordinateSequence()) > 0;
        return (isClockwise == clockwise ? ring : ring.reverse()).getCoordinates();
    }

    /** Some programs write a missing point as NaN, or as the format's "no data", which is anything below -1e38. */
    private static Geometry point(double x, double y) {
        return Math.abs(x) < 1e38 && Math.abs(y) < 1e38
                ? GeometryBuilder.FACTORY.createPoint(new Coordinate(x, y))
                : GeometryBuilder.none();
    }

    private static Stream<Coordinate[]> parts(ByteBuffer record) {
        skipBox(record);
        int count = record.getInt();
        int total = record.getInt();
        checkCount(count, record.remaining() / Integer.BYTES);
        int[] starts = new int[count + 1];
        Arrays.setAll(starts, i -> i < count ? record.getInt() : total);
        Coordinate[] vertices = vertices(record, total);
        if (starts[0] != 0 || IntStream.range(0, count).anyMatch(i -> starts[i] > starts[i + 1])) {
            throw new IllegalArgumentException("its parts are out of order");
        }
        return IntStream.range(0, count).mapToObj(i -> Arrays.copyOfRange(vertices, starts[i], starts[i + 1]));
    }

    private static Coordinate[] vertices(ByteBuffer record, int count) {
        checkCount(count, record.remaining() / VERTEX_BYTES);
        Coordinate[] vertices = new Coordinate[count];
        Arrays.setAll(vertices, i -> new Coordinate(record.getDouble(), record.getDouble()));
        if (!Arrays.stream(vertices).allMatch(Coordinate::isValid)) {
            throw new IllegalArgumentException("a vertex is not a number");
        }
        return vertices;
    }

    private static void checkCount(int count, int room) {
        if (count < 0 || count > room) {
            throw new IllegalArgumentException("it claims more parts or vertices than it holds");
        }
    }

    private static void skipBox(ByteBuffer record) {
        record.get(new byte[BOX_BYTES]);
    }
}
