package org.catchgrid.tools.present.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.catchgrid.tools.gis.draw.Ink;
import org.catchgrid.tools.gis.draw.Scene;
import org.catchgrid.tools.gis.style.Backdrop;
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
        Pens pens =
                new Pens(plots.stream().flatMap(plot -> plot.series().stream()).toList());
        Key above = new Key(2);
        above.series(plots.stream().flatMap(FigureScene::unexplained).toList(), pens);
        double top = above.bottom() + Look.MARGIN;
        Sheet sheet = new Sheet(panels);
        Key below = new Key(top + sheet.height() + 2);
        Set<Classes> scales = new LinkedHashSet<>();
        AreaInk areas = new AreaInk();
        List<Ink> inks = new ArrayList<>(above.inks());
        for (int i = 0; i < panels.size(); i++) {
            Frame frame = sheet.frame(i, top);
            if (panels.get(i) instanceof Panel.Plot plot) {
                inks.add(frame.grid(Look.GRID));
                inks.add(new Ink.Inset(frame.box(), PlotInk.of(plot, frame, pens)));
            } else if (panels.get(i) instanceof Panel.Heat heat) {
                scales.add(new Classes(heat.quantity(), heat.scale()));
                inks.add(new Ink.Fill(frame.box(), Backdrop.NO_DATA));
                inks.add(new Ink.Inset(frame.box(), AreaInk.heat(heat, frame)));
            } else if (panels.get(i) instanceof Panel.Raster raster) {
                scales.add(new Classes(raster.quantity(), raster.scale()));
                inks.add(new Ink.Fill(frame.box(), Backdrop.NO_DATA));
                inks.add(frame.grid(Color.WHITE));
                inks.add(new Ink.Inset(frame.box(), areas.map(raster, frame)));
            }
        }
        inks.addAll(sheet.surrounds(top));
        scales.forEach(classes -> below.classes(classes.quantity(), classes.scale()));
        inks.addAll(below.inks());
        return new Scene(figure.title(), new Rectangle2D.Double(0, 0, Look.WIDTH, Math.ceil(below.bottom() + 2)), inks);
    }

    /** A plot whose only named series is named in its title needs no legend. */
    private static Stream<Series> unexplained(Panel.Plot plot) {
        boolean titled = plot.series().stream()
                .allMatch(series -> series.name().isEmpty() || series.name().equals(plot.title()));
        return titled ? Stream.empty() : plot.series().stream();
    }

    /** Puts a scene's title above it, for a file that stands alone. */
    static Scene titled(Scene scene) {
        Ink title = Look.text(
                scene.title(), Look.MARGIN + 4, -7, Look.TITLE, Ink.Anchor.START, 0, Look.WIDTH - 4 * Look.MARGIN);
        return new Scene(
                scene.title(),
                new Rectangle2D.Double(
                        0, -TITLE_ROOM, Look.WIDTH, scene.bounds().getHeight() + TITLE_ROOM),
                Stream.concat(Stream.of(title), scene.inks().stream()).toList());
    }
}
