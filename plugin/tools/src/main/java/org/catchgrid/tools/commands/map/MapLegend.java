package org.catchgrid.tools.commands.map;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.style.BasemapColours;

/** The legend: the classes from high to low, and then everything else that the maps show. */
final class MapLegend {
    private static final double ROW = 15;
    private static final double LINE = 12;
    private static final double SAMPLE = 18;
    private static final double GAP = 16;

    private final List<String> heading;
    private final List<Entry> classes = new ArrayList<>();
    private final List<Entry> others = new ArrayList<>();

    /** A legend entry: its lines of text, and a function that draws its sample in a box. */
    private record Entry(List<String> lines, Function<Rectangle2D, List<Graphic>> sample) {
        Entry(String label, Function<Rectangle2D, List<Graphic>> sample) {
            this(MapStyle.LABEL.wrap(label, MapFurniture.WIDTH - SAMPLE - 6), sample);
        }

        double height() {
            return ROW + LINE * (lines.size() - 1);
        }

        double width() {
            return SAMPLE
                    + 6
                    + lines.stream().mapToDouble(MapStyle.LABEL::width).max().orElse(0);
        }
    }

    MapLegend(MapContent content) {
        ThematicLayer thematic = content.thematic();
        heading = MapStyle.HEADING.wrap(thematic.heading(), MapFurniture.WIDTH);
        thematic.scale().bands().forEach(band -> classes.add(0, swatch(band.label(), band.colour())));
        if (thematic.plates().stream().anyMatch(plate -> !plate.hatched().isEmpty())) {
            others.add(new Entry(
                    "Too uncertain to use: CV above "
                            + Numbers.format(content.fit().arguments().get(MapKeys.HATCH)),
                    box -> List.of(MapStyle.hatching(box, 6), new Graphic.Stroke(box, MapStyle.FRAME, 0.5, 0))));
        }
        if (thematic.plates().stream().anyMatch(plate -> !plate.masked().isEmpty())) {
            others.add(swatch(content.fit().privacy().label(), BasemapColours.MASKED));
        }
        others.add(swatch("No prediction", BasemapColours.NO_DATA));
        if (!content.land().polygons().isEmpty()) {
            others.add(swatch("Land", BasemapColours.LAND));
        }
        if (!content.regions().isEmpty()) {
            others.add(new Entry(
                    "Area boundary",
                    box -> List.of(Graphic.line(
                            box.getMinX(),
                            box.getCenterY(),
                            box.getMaxX(),
                            box.getCenterY(),
                            MapStyle.BOUNDARY,
                            0.8))));
        }
    }

    private static Entry swatch(String label, Color colour) {
        return new Entry(
                label, box -> List.of(new Graphic.Fill(box, colour), new Graphic.Stroke(box, MapStyle.FRAME, 0.5, 0)));
    }

    /** Lays the legend out in one column. */
    DrawingBlock upright() {
        Entry space = new Entry(List.of(""), box -> List.of());
        return set(List.of(
                Stream.of(classes, List.of(space), others).flatMap(List::stream).toList()));
    }

    /** Lays the classes out in some columns, and the other entries in one more. */
    DrawingBlock across(int columns) {
        int rows = (classes.size() + columns - 1) / columns;
        return set(Stream.concat(
                        IntStream.iterate(0, first -> first < classes.size(), first -> first + rows)
                                .mapToObj(first -> classes.subList(first, Math.min(classes.size(), first + rows))),
                        Stream.of(others))
                .toList());
    }

    private DrawingBlock set(List<List<Entry>> columns) {
        List<Graphic> graphics = new ArrayList<>();
        double top = 0;
        for (String line : heading) {
            top += LINE + 1;
            graphics.add(new Graphic.Text(line, 0, top - 3, MapStyle.HEADING, Graphic.Anchor.START, 0));
        }
        double left = 0;
        double bottom = 0;
        for (List<Entry> column : columns) {
            double y = top + 4;
            for (Entry entry : column) {
                graphics.addAll(entry.sample().apply(new Rectangle2D.Double(left, y, SAMPLE, ROW - 3)));
                for (int line = 0; line < entry.lines().size(); line++) {
                    graphics.add(new Graphic.Text(
                            entry.lines().get(line),
                            left + SAMPLE + 6,
                            y + 9.8 + LINE * line,
                            MapStyle.LABEL,
                            Graphic.Anchor.START,
                            0));
                }
                y += entry.height();
            }
            bottom = Math.max(bottom, y);
            left += column.stream().mapToDouble(Entry::width).max().orElse(0) + GAP;
        }
        return new DrawingBlock(Math.max(MapFurniture.WIDTH, left - GAP), bottom, graphics);
    }
}
