package org.catchgrid.tools.gis.draw;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * A drawing on white. Lengths are in CSS pixels, and y runs downward.
 *
 * @param title what it shows, for those who cannot see it
 * @param inks from the bottom layer to the top
 */
public record Scene(String title, Rectangle2D bounds, List<Ink> inks) {
    /** The size of a pixel on paper. */
    public static final double PIXELS_AN_INCH = 96;

    /** Lists the lines of text, from the bottom layer to the top. */
    public Stream<String> texts() {
        return texts(inks);
    }

    private static Stream<String> texts(List<Ink> inks) {
        return inks.stream().flatMap(ink -> {
            if (ink instanceof Ink.Text text) {
                return Stream.of(text.line());
            }
            if (ink instanceof Ink.Inset inset) {
                return texts(inset.inks());
            }
            if (ink instanceof Ink.Clip clip) {
                return texts(clip.inks());
            }
            return ink instanceof Ink.Shift shift ? texts(shift.inks()) : Stream.empty();
        });
    }
}
