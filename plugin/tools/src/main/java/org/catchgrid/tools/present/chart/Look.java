package org.catchgrid.tools.present.chart;

import java.awt.Color;
import org.catchgrid.tools.gis.draw.Ink;
import org.catchgrid.tools.gis.draw.Type;

/** The type and the greys of every figure. Lengths are in CSS pixels. */
final class Look {
    /** Printed across A4, a pixel is then about 0.7 points. */
    static final double WIDTH = 720;

    static final double MARGIN = 6;
    static final Color FRAME = new Color(0x999999);
    static final Color GRID = new Color(0xe9e9e9);
    static final Color GUIDE = new Color(0x666666);
    static final Color BARS = new Color(0xcfcfcf);
    static final Type TITLE = new Type(15, true, new Color(0x111111));
    static final Type HEADING = new Type(11.5, true, new Color(0x222222));
    static final Type LABEL = new Type(12, false, new Color(0x222222));
    static final Type TICK = new Type(10.5, false, new Color(0x444444));

    private Look() {}

    /** Returns a text that is shrunk, and then cut short, to take no more than some room. */
    static Ink text(String text, double x, double y, Type type, Ink.Anchor anchor, double turn, double room) {
        Type fitting = type.shrunk(text, room);
        return new Ink.Text(fitting.fit(text, room), x, y, fitting, anchor, turn);
    }
}
