package org.catchgrid.tools.commands.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.study.domain.Region;
import org.catchgrid.tools.gis.draw.Ink;
import org.catchgrid.tools.gis.draw.Scene;

/**
 * One page: its title, one or more maps of a subject, their furniture, and the small print.
 *
 * @param focus the area that an atlas's page is about
 */
record Page(Content content, Paper paper, String title, Subject subject, Optional<Region> focus) {
    private static final double SPACE = 10;

    private List<Tile> header() {
        double width = paper.printed().getWidth();
        List<Tile> lines = new ArrayList<>(List.of(
                Tile.text(title, Look.TITLE, width), Tile.text(content.theme().caption(), Look.CAPTION, width)));
        if (!content.fit().converged()) {
            lines.add(Tile.text("The fit did not converge. Do not rely on this map.", Look.WARNING, width));
        }
        return lines;
    }

    private Tile footer() {
        return Tile.text(
                content.credit(subject.lens()), Look.SMALL, paper.printed().getWidth());
    }

    /** Lays out some maps; empty if they do not fit. */
    Optional<Plan> plan(int count) {
        double text = header().stream().mapToDouble(Tile::height).sum() + footer().height() + 2 * SPACE;
        return Plan.best(
                subject,
                count,
                new Legend(content),
                paper.printed().getWidth(),
                paper.printed().getHeight() - text);
    }

    /**
     * Draws some maps.
     *
     * @param places how many the page has room for, which is the same on every page of a sheet
     * @throws InputException if they do not fit
     */
    Scene scene(List<Theme.Plate> plates, int places) {
        Plan plan = plan(places)
                .orElseThrow(() -> content.fit()
                        .arguments()
                        .fault(
                                MapKeys.PAGE,
                                "A page of " + paper.describe()
                                        + " has no room for the map beside its legend and notes."
                                        + " Give a larger page, or a shorter title and source."));
        Rectangle2D printed = paper.printed();
        List<Ink> inks = new ArrayList<>();
        double top = printed.getY();
        for (Tile line : header()) {
            inks.add(line.at(printed.getX(), top));
            top += line.height();
        }
        top += SPACE;
        View view = focus.isPresent() ? plan.filled(subject) : plan.view(subject, places);
        Tile maps = maps(view, plates, plan.columns(), places > 1);
        boolean right = plan.side() == Plan.Side.RIGHT;
        Tile furniture = plan.side().furniture(new Legend(content), Furniture.of(view, content), printed.getWidth());
        inks.add(maps.at(printed.getX() + (right ? 0 : (printed.getWidth() - maps.width()) / 2), top));
        double under = right ? top : top + maps.height() + Plan.APART;
        inks.add(furniture.at(printed.getX() + (right ? maps.width() + Plan.APART : 0), under));
        inks.add(footer().at(printed.getX(), Math.max(top + maps.height(), under + furniture.height()) + SPACE));
        return new Scene(title, paper.bounds(), inks);
    }

    /** Returns maps in rows, with the graticule's labels along the outer edge. */
    private Tile maps(View view, List<Theme.Plate> plates, int columns, boolean headed) {
        Base base = new Base(view, content, focus);
        double across = view.frame().getWidth() + Plan.GAP;
        double heading = headed ? Plan.HEADING : 0;
        double down = heading + view.frame().getHeight() + Plan.GAP;
        List<Ink> inks = new ArrayList<>();
        for (int i = 0; i < plates.size(); i++) {
            double left = Graticule.LEFT + i % columns * across;
            double top = heading + Math.floorDiv(i, columns) * down;
            inks.addAll(base.map(plates.get(i), content.theme().scale(), left, top, i == 0));
            if (headed) {
                String time = Look.HEADING.fit(plates.get(i).time(), across);
                inks.add(new Ink.Text(time, left, top - 3.5, Look.HEADING, Ink.Anchor.START, 0));
            }
            inks.addAll(i % columns == 0 ? base.graticule().latitudes(left, top) : List.of());
            inks.addAll(i + columns >= plates.size() ? base.graticule().longitudes(left, top) : List.of());
        }
        int rows = (plates.size() + columns - 1) / columns;
        return new Tile(Graticule.LEFT + columns * across - Plan.GAP, rows * down - Plan.GAP + Graticule.UNDER, inks);
    }
}
