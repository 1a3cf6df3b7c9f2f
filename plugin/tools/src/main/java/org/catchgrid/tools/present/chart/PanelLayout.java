package org.catchgrid.tools.present.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.draw.Graphic;

/**
 * Lays a figure's panels out in rows. A label that all panels have is written once, and the ticks of an axis range that
 * all share are written only along the outer edge.
 */
final class PanelLayout {
    private static final double GAP = 12;
    private static final double LABEL_ROOM = 17;

    /** The greatest height that fits on a page of A4 with a legend and a caption. */
    private static final double TALLEST = 820;

    private final List<Panel> panels;
    private final Side x;
    private final Side y;
    private final double heading;
    private final Cells cells;

    /** The x axes or the y axes of all the panels, and whether they share a range and a label. */
    private record Side(List<AxisRange> ranges, boolean oneRange, boolean oneLabel) {
        static Side of(List<AxisRange> own) {
            List<AxisRange> ranges = AxisRange.shared(own);
            return new Side(
                    ranges,
                    ranges.stream().distinct().count() == 1,
                    ranges.stream()
                                    .map(range -> range.axis().label())
                                    .distinct()
                                    .count()
                            == 1);
        }

        String label(int panel) {
            return ranges.get(panel).axis().label();
        }

        /** Returns the space needed at the figure's outer edge, given the space that the ticks need. */
        double outer(double ticks) {
            return ticks + (oneLabel && label(0).isEmpty() ? 0 : LABEL_ROOM);
        }

        /** Returns the space needed between panels, given the space that the ticks need. */
        double inner(double ticks) {
            return (oneRange ? 0 : ticks) + (oneLabel ? 0 : LABEL_ROOM);
        }
    }

    /** The size of each panel's cell, and the room for the ticks beside and under it. */
    private record Cells(int columns, double width, double height, double beside, double under) {}

    PanelLayout(List<Panel> panels) {
        this.panels = panels;
        x = Side.of(panels.stream().map(AxisRange::across).toList());
        y = Side.of(panels.stream().map(AxisRange::up).toList());
        heading = panels.stream().allMatch(panel -> panel.title().isEmpty()) ? 0 : 16;
        int columns = columns();
        // The ticks depend on the size of the cells, which depends on the space for the ticks, so measure twice.
        cells = measured(measured(cells(columns, 36, 18)));
    }

    private int columns() {
        int count = panels.size();
        if (maps()) {
            return IntStream.rangeClosed(1, count)
                    .boxed()
                    .max(Comparator.comparingDouble(n -> cells(n, 36, 18).width()))
                    .orElseThrow();
        }
        int crowd = x.ranges().stream()
                .mapToInt(range -> range.axis().categories().size())
                .max()
                .orElse(0);
        if (count <= 4) {
            return crowd > 24 ? 1 : count == 3 && crowd <= 12 ? 3 : Math.min(2, count);
        }
        return (int) Math.max(3, Math.round(Math.sqrt(0.8 * count) + 0.1));
    }

    private boolean maps() {
        return panels.stream().allMatch(Panel.Raster.class::isInstance);
    }

    private Cells cells(int columns, double beside, double under) {
        int rows = rows(columns);
        double width = (ChartStyle.WIDTH
                        - 2 * ChartStyle.MARGIN
                        - GAP
                        - y.outer(beside)
                        - (columns - 1) * (GAP + y.inner(beside)))
                / columns;
        double tallest = maps() ? Math.min(TALLEST, 300 + 65 * panels.size()) : TALLEST;
        // Maps get no minimum height, since one would make one long column seem the best layout.
        double room = Math.max(maps() ? 1 : 30, (tallest - x.outer(under)) / rows - heading - GAP / 2 - x.inner(under));
        if (maps()) {
            double aspect = IntStream.range(0, panels.size())
                    .mapToDouble(this::aspect)
                    .max()
                    .orElseThrow();
            double fitting = Math.min(width, room / aspect);
            return new Cells(columns, fitting, fitting * aspect, beside, under);
        }
        int crowd = y.ranges().stream()
                .mapToInt(range -> range.axis().categories().size())
                .max()
                .orElse(0);
        return new Cells(
                columns,
                Math.max(20, width),
                Math.min(room, Math.max(13.0 * crowd, Math.min(280, (columns > 2 ? 0.75 : 0.58) * width))),
                beside,
                under);
    }

    private Cells measured(Cells rough) {
        double beside = y.ranges().stream()
                .distinct()
                .mapToDouble(range -> Ticks.of(range, rough.height(), false).widest())
                .max()
                .orElse(0);
        double under = x.ranges().stream()
                .distinct()
                .mapToDouble(range -> Ticks.of(range, rough.width(), true).depth())
                .max()
                .orElse(0);
        return cells(rough.columns(), beside + 7, under);
    }

    private int rows(int columns) {
        return (panels.size() + columns - 1) / columns;
    }

    /** Returns the ratio of a map's height to its width, in true distance. */
    private double aspect(int panel) {
        AxisRange up = y.ranges().get(panel);
        double narrowing =
                up.marking() == AxisRange.Marking.LATITUDE ? Math.cos(Math.toRadians((up.low() + up.high()) / 2)) : 1;
        return up.length() / (x.ranges().get(panel).length() * Math.max(0.05, narrowing));
    }

    /** Returns the height of all the panels with their labels. */
    double height() {
        return cell(panels.size() - 1, 0).getMaxY() + x.outer(cells.under());
    }

    private Rectangle2D cell(int panel, double top) {
        double step = cells.width() + GAP + y.inner(cells.beside());
        double used = y.outer(cells.beside()) + (cells.columns() - 1) * step + cells.width() + GAP;
        int row = panel / cells.columns();
        return new Rectangle2D.Double(
                (ChartStyle.WIDTH - used) / 2 + y.outer(cells.beside()) + panel % cells.columns() * step,
                top + heading + row * (heading + cells.height() + GAP / 2 + x.inner(cells.under())),
                cells.width(),
                cells.height());
    }

    /** Returns a panel's frame, given the y at which the panels start. */
    PanelFrame frame(int panel, double top) {
        Rectangle2D box = cell(panel, top);
        if (panels.get(panel) instanceof Panel.Raster) {
            double width = Math.min(cells.width(), cells.height() / aspect(panel));
            box.setRect(box.getX(), box.getY(), width, width * aspect(panel));
        }
        return new PanelFrame(box, x.ranges().get(panel), y.ranges().get(panel));
    }

    /** Returns the frames, titles, ticks and labels. */
    List<Graphic> surrounds(double top) {
        List<Graphic> graphics = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            PanelFrame frame = frame(i, top);
            Rectangle2D box = frame.box();
            graphics.add(new Graphic.Stroke(box, ChartStyle.FRAME, 0.8, 0));
            if (!panels.get(i).title().isEmpty()) {
                graphics.add(ChartStyle.text(
                        panels.get(i).title(),
                        box.getX(),
                        box.getY() - 4,
                        ChartStyle.HEADING,
                        Graphic.Anchor.START,
                        0,
                        cells.width() + GAP / 2));
            }
            boolean lowest = i + cells.columns() >= panels.size();
            graphics.addAll(lowest || !x.oneRange() ? frame.bottomEdge() : List.of());
            graphics.addAll(i % cells.columns() == 0 || !y.oneRange() ? frame.leftEdge() : List.of());
            if (!x.oneLabel()) {
                graphics.add(under(x.label(i), box, frame.xTicks().depth(), cells.width() + GAP));
            }
            if (!y.oneLabel()) {
                graphics.add(beside(y.label(i), box, frame.yTicks().widest() + 7, cells.height() + heading + GAP));
            }
        }
        Rectangle2D all =
                cell(0, top).createUnion(cell(cells.columns() - 1, top)).createUnion(cell(panels.size() - 1, top));
        if (x.oneLabel() && !x.label(0).isEmpty()) {
            graphics.add(under(x.label(0), all, cells.under(), ChartStyle.WIDTH - 100));
        }
        if (y.oneLabel() && !y.label(0).isEmpty()) {
            graphics.add(beside(y.label(0), all, cells.beside(), all.getHeight() + 2 * (heading + ChartStyle.MARGIN)));
        }
        return graphics;
    }

    private static Graphic under(String label, Rectangle2D box, double ticks, double room) {
        return ChartStyle.text(
                label, box.getCenterX(), box.getMaxY() + ticks + 12, ChartStyle.LABEL, Graphic.Anchor.MIDDLE, 0, room);
    }

    private static Graphic beside(String label, Rectangle2D box, double ticks, double room) {
        return ChartStyle.text(
                label, box.getMinX() - ticks - 6, box.getCenterY(), ChartStyle.LABEL, Graphic.Anchor.MIDDLE, 90, room);
    }
}
