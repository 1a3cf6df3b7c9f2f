package org.catchgrid.tools.present.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.Typeface;
import org.catchgrid.tools.gis.style.BasemapColours;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.study.records.StepStatus;

/** A figure's legend: entries that run across the figure and wrap. */
final class FigureLegend {
    private static final double ROW = 17;
    private static final double LEFT = ChartStyle.MARGIN + 4;
    private static final double ROOM = ChartStyle.WIDTH - 2 * LEFT;

    private final List<Graphic> graphics = new ArrayList<>();
    private double left = LEFT;
    private double top;

    /** Starts a legend whose top edge is at the given y. */
    FigureLegend(double top) {
        this.top = top;
    }

    /**
     * Adds an entry for each series name, whose sample shows every kind of mark that is drawn under that name; and one
     * for each kind of shaded time step.
     */
    void series(List<Series> all, SeriesColours colours, List<StepStatus> shaded) {
        Map<String, Map<Series.Mark, Series>> named = new LinkedHashMap<>();
        all.stream()
                .filter(series -> !series.name().isEmpty())
                .forEach(series -> named.computeIfAbsent(series.name(), name -> new EnumMap<>(Series.Mark.class))
                        .putIfAbsent(series.mark(), series));
        named.forEach((name, ways) -> {
            Rectangle2D box = entry(name, ChartStyle.LABEL, 22, 16);
            ways.values().forEach(series -> sample(series, colours.of(series), box));
        });
        shaded.forEach(status -> graphics.add(new Graphic.Fill(
                entry(status.word() + ": no records", ChartStyle.LABEL, 22, 16), StepShading.colour(status))));
        endRow();
    }

    private void sample(Series series, SeriesColours.Pen pen, Rectangle2D box) {
        boolean line = series.mark() == Series.Mark.LINE;
        if (series.mark() == Series.Mark.BARS || (line && series.lower().length > 0)) {
            graphics.add(
                    new Graphic.Fill(box, pen.faded(line ? PlotRenderer.RIBBON_OPACITY : PlotRenderer.BAR_OPACITY)));
        }
        if (series.mark() == Series.Mark.POINTS) {
            graphics.add(new Graphic.Dots(
                    new double[] {box.getCenterX()}, new double[] {box.getCenterY()}, 3.2, pen.colour()));
        } else if (series.mark() != Series.Mark.BARS) {
            graphics.add(new Graphic.Stroke(
                    new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY()),
                    pen.colour(),
                    line ? 1.8 : 1,
                    pen.dash()));
        }
    }

    /** Adds the classes of a scale under a heading, and the colour of no data. */
    void classes(String quantity, Scale scale) {
        graphics.add(ChartStyle.text(quantity, LEFT, top + 12, ChartStyle.HEADING, Graphic.Anchor.START, 0, ROOM));
        top += ROW;
        scale.bands().forEach(band -> swatch(band.label(), band.colour()));
        swatch("no data", BasemapColours.NO_DATA);
        endRow();
    }

    private void swatch(String label, Color colour) {
        Rectangle2D box = entry(label, ChartStyle.TICK, 11, 7);
        graphics.add(new Graphic.Fill(box, colour));
        graphics.add(new Graphic.Stroke(box, ChartStyle.FRAME, 0.5, 0));
    }

    /** Writes a label, and returns the box before it for its sample. */
    private Rectangle2D entry(String name, Typeface typeface, double sample, double gap) {
        String label = typeface.fit(name, ROOM - sample - 4);
        double width = sample + 4 + typeface.width(label);
        if (left + width > LEFT + ROOM) {
            endRow();
        }
        Rectangle2D box = new Rectangle2D.Double(left, top + 2, sample, 11);
        graphics.add(new Graphic.Text(label, left + sample + 4, top + 11.5, typeface, Graphic.Anchor.START, 0));
        left += width + gap;
        return box;
    }

    private void endRow() {
        top += left > LEFT ? ROW + 1 : 0;
        left = LEFT;
    }

    double bottom() {
        return top;
    }

    List<Graphic> graphics() {
        return graphics;
    }
}
