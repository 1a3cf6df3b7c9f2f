package org.catchgrid.tools.present.chart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.study.records.StepStatus;

/**
 * A figure's numbers in long form. Guide lines are left out because they hold no data, and maps because their numbers
 * are in the rasters.
 */
final class FigureTable {
    private static final List<String> HEADER =
            List.of("panel", "series", "x_label", "y_label", "x", "y", "lower", "upper", "value", StepStatus.COLUMN);

    private FigureTable() {}

    /**
     * Writes the table, unless the figure holds only maps. {@code value} is what a heat table's colour or a point's
     * size shows.
     */
    static void write(Figure figure, Path file) throws IOException {
        if (!figure.panels().stream().allMatch(Panel.Raster.class::isInstance)) {
            CsvOutput.write(
                    file,
                    HEADER,
                    figure.panels().stream()
                            .flatMap(panel -> panel instanceof Panel.Plot plot
                                    ? rows(plot)
                                    : panel instanceof Panel.Heat heat ? rows(heat) : Stream.empty()));
        }
    }

    private static Stream<List<String>> rows(Panel.Plot plot) {
        return plot.series().stream()
                .filter(series -> series.mark() != Series.Mark.GUIDE)
                .flatMap(series -> IntStream.range(0, series.x().length)
                        .mapToObj(i -> withStatus(
                                plot.x(),
                                series.x()[i],
                                CsvOutput.row(
                                        List.of(
                                                plot.title(),
                                                series.name(),
                                                plot.x().label(),
                                                plot.y().label(),
                                                cell(plot.x(), series.x()[i]),
                                                cell(plot.y(), series.y()[i])),
                                        series.lower().length > 0 ? series.lower()[i] : Double.NaN,
                                        series.upper().length > 0 ? series.upper()[i] : Double.NaN,
                                        series.size().length > 0 ? series.size()[i] : Double.NaN))));
    }

    private static Stream<List<String>> rows(Panel.Heat heat) {
        return IntStream.range(0, heat.values().length)
                .boxed()
                .flatMap(row -> IntStream.range(0, heat.values()[row].length)
                        .mapToObj(column -> withStatus(
                                heat.x(),
                                column,
                                CsvOutput.row(
                                        List.of(
                                                heat.title(),
                                                heat.quantity(),
                                                heat.x().label(),
                                                heat.y().label(),
                                                cell(heat.x(), column),
                                                cell(heat.y(), row)),
                                        Double.NaN,
                                        Double.NaN,
                                        heat.values()[row][column]))));
    }

    /** The status is blank where the axis is not one of a fit's time steps. */
    private static List<String> withStatus(Axis axis, double position, List<String> row) {
        return CsvOutput.plus(
                row,
                Optional.ofNullable(axis.steps().get(position))
                        .map(StepStatus::word)
                        .orElse(""));
    }

    private static String cell(Axis axis, double value) {
        double nearest = Math.rint(value);
        return nearest >= 0 && nearest < axis.categories().size()
                ? axis.categories().get((int) nearest)
                : CsvOutput.cell(value);
    }
}
