package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * WGS 84 longitude and latitude, cut open opposite a meridian. Shapes from any system can meet here, however large they
 * are and wherever they lie.
 *
 * @param meridian longitudes are kept within half a turn of this
 */
public record LonLatPlane(double meridian) {
    /** The length of a degree of latitude, near enough to set a tolerance. */
    public static final double KM_PER_DEGREE = 111.2;

    /** The radius of the equator, and the eccentricity of a meridian. */
    public static final double EQUATOR_KM = 6378.137;

    public static final double ECCENTRICITY = 0.0818191908426;

    /** Edges are cut to this many degrees before they are measured, which leaves an error below one in 100,000. */
    private static final double MEASURED_EDGE = 0.1;

    /**
     * Tells whether the edge between two longitudes goes round the back, and so crosses where longitudes start again.
     */
    public interface Seam {
        /** Every edge takes the short way. This suits a shape whose edges are all short. */
        Seam SHORT_WAY = (from, to) -> Math.abs(to - from) > 180;

        /** As people draw in degrees: 170 to -170 is the short way, but -20 to 170 and -180 to 180 are as written. */
        Seam AS_DRAWN = (from, to) -> Math.abs(to - from) < 359.999
                && (Math.abs(to - from) > 270 || (Math.min(from, to) < -90 && Math.max(from, to) > 90));

        boolean crossed(double from, double to);
    }

    /** Returns the plane that is cut open in the widest gap between the longitudes of some places. */
    public static LonLatPlane around(Sites sites) {
        double[] east = Arrays.stream(sites.in(Crs.wgs84()).x())
                .filter(Double::isFinite)
                .map(x -> Math.IEEEremainder(x, 360))
                .sorted()
                .toArray();
        double widest = east[0] + 360 - east[east.length - 1];
        double cut = east[0] - widest / 2;
        for (int i = 1; i < east.length; i++) {
            if (east[i] - east[i - 1] > widest + 1e-6) {
                widest = east[i] - east[i - 1];
                cut = east[i] - widest / 2;
            }
        }
        return new LonLatPlane(Math.IEEEremainder(cut + 180, 360));
    }

    /** Returns places on this plane. */
    public Sites place(Sites sites) {
        return sites.in(Crs.wgs84()).withX(x -> meridian + Math.IEEEremainder(x - meridian, 360));
    }

    /** Returns polygons in degrees as a valid shape on this plane. */
    public Geometry place(Geometry degrees, Seam seam) {
        List<Geometry> parts = new ArrayList<>();
        for (Polygon polygon : polygons(degrees)) {
            if (rings(polygon).anyMatch(ring -> crosses(ring, seam))) {
                List<Geometry> filled = rings(polygon)
                        .map(ring -> cut(Tiling.GEOMETRY.createPolygon(unwound(
                                ring, seam, polygon.getEnvelopeInternal().centre().y))))
                        .toList();
                parts.add(new PolygonIndex(filled.subList(1, filled.size())).subtractFrom(filled.get(0)));
            } else {
                parts.add(cut(polygon));
            }
        }
        return union(parts);
    }

    static List<Polygon> polygons(Geometry shape) {
        List<Polygon> polygons = new ArrayList<>();
        PolygonExtracter.getPolygons(shape, polygons);
        polygons.removeIf(Geometry::isEmpty);
        return polygons;
    }

    /** Lists the rings of a shape's polygons, each shell before its holes. */
    public static Stream<Coordinate[]> rings(Geometry shape) {
        return polygons(shape).stream()
                .flatMap(polygon -> IntStream.range(-1, polygon.getNumInteriorRing())
                        .mapToObj(i -> i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i)))
                .map(Geometry::getCoordinates);
    }

    static boolean crosses(Coordinate[] ring, Seam seam) {
        return IntStream.range(1, ring.length).anyMatch(i -> seam.crossed(ring[i - 1].x, ring[i].x));
    }

    /**
     * Returns a ring whose longitudes do not jump. One that goes round a pole is closed through the pole on the same
     * side as a latitude.
     */
    public static Coordinate[] unwound(Coordinate[] ring, Seam seam, double side) {
        List<Coordinate> corners = new ArrayList<>(List.of(ring[0]));
        double turns = 0;
        for (int i = 1; i < ring.length; i++) {
            turns -= seam.crossed(ring[i - 1].x, ring[i].x) ? Math.rint((ring[i].x - ring[i - 1].x) / 360) : 0;
            corners.add(new Coordinate(ring[i].x + 360 * turns, ring[i].y));
        }
        if (turns != 0) {
            double pole = Math.copySign(90, side);
            corners.addAll(
                    List.of(new Coordinate(ring[0].x + 360 * turns, pole), new Coordinate(ring[0].x, pole), ring[0]));
        }
        return corners.toArray(Coordinate[]::new);
    }

    /** Moves each part of a polygon by whole turns, to lie within half a turn of the meridian. */
    private Geometry cut(Polygon polygon) {
        Geometry valid = polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
        Envelope box = polygon.getEnvelopeInternal();
        List<Geometry> parts = new ArrayList<>();
        for (long turn = Math.round((box.getMinX() - meridian) / 360);
                turn <= Math.round((box.getMaxX() - meridian) / 360);
                turn++) {
            double middle = meridian + 360.0 * (double) turn;
            Geometry part = within(valid, new Envelope(middle - 180, middle + 180, -91, 91));
            parts.add(turn == 0 ? part : shifted(part, -360.0 * (double) turn));
        }
        return union(parts);
    }

    /** Rounding can make a moved shape touch itself. */
    private static Geometry shifted(Geometry shape, double east) {
        Geometry moved = AffineTransformation.translationInstance(east, 0).transform(shape);
        return moved.isValid() ? moved : PolygonIndex.polygonal(GeometryFixer.fix(moved));
    }

    /** Returns the part of some valid polygons that lies in a box. */
    public static Geometry within(Geometry shape, Envelope box) {
        return PolygonIndex.polygonal(
                box.covers(shape.getEnvelopeInternal())
                        ? shape
                        : OverlayNGRobust.overlay(shape, Tiling.GEOMETRY.toGeometry(box), OverlayNG.INTERSECTION));
    }

    /** Returns some valid shapes as one. */
    public static Geometry union(List<Geometry> parts) {
        return parts.size() == 1 ? parts.get(0) : PolygonIndex.polygonal(OverlayNGRobust.union(parts, Tiling.GEOMETRY));
    }

    /** Returns a shape with no edge longer than a length, in its own units. */
    public static Geometry densified(Geometry shape, double longest) {
        Densifier densifier = new Densifier(shape);
        densifier.setDistanceTolerance(longest);
        densifier.setValidate(false);
        return shape.isEmpty() ? shape : densifier.getResultGeometry();
    }

    /** Returns the area on the ellipsoid of polygons whose edges are straight in degrees. */
    public static double km2(Geometry degrees) {
        Geometry flat = densified(degrees, MEASURED_EDGE).copy();
        flat.apply((CoordinateFilter) corner -> corner.y = zone(corner.y));
        flat.geometryChanged();
        return Math.toRadians(flat.getArea());
    }

    /**
     * Returns the km² between the equator and a latitude φ, for each radian of longitude: {@code a² (1 − e²) / 2 × (sin
     * φ / (1 − e² sin² φ) + atanh(e sin φ) / e)}.
     */
    private static double zone(double latitude) {
        double e = ECCENTRICITY;
        double sine = Math.sin(Math.toRadians(latitude));
        double atanh = Math.log((1 + e * sine) / (1 - e * sine)) / 2;
        return EQUATOR_KM * EQUATOR_KM * (1 - e * e) / 2 * (sine / (1 - e * e * sine * sine) + atanh / e);
    }
}
