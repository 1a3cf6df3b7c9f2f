package org.catchgrid.tools.gis.layer;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;

/**
 * Reads the types of well-known binary that may hold arcs, and that JTS lacks (GeoPackage, annex F.1). A layer that
 * comes from a geodatabase or a web service often has such a type, though all its sides are straight.
 */
final class WkbCurves {
    private static final int COLLECTION = 7;
    private static final GeometryFactory FACTORY = GeometryBuilder.FACTORY;

    private final ByteBuffer bytes;

    private WkbCurves(byte[] wkb) {
        bytes = ByteBuffer.wrap(wkb);
    }

    /** Tells whether a geometry is of such a type, or is a collection, which may hold one. */
    static boolean mayBeIn(byte[] wkb) {
        return wkb.length > Integer.BYTES && (new WkbCurves(wkb).code() & 0xffff) % 1000 >= COLLECTION;
    }

    /**
     * Reads a geometry as plain lines or polygons, without heights.
     *
     * @throws InputException if it holds an arc
     */
    static Geometry read(byte[] wkb) throws ParseException {
        try {
            return new WkbCurves(wkb).geometry(0);
        } catch (BufferUnderflowException e) {
            throw new ParseException("The geometry is cut short");
        }
    }

    private int code() {
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return bytes.getInt();
    }

    /** ISO adds 1000 to the type for Z, 2000 for M and 3000 for both. Older writers set the two highest bits. */
    private Geometry geometry(int depth) throws ParseException {
        Limits.NESTING.check(depth, "the geometry");
        int code = code();
        int iso = code & 0xffff;
        int dimensions = 2 + Integer.bitCount((iso / 1000) & 3) + Integer.bitCount(code >>> 30);
        return switch (iso % 1000) {
            case 1 -> {
                Coordinate vertex = vertex(dimensions);
                yield vertex.isValid() ? FACTORY.createPoint(vertex) : FACTORY.createPoint();
            }
            case 2 -> GeometryBuilder.line(vertices(dimensions));
            case 3 -> {
                List<LinearRing> rings = new ArrayList<>();
                for (int left = count(Integer.BYTES); left > 0; left--) {
                    rings.add(GeometryBuilder.ring(vertices(dimensions)));
                }
                yield GeometryBuilder.polygon(rings);
            }
            case 4 -> FACTORY.createMultiPoint(parts(Point.class, depth).toArray(Point[]::new));
            case 5, 11 ->
                FACTORY.createMultiLineString(parts(LineString.class, depth).toArray(LineString[]::new));
            case 6, 12 -> FACTORY.createMultiPolygon(parts(Polygon.class, depth).toArray(Polygon[]::new));
            case COLLECTION ->
                FACTORY.createGeometryCollection(parts(Geometry.class, depth).toArray(Geometry[]::new));
            case 8 -> throw notRead("holds circular arcs");
            case 9 -> {
                CoordinateList joined = new CoordinateList();
                parts(LineString.class, depth).forEach(part -> joined.add(part.getCoordinates(), false));
                yield GeometryBuilder.line(joined.toCoordinateArray());
            }
            case 10 ->
                GeometryBuilder.polygon(parts(LineString.class, depth).stream()
                        .map(ring -> GeometryBuilder.ring(ring.getCoordinates()))
                        .toList());
            case 15, 16, 17 -> throw notRead("is a triangle or a surface in three dimensions");
            default -> throw new ParseException("Unknown type " + code);
        };
    }

    private static InputException notRead(String what) {
        return new InputException("the geometry " + what + ". Export the layer again as plain lines or polygons,"
                + " as saving it as a shapefile or GeoJSON does.");
    }

    private <T extends Geometry> List<T> parts(Class<T> type, int depth) throws ParseException {
        List<T> parts = new ArrayList<>();
        for (int left = count(Integer.BYTES); left > 0; left--) {
            Geometry part = geometry(depth + 1);
            if (!type.isInstance(part)) {
                throw new ParseException("A part is of the wrong type");
            }
            parts.add(type.cast(part));
        }
        return parts;
    }

    private Coordinate[] vertices(int dimensions) throws ParseException {
        Coordinate[] vertices = new Coordinate[count(dimensions * Double.BYTES)];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = vertex(dimensions);
        }
        return vertices;
    }

    private Coordinate vertex(int dimensions) {
        Coordinate vertex = new Coordinate(bytes.getDouble(), bytes.getDouble());
        for (int i = 2; i < dimensions; i++) {
            bytes.getDouble();
        }
        return vertex;
    }

    /** Reads a count, and checks it against the bytes that are left before any memory is taken. */
    private int count(int leastBytesEach) throws ParseException {
        int count = bytes.getInt();
        if (count < 0 || count > bytes.remaining() / leastBytesEach) {
            throw new ParseException("A count is larger than the geometry");
        }
        return count;
    }
}
