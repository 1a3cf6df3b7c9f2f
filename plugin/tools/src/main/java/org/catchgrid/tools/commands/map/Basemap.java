package org.catchgrid.tools.commands.map;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.style.BasemapColours;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.catchgrid.tools.study.domain.Region;

/**
 * The reference layers that are drawn over the values in one viewport: land, graticule, and the areas with their names.
 */
final class Basemap {
    /** A smaller frame has no room for names. */
    private static final double LEAST_LABELLED = 170;

    private final MapViewport view;
    private final Graticule graticule;
    private final List<Graphic> graphics = new ArrayList<>();
    private final List<Graphic> names = new ArrayList<>();

    private final boolean small;

    /** Draws the land, and the regions. The one that is the focus, if any, is highlighted. */
    Basemap(MapViewport view, MapContent content, Optional<Region> focus) {
        this.view = view;
        graticule = new Graticule(view);

        small = Math.sqrt(view.frame().getWidth() * view.frame().getHeight()) < LEAST_LABELLED;
        graphics.addAll(content.land().draw(view, small ? 0.5 : 0.9));
        graphics.add(graticule.lines());
        Map<Region, Path2D> seen = new LinkedHashMap<>();
        for (Region region : content.regions()) {
            Path2D outline = view.area(LonLatPlane.rings(region.shape()).toList());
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
        graphics.add(new Graphic.Stroke(borders, MapStyle.HALO, small ? 0.8 : 1.8, 0));
        graphics.add(new Graphic.Stroke(borders, MapStyle.BOUNDARY, small ? 0.4 : 0.8, 0));
        focus.ifPresent(
                region -> graphics.add(new Graphic.Stroke(view.border(region.shape()), MapStyle.ALERT, 2.2, 0)));
        if (!small) {
            Labeller labeller =
                    new Labeller(view.frame(), view.area(content.thematic().ground()));
            // The focus is labelled first. The rest go from the smallest up, since small areas have the fewest places
            // for a label.
            seen.entrySet().stream()
                    .sorted(Comparator.comparingDouble(entry -> focus.equals(Optional.of(entry.getKey()))
                            ? 0
                            : entry.getKey().shape().getArea()))
                    .forEach(entry -> {
                        List<Graphic> label = labeller.place(entry.getKey().name(), entry.getValue());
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

    /** Returns a whole map, with its frame's top left corner at the given position, and with or without the names. */
    List<Graphic> map(ThematicLayer.Plate plate, Scale scale, double left, double top, boolean named) {
        Rectangle2D frame = view.frame();
        List<Graphic> map = new ArrayList<>(List.of(new Graphic.Fill(frame, BasemapColours.NO_DATA)));
        for (int band = 0; band < plate.classes().size(); band++) {
            map.add(new Graphic.Fill(
                    view.area(plate.classes().get(band)),
                    scale.bands().get(band).colour()));
        }
        map.add(new Graphic.Fill(view.area(plate.masked()), BasemapColours.MASKED));
        if (!plate.hatched().isEmpty()) {
            map.add(MapStyle.hatching(view.area(plate.hatched()), small ? 3.5 : 6));
        }
        map.add(new Graphic.Inset(frame, graphics));
        map.addAll(named ? names : List.of());
        Rectangle2D box = new Rectangle2D.Double(left, top, frame.getWidth(), frame.getHeight());
        return List.of(new Graphic.Inset(box, map), new Graphic.Stroke(box, MapStyle.FRAME, small ? 0.5 : 0.8, 0));
    }
}
