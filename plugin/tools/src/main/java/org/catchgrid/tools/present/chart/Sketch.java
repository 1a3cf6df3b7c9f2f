package org.catchgrid.tools.present.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.catchgrid.tools.gis.draw.Ink;
import org.catchgrid.tools.gis.draw.Scene;

/** One small plot for the screen, of any size. It has a title and ticks, but no legend or axis labels. */
public final class Sketch {
    private static final double HEADING = 20;
    private static final double RIGHT = 14;

    private Sketch() {}

    /** Draws a plot to fill a size in pixels. */
    public static Scene of(Panel.Plot plot, double width, double height) {
        Extent across = Extent.shared(List.of(Extent.across(plot))).get(0);
        Extent up = Extent.shared(List.of(Extent.up(plot))).get(0);
        double left = Ticks.of(up, height - 2 * HEADING, false).widest() + 7 + Look.MARGIN;
        double wide = Math.max(20, width - left - RIGHT);
        double tall =
                Math.max(20, height - HEADING - Ticks.of(across, wide, true).depth() - 2);
        Frame frame = new Frame(new Rectangle2D.Double(left, HEADING, wide, tall), across, up);
        List<Ink> inks = new ArrayList<>(List.of(
                frame.grid(Look.GRID),
                new Ink.Inset(frame.box(), PlotInk.of(plot, frame, new Pens(plot.series()))),
                new Ink.Stroke(frame.box(), Look.FRAME, 0.8, 0),
                Look.text(plot.title(), Look.MARGIN, HEADING - 6, Look.HEADING, Ink.Anchor.START, 0, width - RIGHT)));
        inks.addAll(frame.bottomEdge());
        inks.addAll(frame.leftEdge());
        return new Scene(plot.title(), new Rectangle2D.Double(0, 0, width, height), inks);
    }
}
