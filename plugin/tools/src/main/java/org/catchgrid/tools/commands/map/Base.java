package org.catchgrid.tools.commands.map;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.study.domain.Globe;
import org.catchgrid.tools.study.domain.Region;
import org.catchgrid.tools.gis.draw.Ink;
import org.catchgrid.tools.gis.style.Backdrop;
import org.catchgrid.tools.gis.style.Scale;

/** What lies over the values in one view: land, graticule, and the areas with their names. */
final class Base {
    /** A smaller frame has no room for names. */
    private static final double LEAST_LABELLED = 170;

    private final View view;
    private final Graticule graticule;
    private final List<Ink> inks = new ArrayList<>();
    private final List<Ink> names = new ArrayList<>();

    private final boolean small;

    /** Draws the land, and the regions with one of them picked out if there is a focus. */
    Base(View view, Content content, Optional<Region> focus) {
        this.view = view;
        graticule = new Graticule(view);

        small = Math.sqrt(view.frame().getWidth() * view.frame().getHeight()) < LEAST_LABELLED;
        inks.addAll(content.land().draw(view, small ? 0.5 : 0.9));
        inks.add(graticule.lines());
        Map<Region, Path2D> seen = new LinkedHashMap<>();
        for (Region region : content.regions()) {
            Path2D outline = view.area(Globe.rings(region.shape()).toList());
            if (outline.intersects(view.frame())) {
                seen.put(region, outline);
            }
        }
        if (seen.isEmpty() && !content.regions().isEmpty()) {
            content.notes()
                    .warn("None of the areas lies on the map."
                            + " Check that this is the right layer, and its coordinate system.");
        }
        Path2D borders = new Path2D.Double();
        seen.keySet().forEach(region -> borders.append(view.border(region.shape()), false));
        inks.add(new Ink.Stroke(borders, Look.HALO, small ? 0.8 : 1.8, 0));
        inks.add(new Ink.Stroke(borders, Look.BOUNDARY, small ? 0.4 : 0.8, 0));
        focus.ifPresent(region -> inks.add(new Ink.Stroke(view.border(region.shape()), Look.ALERT, 2.2, 0)));
        if (!small) {
            Labeller labeller =
                    new Labeller(view.frame(), view.area(content.theme().ground()));
            // The focus has first choice, and then the smallest, which have least.
            seen.entrySet().stream()
                    .sorted(Comparator.comparingDouble(entry -> focus.equals(Optional.of(entry.getKey()))
                            ? 0
                            : entry.getKey().shape().getArea()))
                    .forEach(entry -> {
                        List<Ink> label = labeller.place(entry.getKey().name(), entry.getValue());
                        if (label.isEmpty()) {
                            content.notes()
                                    .remark("Some areas are not named on the page, for want of room."
                                            + " A larger page or an atlas has more.");
                        }
                        names.addAll(label);
                    });
        }
    }

    Graticule graticule() {
        return graticule;
    }

    /** Returns a whole map, with its frame at a corner, and with or without the names. */
    List<Ink> map(Theme.Plate plate, Scale scale, double left, double top, boolean named) {
        Rectangle2D frame = view.frame();
        List<Ink> map = new ArrayList<>(List.of(new Ink.Fill(frame, Backdrop.NO_DATA)));
        for (int band = 0; band < plate.classes().size(); band++) {
            map.add(new Ink.Fill(
                    view.area(plate.classes().get(band)),
                    scale.bands().get(band).colour()));
        }
        map.add(new Ink.Fill(view.area(plate.masked()), Backdrop.MASKED));
        if (!plate.hatched().isEmpty()) {
            map.add(Look.hatching(view.area(plate.hatched()), small ? 3.5 : 6));
        }
        map.add(new Ink.Inset(frame, inks));
        map.addAll(named ? names : List.of());
        Rectangle2D box = new Rectangle2D.Double(left, top, frame.getWidth(), frame.getHeight());
        return List.of(new Ink.Inset(box, map), new Ink.Stroke(box, Look.FRAME, small ? 0.5 : 0.8, 0));
    }
}
