package org.catchgrid.tools.commands.map;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.gis.draw.Graphic;

/** Places the names of areas one by one, so that no two touch. */
final class Labeller {
    private static final int TRIES_A_SIDE = 25;
    private static final double LONGEST = 240;
    private static final double HEIGHT = 14;

    /** How far a name may stand from an area that has no room for it. */
    private static final double REACH = 45;

    private final Rectangle2D frame;
    private final Shape values;
    private final List<Rectangle2D> taken = new ArrayList<>();

    /** Takes the frame, and the part of it that names should keep off if they can. */
    Labeller(Rectangle2D frame, Shape values) {
        this.frame = frame;
        this.values = values;
    }

    /**
     * Returns an area's label: inside the area if it fits, or else beside it with a leader line. Empty if there is no
     * room.
     */
    List<Graphic> place(String name, Shape area) {
        String text = MapStyle.HEADING.fit(name, LONGEST);
        double width = MapStyle.HEADING.width(text) + 5;
        List<Point2D> inside = lattice(area.getBounds2D().createIntersection(frame))
                .filter(area::contains)
                .toList();
        if (inside.isEmpty()) {
            return List.of();
        }
        Point2D mean = new Point2D.Double(
                inside.stream().mapToDouble(Point2D::getX).average().orElseThrow(),
                inside.stream().mapToDouble(Point2D::getY).average().orElseThrow());
        Point2D heart = Collections.min(inside, Comparator.comparingDouble(mean::distance));
        List<Rectangle2D> within = free(inside.stream(), heart, width)
                .filter(box -> area.contains(grown(box)))
                .toList();
        Optional<Rectangle2D> chosen = within.stream()
                .filter(box -> !values.intersects(grown(box)))
                .findFirst()
                .or(() -> within.stream().findFirst())
                .or(() -> free(lattice(around(heart, width + 2 * REACH, 2 * REACH)), heart, width)
                        .filter(box -> !grown(grown(box)).contains(heart))
                        .findFirst());
        List<Graphic> graphics = new ArrayList<>();
        chosen.ifPresent(box -> {
            taken.add(grown(box));
            if (within.isEmpty()) {
                double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), heart.getX()));
                double y = Math.max(box.getMinY(), Math.min(box.getMaxY(), heart.getY()));
                graphics.add(Graphic.line(x, y, heart.getX(), heart.getY(), MapStyle.BOUNDARY, 0.7));
                graphics.add(new Graphic.Dots(
                        new double[] {heart.getX()}, new double[] {heart.getY()}, 1.3, MapStyle.BOUNDARY));
                taken.add(around(heart, 4, 4));
            }
            graphics.add(new Graphic.Fill(box, MapStyle.HALO));
            graphics.add(new Graphic.Text(
                    text, box.getCenterX(), box.getMaxY() - 3.2, MapStyle.HEADING, Graphic.Anchor.MIDDLE, 0));
        });
        return graphics;
    }

    /**
     * Lists the label boxes around some candidate centres that are inside the frame and touch no other label, nearest
     * to the area's middle first.
     */
    private Stream<Rectangle2D> free(Stream<Point2D> centres, Point2D heart, double width) {
        return centres.sorted(Comparator.comparingDouble(heart::distance))
                .map(centre -> around(centre, width, HEIGHT))
                .filter(box -> frame.contains(grown(box)) && taken.stream().noneMatch(box::intersects));
    }

    private static Stream<Point2D> lattice(Rectangle2D box) {
        return IntStream.range(0, TRIES_A_SIDE * TRIES_A_SIDE)
                .mapToObj(i -> new Point2D.Double(
                        box.getX() + box.getWidth() * (i % TRIES_A_SIDE + 0.5) / TRIES_A_SIDE,
                        box.getY() + box.getHeight() * (Math.floorDiv(i, TRIES_A_SIDE) + 0.5) / TRIES_A_SIDE));
    }

    private static Rectangle2D around(Point2D centre, double width, double height) {
        return new Rectangle2D.Double(centre.getX() - width / 2, centre.getY() - height / 2, width, height);
    }

    private static Rectangle2D grown(Rectangle2D box) {
        return new Rectangle2D.Double(box.getX() - 2, box.getY() - 2, box.getWidth() + 4, box.getHeight() + 4);
    }
}
