package org.catchgrid.tools.gis.draw;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * A drawing on white. Lengths are in CSS pixels, and y runs downward.
 *
 * @param title what it shows, as a text alternative for screen readers
 * @param graphics from the bottom layer to the top
 */
public record Scene(String title, Rectangle2D bounds, List<Graphic> graphics) {
    /** The size of a pixel on paper. */
    public static final double PIXELS_AN_INCH = 96;

    /** Lists the lines of text, from the bottom layer to the top. */
    public Stream<String> texts() {
        return texts(graphics);
    }

    private static Stream<String> texts(List<Graphic> graphics) {
        return graphics.stream().flatMap(graphic -> {
            if (graphic instanceof Graphic.Text text) {
                return Stream.of(text.line());
            }
            if (graphic instanceof Graphic.Inset inset) {
                return texts(inset.graphics());
            }
            if (graphic instanceof Graphic.Clip clip) {
                return texts(clip.graphics());
            }
            return graphic instanceof Graphic.Shift shift ? texts(shift.graphics()) : Stream.empty();
        });
    }
}
