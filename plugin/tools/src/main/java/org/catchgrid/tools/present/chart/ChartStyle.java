package org.catchgrid.tools.present.chart;

import java.awt.Color;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.Typeface;

/** The typefaces and the grey colours of every figure. Lengths are in CSS pixels. */
final class ChartStyle {
    /** The width of a figure. When that is printed across A4, a pixel is about 0.7 points. */
    static final double WIDTH = 720;

    static final double MARGIN = 6;
    static final Color FRAME = new Color(0x999999);
    static final Color GRID = new Color(0xe9e9e9);
    static final Color GUIDE = new Color(0x666666);
    static final Color BARS = new Color(0xcfcfcf);
    static final Typeface TITLE = new Typeface(15, true, new Color(0x111111));
    static final Typeface HEADING = new Typeface(11.5, true, new Color(0x222222));
    static final Typeface LABEL = new Typeface(12, false, new Color(0x222222));
    static final Typeface TICK = new Typeface(10.5, false, new Color(0x444444));

    private ChartStyle() {}

    /** Returns a text that is shrunk, and then cut short, until it is no wider than {@code room}. */
    static Graphic text(
            String text, double x, double y, Typeface typeface, Graphic.Anchor anchor, double turn, double room) {
        Typeface fitting = typeface.shrunk(text, room);
        return new Graphic.Text(fitting.fit(text, room), x, y, fitting, anchor, turn);
    }
}
