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
public record Scene(String title, Rectangle2D bounds, List<Graphic> inks) {
    /** The size of a pixel on paper. */
    public static final double PIXELS_AN_INCH = 96;

    /** Lists the lines of text, from the bottom layer to the top. */
    public Stream<String> texts() {
        return texts(inks);
    }

    private static Stream<String> texts(List<Graphic> inks) {
        return inks.stream().flatMap(ink -> {
            if (ink instanceof Graphic.Text text) {
                return Stream.of(text.line());
            }
            if (ink instanceof Graphic.Inset inset) {
                return texts(inset.inks());
            }
            if (ink instanceof Graphic.Clip clip) {
                return texts(clip.inks());
            }
            return ink instanceof Graphic.Shift shift ? texts(shift.inks()) : Stream.empty();
        });
    }
}
