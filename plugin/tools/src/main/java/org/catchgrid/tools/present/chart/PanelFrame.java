package org.catchgrid.tools.present.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.tools.gis.draw.Graphic;

/** A panel's place in a figure, and its axes. */
record PanelFrame(Rectangle2D box, AxisRange x, AxisRange y) {
    /** Returns a value's distance from the left edge. */
    double across(double value) {
        return box.getWidth() * x.share(value);
    }

    /** Returns a value's distance from the top edge. */
    double down(double value) {
        return box.getHeight() * (1 - y.share(value));
    }

    /** Returns the box between two values of each axis, relative to the frame's top left corner. */
    Rectangle2D between(double left, double right, double bottom, double top) {
        Rectangle2D between = new Rectangle2D.Double();
        between.setFrameFromDiagonal(across(left), down(bottom), across(right), down(top));
        return between;
    }

    Ticks xTicks() {
        return Ticks.of(x, box.getWidth(), true);
    }

    Ticks yTicks() {
        return Ticks.of(y, box.getHeight(), false);
    }

    /** Returns faint lines at the ticks of the axes that are numbers. */
    Graphic grid(Color colour) {
        Path2D lines = new Path2D.Double();
        if (x.marking() != AxisRange.Marking.CATEGORY) {
            xTicks().ticks().forEach(tick -> {
                lines.moveTo(left(tick), box.getMinY());
                lines.lineTo(left(tick), box.getMaxY());
            });
        }
        if (y.marking() != AxisRange.Marking.CATEGORY) {
            yTicks().ticks().forEach(tick -> {
                lines.moveTo(box.getMinX(), top(tick));
                lines.lineTo(box.getMaxX(), top(tick));
            });
        }
        return new Graphic.Stroke(lines, colour, 0.8, 0);
    }

    /** Returns the ticks and their labels along the bottom. */
    List<Graphic> bottomEdge() {
        Ticks ticks = xTicks();
        List<Graphic> graphics = new ArrayList<>();
        for (Ticks.Tick tick : ticks.ticks()) {
            double at = left(tick);
            double half = ChartStyle.TICK.width(tick.label()) / 2;
            graphics.add(Graphic.line(at, box.getMaxY(), at, box.getMaxY() + 3, ChartStyle.FRAME, 0.8));
            if (ticks.slanted()) {
                graphics.add(new Graphic.Text(
                        ChartStyle.TICK.fit(tick.label(), at * Math.sqrt(2)),
                        at + 3,
                        box.getMaxY() + 11,
                        ChartStyle.TICK,
                        Graphic.Anchor.END,
                        45));
            } else {
                // A label at either end is moved inward, so that it keeps clear of the next panel's.
                double centre = Math.max(box.getMinX() - 4 + half, Math.min(box.getMaxX() + 4 - half, at));
                graphics.add(new Graphic.Text(
                        tick.label(),
                        Math.abs(centre - at) <= 6 ? centre : at + Math.copySign(6, centre - at),
                        box.getMaxY() + 14,
                        ChartStyle.TICK,
                        Graphic.Anchor.MIDDLE,
                        0));
            }
        }
        return graphics;
    }

    /** Returns the ticks and their labels along the left. */
    List<Graphic> leftEdge() {
        return yTicks().ticks().stream()
                .<Graphic>flatMap(tick -> Stream.of(
                        Graphic.line(box.getMinX() - 3, top(tick), box.getMinX(), top(tick), ChartStyle.FRAME, 0.8),
                        new Graphic.Text(
                                tick.label(),
                                box.getMinX() - 5,
                                top(tick) + 3.6,
                                ChartStyle.TICK,
                                Graphic.Anchor.END,
                                0)))
                .toList();
    }

    private double left(Ticks.Tick tick) {
        return box.getMinX() + tick.share() * box.getWidth();
    }

    private double top(Ticks.Tick tick) {
        return box.getMaxY() - tick.share() * box.getHeight();
    }
}
