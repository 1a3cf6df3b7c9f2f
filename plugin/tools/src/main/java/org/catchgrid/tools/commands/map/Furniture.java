package org.catchgrid.tools.commands.map;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.catchgrid.tools.gis.draw.Ink;
import org.catchgrid.tools.base.table.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The scale bar, the north arrow and the locator of a view. Their sizes are fixed, so a page can be laid out first. */
record Furniture(Tile scale, Tile locator) {
    static final double WIDTH = 144;

    private static final double SCALE_HEIGHT = 44;
    private static final double LOCATOR_HEIGHT = 122;
    private static final double LONGEST_BAR = 92;

    /** The locator shows this many times the width of the map. */
    private static final double ZOOM = 3;

    /** Furniture that only takes up its room. */
    static final Furniture BLANK =
            new Furniture(new Tile(WIDTH, SCALE_HEIGHT, List.of()), new Tile(WIDTH, LOCATOR_HEIGHT, List.of()));

    static Furniture of(View view, Content content) {
        List<Ink> inks = new ArrayList<>(bar(view.scale()));
        inks.addAll(view.lens().hasNorth() ? arrow(WIDTH - 8) : List.of());
        return new Furniture(
                new Tile(WIDTH, SCALE_HEIGHT, inks), new Tile(WIDTH, LOCATOR_HEIGHT, locator(view, content)));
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

    private static List<Ink> bar(double pixelsAKm) {
        double km = round(LONGEST_BAR / pixelsAKm);
        double length = km * pixelsAKm;
        return List.of(
                new Ink.Fill(new Rectangle2D.Double(0, 22, length / 2, 4), Look.FRAME),
                new Ink.Stroke(new Rectangle2D.Double(0, 22, length, 4), Look.FRAME, 0.7, 0),
                new Ink.Text("0", 0, 38, Look.SMALL, Ink.Anchor.MIDDLE, 0),
                new Ink.Text(Numbers.format(km, 3) + " km", length, 38, Look.SMALL, Ink.Anchor.MIDDLE, 0));
    }

    private static List<Ink> arrow(double x) {
        Coordinate tip = new Coordinate(x, 13);
        Coordinate notch = new Coordinate(x, 33);
        Coordinate west = new Coordinate(x - 7, 39);
        Path2D half = new Path2D.Double();
        View.trace(half, new Coordinate[] {tip, west, notch});
        Path2D whole = new Path2D.Double();
        View.trace(whole, new Coordinate[] {tip, west, notch, new Coordinate(x + 7, 39)});
        whole.closePath();
        return List.of(
                new Ink.Text("N", x, 10, Look.HEADING, Ink.Anchor.MIDDLE, 0),
                new Ink.Fill(half, Look.FRAME),
                new Ink.Stroke(whole, Look.FRAME, 0.7, 0));
    }

    /** Shows the map's frame within the whole ground and the land about it. */
    private static List<Ink> locator(View map, Content content) {
        Envelope km = map.km().copy();
        km.expandBy((ZOOM - 1) / 2 * km.getWidth(), (ZOOM - 1) / 2 * km.getHeight());
        km.expandToInclude(Subject.km(map.lens(), content.theme().ground()));
        double left = Graticule.LEFT - 6;
        View view = View.fitting(
                map.lens(), km.intersection(map.lens().limits()), WIDTH - left, LOCATOR_HEIGHT - Graticule.UNDER);
        Rectangle2D frame = view.frame();
        Graticule graticule = new Graticule(view);
        List<Ink> within = new ArrayList<>(List.of(
                content.land().sea(view), new Ink.Fill(view.area(content.theme().ground()), Look.GROUND)));
        within.addAll(content.land().draw(view, 0.5));
        within.add(graticule.lines());
        within.add(new Ink.Stroke(view.box(map.km()), Look.ALERT, 1.2, 0));
        Rectangle2D box = new Rectangle2D.Double(left, 0, frame.getWidth(), frame.getHeight());
        return Stream.of(
                        List.of(new Ink.Inset(box, within), new Ink.Stroke(box, Look.FRAME, 0.6, 0)),
                        graticule.latitudes(left, 0),
                        graticule.longitudes(left, 0))
                .<Ink>flatMap(List::stream)
                .toList();
    }
}
