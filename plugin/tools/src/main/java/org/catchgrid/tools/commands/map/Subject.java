package org.catchgrid.tools.commands.map;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.tools.study.domain.Globe;
import org.catchgrid.tools.study.domain.Ground;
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
record Subject(Lens lens, Envelope km) {
    private static final double MARGIN = 0.05;

    /** An area is shown as far from its ground as this share of that ground's size, and this many squares more. */
    private static final double REACH = 0.2;

    private static final double REACH_IN_SQUARES = 10;

    /** Returns the subject that holds some rings in degrees. */
    static Subject of(List<Coordinate[]> rings, Globe globe) {
        Lens lens = Lens.suiting(CoordinateArrays.envelope(corners(rings, globe.meridian())));
        Envelope km = km(lens, rings);
        km.expandBy(MARGIN * km.maxExtent());
        return new Subject(lens, km.intersection(lens.limits()));
    }

    /** Returns the subject that holds what of a region lies on or near its own ground. */
    static Subject of(Region region, Ground own, Globe globe) {
        Envelope near = globe.place(own.sites()).extent();
        double narrowing = Math.max(0.1, Math.cos(Math.toRadians(near.centre().y)));
        double reach = REACH * Math.max(near.getHeight(), narrowing * near.getWidth())
                + REACH_IN_SQUARES * own.pixels().km() / Globe.KM_PER_DEGREE;
        near.expandBy(reach / narrowing, reach);
        Geometry part = Globe.within(region.shape(), near);
        return of(
                Globe.rings(Globe.densified(part, part.getEnvelopeInternal().maxExtent() / 50))
                        .toList(),
                globe);
    }

    /** Returns the box around some rings in a projection. */
    static Envelope km(Lens lens, List<Coordinate[]> rings) {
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
