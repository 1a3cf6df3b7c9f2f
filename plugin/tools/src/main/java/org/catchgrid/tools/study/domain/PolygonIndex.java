package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.mesh.LandUnion;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Polygons with a spatial index. */
final class PolygonIndex {
    private final List<PreparedGeometry> polygons;
    private final STRtree tree = new STRtree();

    PolygonIndex(List<Geometry> shapes) {
        polygons = shapes.stream().map(PreparedGeometryFactory::prepare).toList();
        for (int i = 0; i < shapes.size(); i++) {
            tree.insert(shapes.get(i).getEnvelopeInternal(), i);
        }
        tree.build();
    }

    /** Drops the stray points and lines that an overlay can leave. */
    static Geometry polygonal(Geometry geometry) {
        List<Polygon> parts = new ArrayList<>();
        PolygonExtracter.getPolygons(geometry, parts);
        return parts.size() == 1
                ? parts.get(0)
                : geometry.getFactory().createMultiPolygon(parts.toArray(Polygon[]::new));
    }

    Geometry get(int index) {
        return polygons.get(index).getGeometry();
    }

    /** Lists, ascending, the polygons whose boxes come within a distance of a shape's. */
    IntStream near(Geometry shape, double distance) {
        Envelope box = shape.getEnvelopeInternal();
        box.expandBy(distance);
        IntStream.Builder found = IntStream.builder();
        tree.query(box, item -> found.add((Integer) item));
        return found.build().sorted();
    }

    /** Lists, ascending, the polygons that meet a shape. */
    IntStream meeting(Geometry shape) {
        return near(shape, 0).filter(i -> polygons.get(i).intersects(shape));
    }

    /** Returns the first polygon that holds a point, or else the nearest within a distance, or else -1. */
    int locate(double x, double y, double distance) {
        Point point = Tiling.GEOMETRY.createPoint(new Coordinate(x, y));
        return meeting(point)
                .findFirst()
                .orElseGet(() -> near(point, distance)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> get(i).distance(point)))
                        .filter(i -> get(i).isWithinDistance(point, distance))
                        .orElse(-1));
    }

    /** Returns the part of a polygon that lies outside all of these. */
    Geometry subtractFrom(Geometry shape) {
        int[] met = meeting(shape).toArray();
        if (Arrays.stream(met).anyMatch(i -> polygons.get(i).covers(shape))) {
            return shape.getFactory().createPolygon();
        }
        // One overlay with their union is far quicker than one with each of a thousand islands.
        return met.length == 0
                ? shape
                : polygonal(OverlayNGRobust.overlay(
                        shape,
                        LandUnion.of(Arrays.stream(met).mapToObj(polygons::get).toList()),
                        OverlayNG.DIFFERENCE));
    }

    /** Returns the part of a polygon that lies inside one of these. */
    Geometry clip(int index, Geometry shape) {
        if (!polygons.get(index).intersects(shape)) {
            return shape.getFactory().createPolygon();
        }
        return polygons.get(index).covers(shape)
                ? shape
                : polygonal(OverlayNGRobust.overlay(shape, get(index), OverlayNG.INTERSECTION));
    }
}
