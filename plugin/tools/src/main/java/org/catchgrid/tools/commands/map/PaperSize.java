package org.catchgrid.tools.commands.map;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.draw.Scene;

/**
 * The size of a page, in mm.
 *
 * @param turnable whether it was chosen by a name, which says nothing of its orientation
 */
record PaperSize(double widthMm, double heightMm, boolean turnable) {
    private static final double PIXELS_A_MM = Scene.PIXELS_AN_INCH / 25.4;
    private static final double LEAST_MM = 100;
    private static final double MOST_MM = 1200;
    private static final Map<String, PaperSize> NAMED = Map.of(
            "a3", new PaperSize(297, 420, true),
            "a4", new PaperSize(210, 297, true),
            "a5", new PaperSize(148, 210, true),
            "letter", new PaperSize(215.9, 279.4, true),
            "legal", new PaperSize(215.9, 355.6, true),
            "tabloid", new PaperSize(279.4, 431.8, true));

    /** Which way up a page is. */
    enum Orientation {
        PORTRAIT,
        LANDSCAPE
    }

    /** Reads a name such as {@code A4}, or a size such as {@code 170x200}. */
    static PaperSize parse(String text) {
        String typed = text.strip().toLowerCase(Locale.ROOT);
        double[] sides = Arrays.stream(typed.replaceFirst("mm$", "").split("[x×]", -1))
                .map(String::strip)
                .mapToDouble(Numbers::parse)
                .toArray();
        if (sides.length == 2 && Arrays.stream(sides).allMatch(side -> side >= LEAST_MM && side <= MOST_MM)) {
            return new PaperSize(sides[0], sides[1], false);
        }
        return Optional.ofNullable(NAMED.get(typed))
                .orElseThrow(() -> new InputException(
                        "'" + text + "' is not a page size. Give A3, A4, A5, letter, legal or tabloid,"
                                + " or two sides of 100 to 1200 mm, such as 170x200."));
    }

    PaperSize turned(Orientation orientation) {
        boolean turn = (widthMm > heightMm) != (orientation == Orientation.LANDSCAPE);
        return turn ? new PaperSize(/* widthMm= */ heightMm, /* heightMm= */ widthMm, false) : this;
    }

    Rectangle2D bounds() {
        return new Rectangle2D.Double(0, 0, PIXELS_A_MM * widthMm, PIXELS_A_MM * heightMm);
    }

    /** Returns the page within its margins, which are about 11 mm on A4. */
    Rectangle2D printed() {
        Rectangle2D page = bounds();
        double margin = 0.054 * Math.min(page.getWidth(), page.getHeight());
        return new Rectangle2D.Double(margin, margin, page.getWidth() - 2 * margin, page.getHeight() - 2 * margin);
    }

    String describe() {
        return Numbers.format(widthMm) + " × " + Numbers.format(heightMm) + " mm";
    }
}
