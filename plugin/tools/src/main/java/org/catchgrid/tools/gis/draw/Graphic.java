package org.catchgrid.tools.gis.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** One piece of a scene. Colours may be translucent. Arrays and shapes are not changed once given. */
public sealed interface Graphic {
    /** The inside of a shape of straight edges, by the even-odd rule. */
    record Fill(Shape shape, Color colour) implements Graphic {}

    /**
     * The outline of a shape of straight edges.
     *
     * @param dash the length of the dashes; 0 for a solid line
     */
    record Stroke(Shape shape, Color colour, double width, double dash) implements Graphic {}

    /** Discs of one size. */
    record Dots(double[] x, double[] y, double radius, Color colour) implements Graphic {}

    /**
     * One line of text.
     *
     * @param y of the baseline
     * @param turn degrees anticlockwise about the anchor
     */
    record Text(String text, double x, double y, Typeface typeface, Anchor anchor, double turn) implements Graphic {
        /** Returns the text with a space for each control character. */
        String line() {
            return text.replaceAll("\\p{Cc}", " ");
        }
    }

    /**
     * Pixels stretched over a box, with sharp edges.
     *
     * @param argb by rows from the top
     */
    record Bitmap(Rectangle2D box, int columns, int[] argb) implements Graphic {}

    /**
     * Graphics positioned relative to a box's top left corner, and clipped to the box. SVG stores a list that is used
     * in several insets only once.
     */
    record Inset(Rectangle2D box, List<Graphic> graphics) implements Graphic {}

    /** Graphics that are translated by an offset. */
    record Shift(double x, double y, List<Graphic> graphics) implements Graphic {}

    /** Graphics that show only inside a shape of straight edges, by the even-odd rule. */
    record Clip(Shape shape, List<Graphic> graphics) implements Graphic {}

    /** The horizontal alignment of a text: which part of it is at its position. */
    enum Anchor {
        START,
        MIDDLE,
        END;

        /** Returns the fraction of the text's width that lies before the position. */
        double share() {
            return switch (this) {
                case START -> 0;
                case MIDDLE -> 0.5;
                case END -> 1;
            };
        }
    }

    /** Returns a solid straight line. */
    static Graphic line(double fromX, double fromY, double toX, double toY, Color colour, double width) {
        return new Stroke(new Line2D.Double(fromX, fromY, toX, toY), colour, width, 0);
    }
}
