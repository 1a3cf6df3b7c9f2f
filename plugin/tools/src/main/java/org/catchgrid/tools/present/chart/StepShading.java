package org.catchgrid.tools.present.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.study.records.StepStatus;

/** The shading behind the time steps that have no records. */
final class StepShading {
    private static final Color FILLED = new Color(0x80, 0x80, 0x80, 0x26);
    private static final Color BEYOND = new Color(0xe6, 0x9f, 0x00, 0x38);

    private StepShading() {}

    static Color colour(StepStatus status) {
        return status == StepStatus.FILLED ? FILLED : BEYOND;
    }

    /** Lists the kinds of step that are shaded in some plots. */
    static List<StepStatus> kinds(List<Panel.Plot> plots) {
        return plots.stream()
                .flatMap(plot -> plot.x().steps().values().stream())
                .filter(status -> status != StepStatus.OBSERVED)
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns a plot's bands, relative to its frame's top left corner. Each is one shape, so that it has no seams. */
    static List<Graphic> of(Panel.Plot plot, PanelFrame frame) {
        Map<Double, StepStatus> steps = plot.x().steps();
        double half = PlotRenderer.spacing(
                        steps.keySet().stream().mapToDouble(Double::doubleValue).toArray())
                / 2;
        List<Graphic> bands = new ArrayList<>();
        for (StepStatus kind : kinds(List.of(plot))) {
            Path2D shape = new Path2D.Double();
            steps.forEach((position, status) -> {
                if (status == kind) {
                    double left = frame.across(position - half);
                    shape.append(
                            new Rectangle2D.Double(
                                    left,
                                    0,
                                    frame.across(position + half) - left,
                                    frame.box().getHeight()),
                            false);
                }
            });
            bands.add(new Graphic.Fill(shape, colour(kind)));
        }
        return bands;
    }
}
