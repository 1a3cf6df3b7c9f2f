package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Lineal;

/** Finds the middle of each tow: along the great circle in degrees, and in the plane otherwise. */
final class TowMidpoints {
    /** A tow this many times as long as the median probably has a mistyped end. */
    private static final double TIMES_AS_LONG = 20;

    private TowMidpoints() {}

    /** Tells whether a layer's shapes are lines. */
    static boolean areLines(VectorLayer layer) {
        return layer.geometries().stream().anyMatch(shape -> shape instanceof Lineal && !shape.isEmpty());
    }

    /** Returns a layer with the first point of each line in its place. */
    static VectorLayer starts(VectorLayer lines) {
        return new VectorLayer(
                lines.table(),
                lines.geometries().stream()
                        .map(shape ->
                                shape instanceof Lineal ? shape.getFactory().createPoint(shape.getCoordinate()) : shape)
                        .toList(),
                lines.crs());
    }

    /** Returns the points half way along lines. The gaps between a line's parts, as at 180°, have no length. */
    static Sites along(Sites starts, List<Geometry> lines) {
        Sites middles = copy(starts);
        boolean degrees = starts.crs().geographic();
        for (int row = 0; row < lines.size(); row++) {
            List<LineSegment> segments = new ArrayList<>();
            for (int part = 0; part < lines.get(row).getNumGeometries(); part++) {
                Coordinate[] path = lines.get(row).getGeometryN(part).getCoordinates();
                IntStream.range(1, path.length).forEach(i -> segments.add(new LineSegment(path[i - 1], path[i])));
            }
            double left = segments.stream()
                            .mapToDouble(segment -> length(segment, degrees))
                            .sum()
                    / 2;
            for (LineSegment segment : segments) {
                double length = length(segment, degrees);
                if (left > 0 && left <= length) {
                    place(middles, row, segment, left / length);
                }
                left -= length;
            }
        }
        return middles;
    }

    /** Returns the points half way between two ends. A tow with no usable end stands at its start. */
    static Sites between(Sites starts, Sites ends, Table table, Notes notes) {
        Sites middles = copy(starts);
        Sites from = starts.in(Crs.wgs84());
        Sites to = ends.in(Crs.wgs84());
        int[] whole = IntStream.range(0, starts.size())
                .filter(row -> from.known(row) && to.known(row))
                .toArray();
        IntFunction<LineSegment> tow =
                row -> new LineSegment(starts.x()[row], starts.y()[row], ends.x()[row], ends.y()[row]);
        Arrays.stream(whole).forEach(row -> place(middles, row, tow.apply(row), 0.5));
        int[] endless = IntStream.range(0, starts.size())
                .filter(row -> from.known(row) && !to.known(row))
                .toArray();
        if (endless.length > 0) {
            notes.remark("Tows whose end is blank or impossible stand at their start: " + endless.length + " (first: "
                    + table.place(endless[0]) + ").");
        }
        IntToDoubleFunction length = row -> length(tow.apply(row), starts.crs().geographic());
        double[] lengths = Arrays.stream(whole)
                .mapToDouble(length)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        int[] far = Arrays.stream(whole)
                .filter(row ->
                        lengths.length > 0 && length.applyAsDouble(row) > TIMES_AS_LONG * lengths[lengths.length / 2])
                .toArray();
        if (far.length > 0) {
            notes.warn(
                    Notes.Grade.MINOR,
                    "Tows over " + Numbers.format(TIMES_AS_LONG)
                            + " times as long as most have a doubtful midpoint: " + far.length + " (first: "
                            + table.place(far[0]) + "). Check their ends, or leave those blank.");
        }
        return middles;
    }

    /** Returns sites that may be moved until they are handed on. */
    private static Sites copy(Sites sites) {
        return new Sites(sites.crs(), sites.x().clone(), sites.y().clone(), sites.axes());
    }

    /** In degrees, the length is the angle at the Earth's centre, in radians. */
    private static double length(LineSegment segment, boolean degrees) {
        return degrees ? Vector3D.angle(direction(segment.p0), direction(segment.p1)) : segment.getLength();
    }

    private static Vector3D direction(Coordinate place) {
        return new Vector3D(Math.toRadians(place.x), Math.toRadians(place.y));
    }

    /** Puts a row at a share of the way along a segment. Longitudes stay from 0 to 360 if they were. */
    private static void place(Sites sites, int row, LineSegment segment, double share) {
        Coordinate point = segment.pointAlong(share);
        if (sites.crs().geographic()) {
            double angle = length(segment, true);
            if (angle == 0) {
                return;
            }
            Vector3D between = new Vector3D(
                    Math.sin((1 - share) * angle),
                    direction(segment.p0),
                    Math.sin(share * angle),
                    direction(segment.p1));
            double east = Math.toDegrees(between.getAlpha());
            point = new Coordinate(
                    east < 0 && Math.max(segment.p0.x, segment.p1.x) > 180 ? east + 360 : east,
                    Math.toDegrees(between.getDelta()));
        }
        sites.x()[row] = point.x;
        sites.y()[row] = point.y;
    }
}
