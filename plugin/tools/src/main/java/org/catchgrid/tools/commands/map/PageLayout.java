package org.catchgrid.tools.commands.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where the maps and the furniture go on a page.
 *
 * @param width with {@code height}, the room for each map
 * @param scale the pixels to a km that this leaves
 */
record PageLayout(PageLayout.Side side, int columns, double width, double height, double scale) {
    /** The space between two maps, and the room above each for its time. */
    static final double GAP = 8;

    static final double HEADING = 14;

    /** The space between the maps and the furniture. */
    static final double APART = 16;

    /** The least width and height of a map that is alone on its page (32 mm), and of one among many (3 mm). */
    private static final double LEAST_ALONE = 120;

    private static final double LEAST_AMONG = 12;

    /** Where the furniture goes. */
    enum Side {
        RIGHT,
        UNDER,
        UNDER_NARROW,
        UNDER_NARROWEST;

        DrawingBlock furniture(MapLegend legend, MapFurniture furniture, double width) {
            return switch (this) {
                case RIGHT -> DrawingBlock.column(legend.upright(), furniture.scale(), furniture.locator());
                case UNDER -> DrawingBlock.row(width, legend.across(2), furniture.scale(), furniture.locator());
                case UNDER_NARROW ->
                    DrawingBlock.row(
                            width, legend.across(1), DrawingBlock.column(furniture.scale(), furniture.locator()));
                case UNDER_NARROWEST ->
                    DrawingBlock.row(
                            width, legend.upright(), DrawingBlock.column(furniture.scale(), furniture.locator()));
            };
        }
    }

    /**
     * Returns the layout that shows some maps at the largest scale within a width and height; empty if those are too
     * small.
     */
    static Optional<PageLayout> best(PageSubject subject, int count, MapLegend legend, double width, double height) {
        List<PageLayout> layouts = new ArrayList<>();
        for (Side side : Side.values()) {
            DrawingBlock furniture = side.furniture(legend, MapFurniture.BLANK, 0);
            double across = width - Graticule.LEFT - (side == Side.RIGHT ? furniture.width() + APART : 0);
            double down = height - Graticule.UNDER - (side == Side.RIGHT ? 0 : furniture.height() + APART);
            for (int columns = 1;
                    columns <= count && furniture.width() <= width && furniture.height() <= height;
                    columns++) {
                int rows = (count + columns - 1) / columns;
                double each = (across - (columns - 1) * GAP) / columns;
                double tall = (down - (rows - 1) * GAP) / rows - (count > 1 ? HEADING : 0);
                double scale = Math.min(
                        each / subject.km().getWidth(), tall / subject.km().getHeight());
                layouts.add(new PageLayout(side, columns, each, tall, scale));
            }
        }
        return layouts.stream()
                .filter(layout -> Math.min(layout.width, layout.height) >= (count > 1 ? LEAST_AMONG : LEAST_ALONE))
                .max(Comparator.comparingDouble(PageLayout::scale));
    }

    /** Returns a viewport that fills all the space for a map, so that an atlas's pages are alike. */
    MapViewport filled(PageSubject subject) {
        return MapViewport.fitting(subject.projection(), subject.km(), width, height);
    }

    /**
     * Returns the viewport of each map. It fills the space for a map, unless the ground is so narrow that the map would
     * be mostly empty sea.
     */
    MapViewport view(PageSubject subject, int count) {
        double wide = scale * subject.km().getWidth();
        double tall = scale * subject.km().getHeight();
        double most = count > 1 ? 1.3 : 1.6;
        double least = count > 1 ? 0 : 0.5;
        return MapViewport.fitting(
                subject.projection(),
                subject.km(),
                Math.min(width, Math.max(most * wide, least * tall)),
                Math.min(height, Math.max(most * tall, least * wide)));
    }

    /** Returns the side of a square as large as the subject on the page. */
    double size(PageSubject subject) {
        return scale * Math.sqrt(subject.km().getArea());
    }
}
