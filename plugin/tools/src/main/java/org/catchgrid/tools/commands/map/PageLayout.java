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

    /** The least room worth a lone map, and one of many: 32 mm and 3 mm each way. */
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

    /** Returns the plan that shows some maps of a subject largest in a room; empty if the room is too small. */
    static Optional<PageLayout> best(PageSubject subject, int count, MapLegend legend, double width, double height) {
        List<PageLayout> plans = new ArrayList<>();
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
                plans.add(new PageLayout(side, columns, each, tall, scale));
            }
        }
        return plans.stream()
                .filter(plan -> Math.min(plan.width, plan.height) >= (count > 1 ? LEAST_AMONG : LEAST_ALONE))
                .max(Comparator.comparingDouble(PageLayout::scale));
    }

    /** Returns the view that fills the room, so that an atlas's pages are alike. */
    MapViewport filled(PageSubject subject) {
        return MapViewport.fitting(subject.lens(), subject.km(), width, height);
    }

    /** Returns the view. It fills its room, unless that would leave a thin ground adrift in empty sea. */
    MapViewport view(PageSubject subject, int count) {
        double wide = scale * subject.km().getWidth();
        double tall = scale * subject.km().getHeight();
        double most = count > 1 ? 1.3 : 1.6;
        double least = count > 1 ? 0 : 0.5;
        return MapViewport.fitting(
                subject.lens(),
                subject.km(),
                Math.min(width, Math.max(most * wide, least * tall)),
                Math.min(height, Math.max(most * tall, least * wide)));
    }

    /** Returns the side of a square as large as the subject on the page. */
    double size(PageSubject subject) {
        return scale * Math.sqrt(subject.km().getArea());
    }
}
