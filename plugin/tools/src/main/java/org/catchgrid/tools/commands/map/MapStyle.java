package org.catchgrid.tools.commands.map;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.Typeface;

/** The typefaces, colours and hatching of a map page. */
final class MapStyle {
    static final Color FRAME = new Color(0x333333);
    static final Color GRATICULE = new Color(0x40404040, true);
    static final Color BOUNDARY = new Color(0x222222);
    static final Color HALO = new Color(0xd9ffffff, true);
    static final Color GROUND = new Color(0x5b84a8);
    static final Color ALERT = new Color(0xb2182b);
    static final Typeface TITLE = new Typeface(19, true, new Color(0x111111));
    static final Typeface WARNING = new Typeface(13, true, ALERT);
    static final Typeface HEADING = new Typeface(11, true, new Color(0x111111));
    static final Typeface CAPTION = new Typeface(11.5, false, FRAME);
    static final Typeface LABEL = new Typeface(10.5, false, new Color(0x222222));
    static final Typeface SMALL = new Typeface(9.5, false, FRAME);
    static final Typeface TINY = new Typeface(8, false, FRAME);

    private MapStyle() {}

    /**
     * Hatches a shape. A light line lies beside each dark one, so that hatching shows on every colour.
     *
     * @param apart the distance across the page between two lines
     */
    static Graphic hatching(Shape shape, double apart) {
        Rectangle2D box = shape.getBounds2D();
        return new Graphic.Clip(
                shape,
                List.of(
                        new Graphic.Stroke(diagonals(box, apart, 0.15 * apart), HALO, 0.1 * apart, 0),
                        new Graphic.Stroke(diagonals(box, apart, 0), BOUNDARY, 0.1 * apart, 0)));
    }

    private static Path2D diagonals(Rectangle2D box, double apart, double shift) {
        Path2D lines = new Path2D.Double();
        for (int line = 0; line * apart < box.getWidth() + box.getHeight(); line++) {
            double x = box.getMinX() + line * apart + shift;
            lines.moveTo(x + 1, box.getMinY() - 1);
            lines.lineTo(x - box.getHeight() - 1, box.getMaxY() + 1);
        }
        return lines;
    }
}
