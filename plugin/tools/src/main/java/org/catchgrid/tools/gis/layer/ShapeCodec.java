package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** Shapes as bytes, in two dimensions. */
public final class ShapeCodec {
    private ShapeCodec() {}

    public static void write(Geometry shape, BinaryOutput out) {
        out.bytes(new WKBWriter().write(shape));
    }

    public static Geometry read(BinaryInput in) {
        try {
            return new WKBReader().read(in.bytes());
        } catch (ParseException e) {
            throw new UncheckedIOException(new IOException("a shape cannot be read", e));
        }
    }

    /** Writes the shapes of a layer. */
    public static void writeAll(List<Geometry> shapes, BinaryOutput out) {
        boolean points = shapes.stream().allMatch(shape -> shape instanceof Point && !shape.isEmpty());
        out.flag(points);
        if (points) {
            out.numbers(shapes.stream()
                    .mapToDouble(point -> point.getCoordinate().x)
                    .toArray());
            out.numbers(shapes.stream()
                    .mapToDouble(point -> point.getCoordinate().y)
                    .toArray());
        } else {
            out.list(shapes, shape -> write(shape, out));
        }
    }

    public static List<Geometry> readAll(BinaryInput in) {
        return in.flag() ? new PointList(in.numbers(), in.numbers()) : in.list(() -> read(in));
    }
}
