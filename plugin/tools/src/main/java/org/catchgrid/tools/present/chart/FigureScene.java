package org.catchgrid.tools.present.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.Scene;
import org.catchgrid.tools.gis.style.BasemapColours;
import org.catchgrid.tools.gis.style.Scale;

/** Turns a figure into a scene: the legend of its series, then its panels, then the legends of its scales. */
final class FigureScene {
    private static final double TITLE_ROOM = 26;

    private FigureScene() {}

    private record Classes(String quantity, Scale scale) {}

    /** Draws a figure without its title, as it stands above a caption. */
    static Scene of(Figure figure) {
        List<Panel> panels = figure.panels().isEmpty()
                ? List.of(new Panel.Plot("", Axis.of(""), Axis.of(""), List.of()))
                : figure.panels();
        List<Panel.Plot> plots = panels.stream()
                .filter(Panel.Plot.class::isInstance)
                .map(Panel.Plot.class::cast)
                .toList();
        SeriesColours colours = new SeriesColours(
                plots.stream().flatMap(plot -> plot.series().stream()).toList());
        FigureLegend above = new FigureLegend(2);
        above.series(plots.stream().flatMap(FigureScene::unexplained).toList(), colours, StepShading.kinds(plots));
        double top = above.bottom() + ChartStyle.MARGIN;
        PanelLayout layout = new PanelLayout(panels);
        FigureLegend below = new FigureLegend(top + layout.height() + 2);
        Set<Classes> scales = new LinkedHashSet<>();
        HeatMapRenderer heatMaps = new HeatMapRenderer();
        List<Graphic> graphics = new ArrayList<>(above.graphics());
        for (int i = 0; i < panels.size(); i++) {
            PanelFrame frame = layout.frame(i, top);
            if (panels.get(i) instanceof Panel.Plot plot) {
                graphics.add(frame.grid(ChartStyle.GRID));
                graphics.add(new Graphic.Inset(frame.box(), PlotRenderer.of(plot, frame, colours)));
            } else if (panels.get(i) instanceof Panel.Heat heat) {
                scales.add(new Classes(heat.quantity(), heat.scale()));
                graphics.add(new Graphic.Fill(frame.box(), BasemapColours.NO_DATA));
                graphics.add(new Graphic.Inset(frame.box(), HeatMapRenderer.heat(heat, frame)));
            } else if (panels.get(i) instanceof Panel.Raster raster) {
                scales.add(new Classes(raster.quantity(), raster.scale()));
                graphics.add(new Graphic.Fill(frame.box(), BasemapColours.NO_DATA));
                graphics.add(frame.grid(Color.WHITE));
                graphics.add(new Graphic.Inset(frame.box(), heatMaps.map(raster, frame)));
            }
        }
        graphics.addAll(layout.surrounds(top));
        scales.forEach(classes -> below.classes(classes.quantity(), classes.scale()));
        graphics.addAll(below.graphics());
        return new Scene(
                figure.title(),
                new Rectangle2D.Double(0, 0, ChartStyle.WIDTH, Math.ceil(below.bottom() + 2)),
                graphics);
    }

    /** Returns the series that need the legend: none if the plot's title already names its only named series. */
    private static Stream<Series> unexplained(Panel.Plot plot) {
        boolean titled = plot.series().stream()
                .allMatch(series -> series.name().isEmpty() || series.name().equals(plot.title()));
        return titled ? Stream.empty() : plot.series().stream();
    }

    /** Puts a scene's title above it, for a file that stands alone. */
    static Scene titled(Scene scene) {
        Graphic title = ChartStyle.text(
                scene.title(),
                ChartStyle.MARGIN + 4,
                -7,
                ChartStyle.TITLE,
                Graphic.Anchor.START,
                0,
                ChartStyle.WIDTH - 4 * ChartStyle.MARGIN);
        return new Scene(
                scene.title(),
                new Rectangle2D.Double(
                        0, -TITLE_ROOM, ChartStyle.WIDTH, scene.bounds().getHeight() + TITLE_ROOM),
                Stream.concat(Stream.of(title), scene.graphics().stream()).toList());
    }
}
