package org.catchgrid.tools.commands.map;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.draw.Graphic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The scale bar, the north arrow and the locator map of a viewport. Their sizes are fixed, so a page can be laid out
 * first.
 */
record MapFurniture(DrawingBlock scale, DrawingBlock locator) {
    static final double WIDTH = 144;

    private static final double SCALE_HEIGHT = 44;
    private static final double LOCATOR_HEIGHT = 122;
    private static final double LONGEST_BAR = 92;

    /** The locator shows this many times the width of the map. */
    private static final double ZOOM = 3;

    /** Empty furniture of the right size, for laying out a page. */
    static final MapFurniture BLANK = new MapFurniture(
            new DrawingBlock(WIDTH, SCALE_HEIGHT, List.of()), new DrawingBlock(WIDTH, LOCATOR_HEIGHT, List.of()));

    static MapFurniture of(MapViewport view, MapContent content) {
        List<Graphic> graphics = new ArrayList<>(bar(view.scale()));
        graphics.addAll(view.projection().hasNorth() ? arrow(WIDTH - 8) : List.of());
        return new MapFurniture(
                new DrawingBlock(WIDTH, SCALE_HEIGHT, graphics),
                new DrawingBlock(WIDTH, LOCATOR_HEIGHT, locator(view, content)));
    }

    /** Returns the longest round length that is no more than a limit. */
    private static double round(double limit) {
        double power = Math.pow(10, Math.floor(Math.log10(limit)));
        return DoubleStream.of(8, 6, 5, 4, 3, 2, 1)
                .map(digit -> digit * power)
                .filter(length -> length <= limit)
                .findFirst()
                .orElse(power);
    }

    private static List<Graphic> bar(double pixelsAKm) {
        double km = round(LONGEST_BAR / pixelsAKm);
        double length = km * pixelsAKm;
        return List.of(
                new Graphic.Fill(new Rectangle2D.Double(0, 22, length / 2, 4), MapStyle.FRAME),
                new Graphic.Stroke(new Rectangle2D.Double(0, 22, length, 4), MapStyle.FRAME, 0.7, 0),
                new Graphic.Text("0", 0, 38, MapStyle.SMALL, Graphic.Anchor.MIDDLE, 0),
                new Graphic.Text(Numbers.format(km, 3) + " km", length, 38, MapStyle.SMALL, Graphic.Anchor.MIDDLE, 0));
    }

    private static List<Graphic> arrow(double x) {
        Coordinate tip = new Coordinate(x, 13);
        Coordinate notch = new Coordinate(x, 33);
        Coordinate west = new Coordinate(x - 7, 39);
        Path2D half = new Path2D.Double();
        MapViewport.trace(half, new Coordinate[] {tip, west, notch});
        Path2D whole = new Path2D.Double();
        MapViewport.trace(whole, new Coordinate[] {tip, west, notch, new Coordinate(x + 7, 39)});
        whole.closePath();
        return List.of(
                new Graphic.Text("N", x, 10, MapStyle.HEADING, Graphic.Anchor.MIDDLE, 0),
                new Graphic.Fill(half, MapStyle.FRAME),
                new Graphic.Stroke(whole, MapStyle.FRAME, 0.7, 0));
    }

    /** Draws the locator map, which shows the main map's frame within the whole ground and the land around it. */
    private static List<Graphic> locator(MapViewport map, MapContent content) {
        Envelope km = map.km().copy();
        km.expandBy((ZOOM - 1) / 2 * km.getWidth(), (ZOOM - 1) / 2 * km.getHeight());
        km.expandToInclude(PageSubject.km(map.projection(), content.thematic().ground()));
        double left = Graticule.LEFT - 6;
        MapViewport view = MapViewport.fitting(
                map.projection(),
                km.intersection(map.projection().limits()),
                WIDTH - left,
                LOCATOR_HEIGHT - Graticule.UNDER);
        Rectangle2D frame = view.frame();
        Graticule graticule = new Graticule(view);
        List<Graphic> within = new ArrayList<>(List.of(
                content.land().sea(view),
                new Graphic.Fill(view.area(content.thematic().ground()), MapStyle.GROUND)));
        within.addAll(content.land().draw(view, 0.5));
        within.add(graticule.lines());
        within.add(new Graphic.Stroke(view.box(map.km()), MapStyle.ALERT, 1.2, 0));
        Rectangle2D box = new Rectangle2D.Double(left, 0, frame.getWidth(), frame.getHeight());
        return Stream.of(
                        List.of(new Graphic.Inset(box, within), new Graphic.Stroke(box, MapStyle.FRAME, 0.6, 0)),
                        graticule.latitudes(left, 0),
                        graticule.longitudes(left, 0))
                .<Graphic>flatMap(List::stream)
                .toList();
    }
}
