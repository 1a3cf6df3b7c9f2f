package org.catchgrid.tools.commands.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.Scene;
import org.catchgrid.tools.study.domain.Region;

/**
 * One page: its title, one or more maps of a subject, their furniture, and the small print.
 *
 * @param focus the area that an atlas's page is about
 */
record MapPage(MapContent content, PaperSize paper, String title, PageSubject subject, Optional<Region> focus) {
    private static final double SPACE = 10;

    private List<DrawingBlock> header() {
        double width = paper.printed().getWidth();
        List<DrawingBlock> lines = new ArrayList<>(List.of(
                DrawingBlock.text(title, MapStyle.TITLE, width),
                DrawingBlock.text(content.thematic().caption(), MapStyle.CAPTION, width)));
        if (!content.fit().converged()) {
            lines.add(DrawingBlock.text("The fit did not converge. Do not rely on this map.", MapStyle.WARNING, width));
        }
        return lines;
    }

    private DrawingBlock footer() {
        return DrawingBlock.text(
                content.credit(subject.projection()),
                MapStyle.SMALL,
                paper.printed().getWidth());
    }

    /** Lays out some maps; empty if they do not fit. */
    Optional<PageLayout> layout(int count) {
        double text = header().stream().mapToDouble(DrawingBlock::height).sum() + footer().height() + 2 * SPACE;
        return PageLayout.best(
                subject,
                count,
                new MapLegend(content),
                paper.printed().getWidth(),
                paper.printed().getHeight() - text);
    }

    /**
     * Draws some maps.
     *
     * @param places how many maps the page has room for, which is the same on every page of a sheet
     * @throws InputException if they do not fit
     */
    Scene scene(List<ThematicLayer.Plate> plates, int places) {
        PageLayout layout = layout(places)
                .orElseThrow(() -> content.fit()
                        .arguments()
                        .fault(
                                MapKeys.PAGE,
                                "A page of " + paper.describe()
                                        + " has no room for the map beside its legend and notes."
                                        + " Give a larger page, or a shorter title and source."));
        Rectangle2D printed = paper.printed();
        List<Graphic> graphics = new ArrayList<>();
        double top = printed.getY();
        for (DrawingBlock line : header()) {
            graphics.add(line.at(printed.getX(), top));
            top += line.height();
        }
        top += SPACE;
        MapViewport view = focus.isPresent() ? layout.filled(subject) : layout.view(subject, places);
        DrawingBlock maps = maps(view, plates, layout.columns(), places > 1);
        boolean right = layout.side() == PageLayout.Side.RIGHT;
        DrawingBlock furniture =
                layout.side().furniture(new MapLegend(content), MapFurniture.of(view, content), printed.getWidth());
        graphics.add(maps.at(printed.getX() + (right ? 0 : (printed.getWidth() - maps.width()) / 2), top));
        double under = right ? top : top + maps.height() + PageLayout.APART;
        graphics.add(furniture.at(printed.getX() + (right ? maps.width() + PageLayout.APART : 0), under));
        graphics.add(footer().at(printed.getX(), Math.max(top + maps.height(), under + furniture.height()) + SPACE));
        return new Scene(title, paper.bounds(), graphics);
    }

    /** Returns maps in rows, with the graticule's labels along the outer edge. */
    private DrawingBlock maps(MapViewport view, List<ThematicLayer.Plate> plates, int columns, boolean headed) {
        Basemap basemap = new Basemap(view, content, focus);
        double across = view.frame().getWidth() + PageLayout.GAP;
        double heading = headed ? PageLayout.HEADING : 0;
        double down = heading + view.frame().getHeight() + PageLayout.GAP;
        List<Graphic> graphics = new ArrayList<>();
        for (int i = 0; i < plates.size(); i++) {
            double left = Graticule.LEFT + i % columns * across;
            double top = heading + Math.floorDiv(i, columns) * down;
            graphics.addAll(basemap.map(plates.get(i), content.thematic().scale(), left, top, i == 0));
            if (headed) {
                String time = MapStyle.HEADING.fit(plates.get(i).time(), across);
                graphics.add(new Graphic.Text(time, left, top - 3.5, MapStyle.HEADING, Graphic.Anchor.START, 0));
            }
            graphics.addAll(i % columns == 0 ? basemap.graticule().latitudes(left, top) : List.of());
            graphics.addAll(i + columns >= plates.size() ? basemap.graticule().longitudes(left, top) : List.of());
        }
        int rows = (plates.size() + columns - 1) / columns;
        return new DrawingBlock(
                Graticule.LEFT + columns * across - PageLayout.GAP,
                rows * down - PageLayout.GAP + Graticule.UNDER,
                graphics);
    }
}
