package org.catchgrid.tools.commands.map;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Region;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The extent that a page's maps must show, and the projection that suits it.
 *
 * @param km its box in the projection, with a margin
 */
record PageSubject(MapProjection projection, Envelope km) {
    private static final double MARGIN = 0.05;

    /**
     * An atlas page shows its area out to a distance from the area's prediction points. That distance is this share of
     * the points' extent, plus {@code REACH_IN_SQUARES} lattice squares.
     */
    private static final double REACH = 0.2;

    private static final double REACH_IN_SQUARES = 10;

    /** Returns the subject that holds some rings in degrees. */
    static PageSubject of(List<Coordinate[]> rings, LonLatPlane plane) {
        MapProjection projection = MapProjection.suiting(CoordinateArrays.envelope(corners(rings, plane.meridian())));
        Envelope km = km(projection, rings);
        km.expandBy(MARGIN * km.maxExtent());
        return new PageSubject(projection, km.intersection(projection.limits()));
    }

    /** Returns the subject that holds the part of a region that is on or near the prediction points inside it. */
    static PageSubject of(Region region, PredictionGrid own, LonLatPlane plane) {
        Envelope near = plane.place(own.sites()).extent();
        double narrowing = Math.max(0.1, Math.cos(Math.toRadians(near.centre().y)));
        double reach = REACH * Math.max(near.getHeight(), narrowing * near.getWidth())
                + REACH_IN_SQUARES * own.pixels().km() / LonLatPlane.KM_PER_DEGREE;
        near.expandBy(reach / narrowing, reach);
        Geometry part = LonLatPlane.within(region.shape(), near);
        return of(
                LonLatPlane.rings(LonLatPlane.densified(
                                part, part.getEnvelopeInternal().maxExtent() / 50))
                        .toList(),
                plane);
    }

    /** Returns the box around some rings in a projection. */
    static Envelope km(MapProjection projection, List<Coordinate[]> rings) {
        return CoordinateArrays.envelope(projection.project(corners(rings, projection.longitude())));
    }

    /**
     * Lists the vertices, with longitudes within 180° of a meridian. Those at a pole are left out, since they only
     * close a ring.
     */
    private static Coordinate[] corners(List<Coordinate[]> rings, double meridian) {
        return rings.stream()
                .flatMap(Arrays::stream)
                .filter(corner -> Math.abs(corner.y) < 90)
                .map(corner -> new Coordinate(meridian + Math.IEEEremainder(corner.x - meridian, 360), corner.y))
                .toArray(Coordinate[]::new);
    }
}
