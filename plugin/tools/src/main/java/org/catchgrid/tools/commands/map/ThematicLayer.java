package org.catchgrid.tools.commands.map;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.results.output.GridSquares;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.locationtech.jts.geom.Coordinate;

/**
 * What the maps show, as rings in degrees.
 *
 * @param title without the time
 * @param caption says what the colours mean
 * @param heading of the legend, with the unit
 * @param ground the outline of all the ground
 */
record ThematicLayer(
        String title,
        MappedValues.Span span,
        String caption,
        String heading,
        Scale scale,
        List<ThematicLayer.Plate> plates,
        List<Coordinate[]> ground) {
    private static final int MOST_BREAKS = 11;

    /**
     * One map.
     *
     * @param classes for each class, the ground of that class or any higher, so that no gap shows between two
     */
    record Plate(
            String time, List<List<Coordinate[]>> classes, List<Coordinate[]> hatched, List<Coordinate[]> masked) {}

    /** Sorts a fit's predictions into classes, and traces each class's outline. */
    static ThematicLayer of(PublishableFit fit, Workers workers, Progress progress) {
        Arguments arguments = fit.arguments();
        List<Double> breaks = arguments.find(MapKeys.BREAKS).orElse(List.of());
        if (breaks.size() > MOST_BREAKS) {
            throw arguments.fault(
                    MapKeys.BREAKS,
                    "More than " + (MOST_BREAKS + 1) + " colours cannot be told apart. Give fewer limits.");
        }
        MappedValues mapped = MappedValues.of(fit, workers, progress);
        Scale scale = breaks.isEmpty()
                ? mapped.scale()
                : Scale.of(
                        scheme(arguments.get(MapKeys.QUANTITY)),
                        DoubleStream.concat(
                                        DoubleStream.of(-Double.MAX_VALUE),
                                        breaks.stream()
                                                .mapToDouble(Double::doubleValue)
                                                .sorted())
                                .toArray());
        PredictionGrid ground = fit.study().domain().ground();
        GridSquares squares = new GridSquares(ground);
        SquareOutlines outlines = new SquareOutlines(squares, ground);
        double limit = arguments.get(MapKeys.HATCH);
        List<Plate> plates = workers.map(mapped.maps().size(), i -> {
            progress.check();
            MappedValues.Values map = mapped.maps().get(i);
            double[] values = squares.means(map.masked());
            double[] cv = squares.means(map.cv());
            return new Plate(
                    map.time(),
                    IntStream.range(0, scale.bands().size())
                            .mapToDouble(band -> band == 0
                                    ? -Double.MAX_VALUE
                                    : scale.bands().get(band).lower())
                            .mapToObj(lower -> outlines.of(square -> values[square] >= lower))
                            .toList(),
                    outlines.of(square -> limit > 0 && cv[square] > limit && values[square] > Scale.MASKED),
                    outlines.of(square -> values[square] == Scale.MASKED));
        });
        MappedValues.Words words = mapped.words();
        return new ThematicLayer(
                arguments.find(MapKeys.TITLE).orElse(words.title()),
                mapped.span(),
                words.caption(),
                words.heading(),
                scale,
                plates,
                outlines.of(square -> true));
    }

    private static Scheme scheme(MapKeys.Quantity quantity) {
        return switch (quantity) {
            case CPUE -> Scheme.CPUE;
            case VARIANCE -> Scheme.VARIANCE;
            case EFFECT, DECLINE -> Scheme.EFFECT;
        };
    }
}
