package org.catchgrid.tools.present.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.Scene;

/** One small plot for the screen, of any size. It has a title and ticks, but no legend or axis labels. */
public final class ScreenPlot {
    private static final double HEADING = 20;
    private static final double RIGHT = 14;

    private ScreenPlot() {}

    /** Draws a plot to fill a size in pixels. */
    public static Scene of(Panel.Plot plot, double width, double height) {
        AxisRange across = AxisRange.shared(List.of(AxisRange.across(plot))).get(0);
        AxisRange up = AxisRange.shared(List.of(AxisRange.up(plot))).get(0);
        double left = Ticks.of(up, height - 2 * HEADING, false).widest() + 7 + ChartStyle.MARGIN;
        double wide = Math.max(20, width - left - RIGHT);
        double tall =
                Math.max(20, height - HEADING - Ticks.of(across, wide, true).depth() - 2);
        PanelFrame frame = new PanelFrame(new Rectangle2D.Double(left, HEADING, wide, tall), across, up);
        List<Graphic> graphics = new ArrayList<>(List.of(
                frame.grid(ChartStyle.GRID),
                new Graphic.Inset(frame.box(), PlotRenderer.of(plot, frame, new SeriesColours(plot.series()))),
                new Graphic.Stroke(frame.box(), ChartStyle.FRAME, 0.8, 0),
                ChartStyle.text(
                        plot.title(),
                        ChartStyle.MARGIN,
                        HEADING - 6,
                        ChartStyle.HEADING,
                        Graphic.Anchor.START,
                        0,
                        width - RIGHT)));
        graphics.addAll(frame.bottomEdge());
        graphics.addAll(frame.leftEdge());
        return new Scene(plot.title(), new Rectangle2D.Double(0, 0, width, height), graphics);
    }
}
