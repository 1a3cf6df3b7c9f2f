package org.catchgrid.tools.present.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.PngPainter;
import org.catchgrid.tools.gis.draw.Scene;
import org.catchgrid.tools.gis.draw.Typeface;

/** Paints a figure under a red banner, with a word across it that no cropping can take off. */
public final class StampedFigure {
    private static final Color RED = new Color(0xb3261e);
    private static final Typeface ON_BANNER = new Typeface(13, true, Color.WHITE);
    private static final Typeface ACROSS =
            new Typeface(64, true, new Color(RED.getRed(), RED.getGreen(), RED.getBlue(), 45));
    private static final double BANNER = 26;
    private static final double CAPTION = 20;
    private static final double SCALE = 1.5;

    private StampedFigure() {}

    /**
     * Returns a PNG file with the figure's title on the banner and its caption below; empty if nothing can be painted.
     */
    public static byte[] png(Figure figure, String stamp) throws IOException {
        if (!PngPainter.available()) {
            return new byte[0];
        }
        Scene scene = FigureScene.of(figure);
        double middle = ChartStyle.WIDTH / 2.0;
        double room = ChartStyle.WIDTH - 2.0 * ChartStyle.MARGIN;
        double height = scene.bounds().getHeight();
        List<Graphic> graphics = new ArrayList<>(scene.graphics());
        graphics.add(new Graphic.Fill(new Rectangle2D.Double(0, -BANNER, ChartStyle.WIDTH, BANNER), RED));
        graphics.add(ChartStyle.text(figure.title(), middle, -8, ON_BANNER, Graphic.Anchor.MIDDLE, 0, room));
        graphics.add(new Graphic.Text(stamp, middle, height / 2, ACROSS, Graphic.Anchor.MIDDLE, 10));
        graphics.add(ChartStyle.text(
                figure.caption(), middle, height + 12, ChartStyle.LABEL, Graphic.Anchor.MIDDLE, 0, room));
        Rectangle2D bounds = new Rectangle2D.Double(0, -BANNER, ChartStyle.WIDTH, BANNER + height + CAPTION);
        return PngPainter.png(new Scene(figure.title(), bounds, graphics), SCALE);
    }
}
