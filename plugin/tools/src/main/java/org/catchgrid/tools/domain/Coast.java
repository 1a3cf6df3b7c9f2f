package org.catchgrid.tools.domain;

import java.util.List;
import java.util.stream.DoubleStream;
import org.catchgrid.tools.analysis.DomainKeys;
import org.catchgrid.tools.crs.Crs;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.input.Notes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The land around a map. */
public final class Coast {
    /** Detail finer than this share of the map's width cannot be seen. */
    private static final double FINEST = 1e-3;

    private Coast() {}

    /**
     * Reads the land in and near a box, simplified for drawing. Longitudes follow the box's, even past 180°.
     *
     * @return empty if the analysis names no land
     */
    public static List<Geometry> around(Arguments analysis, Envelope box, Crs crs) {
        double finest = FINEST * box.maxExtent();
        Envelope wide = box.copy();
        wide.expandBy(box.maxExtent() / 10);
        Envelope window = crs.geographic() ? wide.intersection(new Envelope(-720, 720, -90, 90)) : wide;
        return analysis.find(DomainKeys.LAND).stream()
                .flatMap(source -> analysis
                        .using(
                                DomainKeys.LAND,
                                () -> ShapeLayer.open(source, 2, new Notes()).polygonsAround(window, crs, new Notes()))
                        .stream())
                .filter(shape -> shape.getEnvelopeInternal().maxExtent() > 2 * finest)
                .map(shape -> DouglasPeuckerSimplifier.simplify(shape, finest))
                .flatMap(shape -> (crs.geographic() ? DoubleStream.of(-360, 0, 360) : DoubleStream.of(0))
                        .mapToObj(turn -> AffineTransformation.translationInstance(turn, 0)
                                .transform(shape)))
                .filter(shape -> box.intersects(shape.getEnvelopeInternal()))
                .distinct()
                .toList();
    }
}
