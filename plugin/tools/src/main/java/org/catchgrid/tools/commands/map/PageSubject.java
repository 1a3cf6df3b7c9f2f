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
 * What a page must hold.
 *
 * @param km its box in the projection, with a margin
 */
record PageSubject(MapProjection lens, Envelope km) {
    private static final double MARGIN = 0.05;

    /** An area is shown as far from its ground as this share of that ground's size, and this many squares more. */
    private static final double REACH = 0.2;

    private static final double REACH_IN_SQUARES = 10;

    /** Returns the subject that holds some rings in degrees. */
    static PageSubject of(List<Coordinate[]> rings, LonLatPlane globe) {
        MapProjection lens = MapProjection.suiting(CoordinateArrays.envelope(corners(rings, globe.meridian())));
        Envelope km = km(lens, rings);
        km.expandBy(MARGIN * km.maxExtent());
        return new PageSubject(lens, km.intersection(lens.limits()));
    }

    /** Returns the subject that holds what of a region lies on or near its own ground. */
    static PageSubject of(Region region, PredictionGrid own, LonLatPlane globe) {
        Envelope near = globe.place(own.sites()).extent();
        double narrowing = Math.max(0.1, Math.cos(Math.toRadians(near.centre().y)));
        double reach = REACH * Math.max(near.getHeight(), narrowing * near.getWidth())
                + REACH_IN_SQUARES * own.pixels().km() / LonLatPlane.KM_PER_DEGREE;
        near.expandBy(reach / narrowing, reach);
        Geometry part = LonLatPlane.within(region.shape(), near);
        return of(
                LonLatPlane.rings(LonLatPlane.densified(
                                part, part.getEnvelopeInternal().maxExtent() / 50))
                        .toList(),
                globe);
    }

    /** Returns the box around some rings in a projection. */
    static Envelope km(MapProjection lens, List<Coordinate[]> rings) {
        return CoordinateArrays.envelope(lens.project(corners(rings, lens.longitude())));
    }

    /** Lists the corners about a meridian, but for those at a pole, which only close a ring. */
    private static Coordinate[] corners(List<Coordinate[]> rings, double meridian) {
        return rings.stream()
                .flatMap(Arrays::stream)
                .filter(corner -> Math.abs(corner.y) < 90)
                .map(corner -> new Coordinate(meridian + Math.IEEEremainder(corner.x - meridian, 360), corner.y))
                .toArray(Coordinate[]::new);
    }
}
