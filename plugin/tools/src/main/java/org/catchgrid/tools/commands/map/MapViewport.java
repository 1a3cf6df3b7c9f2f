package org.catchgrid.tools.commands.map;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.RingClipper;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The part of the Earth that one map frame shows. Positions on it are in pixels from the frame's top left corner. */
final class MapViewport {
    /** Detail below this many pixels is left out. */
    private static final double DETAIL = 0.12;

    /** Edges are split into pieces no longer than this share of the view, so that they curve when projected. */
    private static final double LONGEST_EDGE = 1.0 / 80;

    /** How far, in degrees, a border is kept from the seam of longitude. It is far too little to see. */
    private static final double OFF_THE_CUT = 1e-6;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final MapProjection projection;
    private final Envelope km;
    private final double scale;
    private final Envelope window;

    /** Shows a box in km, or as much of it as the projection allows, at {@code scale} pixels to the km. */
    MapViewport(MapProjection projection, Envelope km, double scale) {
        this.projection = projection;
        this.km = km.intersection(projection.limits());
        this.scale = scale;
        window = projection.window(this.km);
    }

    /** Returns the view that fills a frame and holds all of a box in km. */
    static MapViewport fitting(MapProjection projection, Envelope wanted, double width, double height) {
        double scale = Math.min(width / wanted.getWidth(), height / wanted.getHeight());
        Envelope km = new Envelope(wanted.centre());
        km.expandBy(width / scale / 2, height / scale / 2);
        return new MapViewport(projection, km, scale);
    }

    MapProjection projection() {
        return projection;
    }

    Envelope km() {
        return km;
    }

    /** Returns the pixels to a km. */
    double scale() {
        return scale;
    }

    /** Returns a box in degrees that holds the view. */
    Envelope window() {
        return window;
    }

    Rectangle2D frame() {
        return box(km);
    }

    /** Converts a box in km to pixels. */
    Rectangle2D box(Envelope other) {
        return new Rectangle2D.Double(
                scale * (other.getMinX() - km.getMinX()),
                scale * (km.getMaxY() - other.getMaxY()),
                scale * other.getWidth(),
                scale * other.getHeight());
    }

    /** Returns the visible part of some rings in degrees. Their longitudes may be off by any multiple of 360°. */
    Path2D area(List<Coordinate[]> rings) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Coordinate[] ring : rings) {
            Envelope box = CoordinateArrays.envelope(ring);
            for (Envelope turned : windowsOver(box)) {
                Coordinate[] seen = turned.covers(box) ? ring : new RingClipper(turned).clip(ring);
                Coordinate[] corners = seen.length < 4 ? seen : line(seen, window.getMinX() - turned.getMinX());
                if (corners.length >= 4) {
                    trace(path, corners);
                    path.closePath();
                }
            }
        }
        return path;
    }

    /**
     * Returns the visible boundary of a shape on a {@link LonLatPlane}. The false edges along that plane's seam are
     * left out.
     */
    Path2D border(Geometry shape) {
        Envelope box = shape.getEnvelopeInternal();
        Envelope within = box.copy();
        within.expandBy(box.getWidth() > 360 - OFF_THE_CUT ? -OFF_THE_CUT : 1, 1);
        Path2D path = new Path2D.Double();
        for (Envelope turned : windowsOver(box)) {
            Geometry seen = OverlayNGRobust.overlay(
                    shape.getBoundary(), GEOMETRY.toGeometry(turned.intersection(within)), OverlayNG.INTERSECTION);
            for (int i = 0; i < seen.getNumGeometries(); i++) {
                if (seen.getGeometryN(i).getLength() > 0) {
                    trace(path, line(seen.getGeometryN(i).getCoordinates(), window.getMinX() - turned.getMinX()));
                }
            }
        }
        return path;
    }

    /** Lists the copies of the window, shifted by multiples of 360°, that overlap a box. */
    private List<Envelope> windowsOver(Envelope box) {
        List<Envelope> windows = new ArrayList<>();
        for (int turn = (int) Math.ceil((box.getMinX() - window.getMaxX()) / 360);
                window.getMinX() + 360 * turn < box.getMaxX();
                turn++) {
            Envelope turned = window.copy();
            turned.translate(360.0 * turn, 0);
            if (turned.intersection(box).getArea() > 0) {
                windows.add(turned);
            }
        }
        return windows;
    }

    /** Converts a line from degrees to pixels, after shifting it {@code east} degrees. */
    Coordinate[] line(Coordinate[] degrees, double east) {
        Coordinate[] moved = Arrays.stream(degrees)
                .map(place -> new Coordinate(place.x + east, place.y))
                .toArray(Coordinate[]::new);
        Coordinate[] corners = projection.project(
                LonLatPlane.densified(GEOMETRY.createLineString(moved), LONGEST_EDGE * window.maxExtent())
                        .getCoordinates());
        Arrays.setAll(
                corners,
                i -> new Coordinate(scale * (corners[i].x - km.getMinX()), scale * (km.getMaxY() - corners[i].y)));
        return corners.length < 2
                ? new Coordinate[0]
                : DouglasPeuckerSimplifier.simplify(GEOMETRY.createLineString(corners), DETAIL)
                        .getCoordinates();
    }

    static void trace(Path2D path, Coordinate[] corners) {
        for (int i = 0; i < corners.length; i++) {
            if (i == 0) {
                path.moveTo(corners[i].x, corners[i].y);
            } else {
                path.lineTo(corners[i].x, corners[i].y);
            }
        }
    }
}
