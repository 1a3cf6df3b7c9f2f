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
    record Text(String text, double x, double y, Typeface type, Anchor anchor, double turn) implements Graphic {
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

    /** Inks measured from the corner of a box, and cut off at its edges. One list that is used again is stored once. */
    record Inset(Rectangle2D box, List<Graphic> inks) implements Graphic {}

    /** Inks measured from a place. */
    record Shift(double x, double y, List<Graphic> inks) implements Graphic {}

    /** Inks that show only inside a shape of straight edges, by the even-odd rule. */
    record Clip(Shape shape, List<Graphic> inks) implements Graphic {}

    /** The part of a text that stands at its position. */
    enum Anchor {
        START,
        MIDDLE,
        END;

        /** Returns how much of the text lies before the position. */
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
