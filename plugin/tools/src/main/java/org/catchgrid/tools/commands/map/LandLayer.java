package org.catchgrid.tools.commands.map;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.style.BasemapColours;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The land of a map. A layer that was cut out of a larger one ends in straight edges, and the locator map must not show
 * open sea beyond them.
 *
 * @param charted the ring in degrees within which the layer is known to be complete
 */
record LandLayer(List<Geometry> polygons, Coordinate[] charted) {
    /**
     * A layer is taken to have been clipped if its land runs along this share of one side of its bounding box. The
     * shorter {@code LEAST_RUN} is then enough to show that another side was clipped too.
     */
    private static final double SURE_RUN = 0.25;

    private static final double LEAST_RUN = 0.03;

    /** A vertex is on a side of the bounding box if it is within this share of the box's size. */
    private static final double CLOSE = 0.003;

    static LandLayer of(List<Geometry> polygons, LonLatPlane plane) {
        Envelope box = new Envelope();
        polygons.forEach(polygon -> box.expandToInclude(polygon.getEnvelopeInternal()));
        List<Coordinate[]> rings = polygons.stream().flatMap(LonLatPlane::rings).toList();
        ToDoubleFunction<Coordinate> east = corner -> (corner.x - box.getMinX()) / box.getWidth();
        ToDoubleFunction<Coordinate> north = corner -> (corner.y - box.getMinY()) / box.getHeight();
        double[] runs = {
            run(rings, east, 0, north),
            run(rings, east, 1, north),
            run(rings, north, 0, east),
            run(rings, north, 1, east)
        };
        double least = StatUtils.max(runs) > SURE_RUN ? LEAST_RUN : SURE_RUN;
        Envelope charted = new Envelope(
                runs[0] > least ? box.getMinX() : plane.meridian() - 180,
                runs[1] > least ? box.getMaxX() : plane.meridian() + 180,
                runs[2] > least ? box.getMinY() : -90,
                runs[3] > least ? box.getMaxY() : 90);
        return new LandLayer(polygons, new GeometryFactory().toGeometry(charted).getCoordinates());
    }

    private static double run(
            List<Coordinate[]> rings,
            ToDoubleFunction<Coordinate> across,
            int side,
            ToDoubleFunction<Coordinate> along) {
        Predicate<Coordinate> onSide = corner -> Math.abs(across.applyAsDouble(corner) - side) < CLOSE;
        return rings.stream()
                .flatMapToDouble(ring -> IntStream.range(1, ring.length)
                        .filter(i -> onSide.test(ring[i - 1]) && onSide.test(ring[i]))
                        .mapToDouble(i -> Math.abs(along.applyAsDouble(ring[i]) - along.applyAsDouble(ring[i - 1]))))
                .sum();
    }

    /** Returns the fill of the sea. Beyond the layer's clipped edges the map is left white. */
    Graphic sea(MapViewport view) {
        return new Graphic.Fill(view.area(List.<Coordinate[]>of(charted)), BasemapColours.NO_DATA);
    }

    /** Returns the land. Outlines go underneath, so that no border shows where two polygons meet. */
    List<Graphic> draw(MapViewport view, double width) {
        List<Path2D> seen = polygons.stream()
                .map(shape -> view.area(LonLatPlane.rings(shape).toList()))
                .filter(path ->
                        path.getBounds2D().getWidth() + path.getBounds2D().getHeight() > width)
                .toList();
        Path2D coast = new Path2D.Double();
        seen.forEach(path -> coast.append(path, false));
        return Stream.<Graphic>concat(
                        Stream.of(new Graphic.Stroke(coast, BasemapColours.COAST, width, 0)),
                        seen.stream().map(path -> new Graphic.Fill(path, BasemapColours.LAND)))
                .toList();
    }
}
