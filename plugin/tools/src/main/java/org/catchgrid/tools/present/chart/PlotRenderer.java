package org.catchgrid.tools.present.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.gis.draw.Graphic;

/**
 * Draws the series of one plot, relative to its frame's top left corner. Ribbons and bars lie under all lines and
 * points.
 */
final class PlotRenderer {
    static final double RIBBON_OPACITY = 0.18;
    static final double BAR_OPACITY = 0.75;

    /**
     * A line through whole numbers, such as years, shows each with a dot if they are at least this many pixels apart.
     */
    private static final double DOTTED_SPACING = 9;

    private final PanelFrame frame;
    private final List<Graphic> under = new ArrayList<>();
    private final List<Graphic> over = new ArrayList<>();

    private PlotRenderer(PanelFrame frame) {
        this.frame = frame;
    }

    static List<Graphic> of(Panel.Plot plot, PanelFrame frame, SeriesColours colours) {
        PlotRenderer renderer = new PlotRenderer(frame);
        renderer.under.addAll(StepShading.of(plot, frame));
        for (int s = 0; s < plot.series().size(); s++) {
            Series series = plot.series().get(s);
            SeriesColours.Pen pen = colours.of(series);
            int place = alike(plot.series().subList(0, s), series);
            int count = alike(plot.series(), series);
            // Bars, and points in categories, stand side by side.
            double offset = (place + 0.5) / count - 0.5;
            switch (series.mark()) {
                case LINE, GUIDE -> renderer.line(bridged(series, plot.x()), pen);
                case POINTS ->
                    renderer.points(series, pen, frame.x().marking() == AxisRange.Marking.CATEGORY ? 0.5 * offset : 0);
                case BARS -> renderer.bars(series, pen, offset, count);
            }
        }
        return Stream.concat(renderer.under.stream(), renderer.over.stream()).toList();
    }

    /** A line that is made from the records passes over the steps that have none, as it would were they not shown. */
    private static Series bridged(Series series, Axis axis) {
        int[] kept = IntStream.range(0, series.x().length)
                .filter(i -> !(Double.isNaN(series.y()[i]) && axis.isUnobserved(series.x()[i])))
                .toArray();
        UnaryOperator<double[]> some = values -> values.length == 0 ? values : Vectors.select(values, kept);
        return new Series(
                series.name(),
                series.mark(),
                some.apply(series.x()),
                some.apply(series.y()),
                some.apply(series.lower()),
                some.apply(series.upper()));
    }

    private static int alike(List<Series> all, Series series) {
        return (int) all.stream().filter(other -> other.mark() == series.mark()).count();
    }

    /** Returns the least distance between different values; 1 if there are not two. */
    static double spacing(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0)
                .min()
                .orElse(1);
    }

    private boolean placed(Series series, int i) {
        return frame.x().admits(series.x()[i]) && frame.y().admits(series.y()[i]);
    }

    private boolean bounded(Series series, int i) {
        return series.lower().length > 0
                && frame.x().admits(series.x()[i])
                && !Double.isNaN(series.lower()[i])
                && !Double.isNaN(series.upper()[i]);
    }

    /** Lists the stretches of consecutive values that pass a test. */
    private static List<int[]> runs(int count, IntPredicate test) {
        List<int[]> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= count; i++) {
            if (i == count || !test.test(i)) {
                if (i > start) {
                    runs.add(IntStream.range(start, i).toArray());
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private void line(Series series, SeriesColours.Pen pen) {
        double[] x = series.x();
        for (int[] run : runs(x.length, i -> bounded(series, i))) {
            if (run.length == 1) {
                whiskers(series, run, pen.colour(), 0);
            } else {
                Path2D ribbon = trace(new Path2D.Double(), x, series.upper(), run);
                for (int i = run[run.length - 1]; i >= run[0]; i--) {
                    ribbon.lineTo(frame.across(x[i]), frame.down(series.lower()[i]));
                }
                under.add(new Graphic.Fill(ribbon, pen.faded(RIBBON_OPACITY)));
            }
        }
        boolean guide = series.mark() == Series.Mark.GUIDE;
        boolean steps =
                frame.x().marking() == AxisRange.Marking.WHOLE || frame.x().marking() == AxisRange.Marking.CATEGORY;
        boolean dotted = steps
                && Arrays.stream(series.y()).distinct().count() > 1
                && x.length > 2
                && frame.box().getWidth() * spacing(x) / frame.x().length() >= DOTTED_SPACING;
        List<int[]> runs = runs(x.length, i -> placed(series, i));
        Path2D path = new Path2D.Double();
        runs.forEach(run -> trace(path, x, series.y(), run));
        double width = guide
                ? 1
                : x.length > frame.box().getWidth() ? 0.6 : frame.box().getWidth() < 160 ? 1.2 : 1.8;
        over.add(new Graphic.Stroke(path, pen.colour(), width, pen.dash()));
        if (!guide) {
            dots(
                    series,
                    runs.stream()
                            .filter(run -> dotted || run.length == 1)
                            .flatMapToInt(Arrays::stream)
                            .toArray(),
                    0,
                    width + 0.6,
                    pen.colour());
        }
    }

    private Path2D trace(Path2D path, double[] x, double[] y, int[] run) {
        path.moveTo(frame.across(x[run[0]]), frame.down(y[run[0]]));
        for (int i = 1; i < run.length; i++) {
            path.lineTo(frame.across(x[run[i]]), frame.down(y[run[i]]));
        }
        return path;
    }

    private void points(Series series, SeriesColours.Pen pen, double shift) {
        int[] shown = IntStream.range(0, series.x().length)
                .filter(i -> placed(series, i))
                .toArray();
        whiskers(series, shown, pen.colour(), shift);
        // The more crowded the points, the smaller and fainter.
        double room = Math.sqrt(frame.box().getWidth() * frame.box().getHeight() / Math.max(1, shown.length));
        double radius = Math.max(1.2, Math.min(3.2, 0.9 + room / 16));
        Color colour =
                room > 30 && series.size().length == 0 ? pen.colour() : pen.faded(Math.min(0.8, 0.25 + room / 45));
        Arrays.stream(shown)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> series.size().length == 0 ? 1 : relativeRadius(series.size()[i]),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((times, points) -> dots(
                        series, points.stream().mapToInt(Integer::intValue).toArray(), shift, times * radius, colour));
    }

    /**
     * Rounds a radius to a fifth of the usual, so that few sets of dots are drawn, and keeps it in sight and in bounds.
     */
    private static double relativeRadius(double area) {
        return Math.max(0.4, Math.min(3, Math.rint(5 * Math.sqrt(area)) / 5));
    }

    private void bars(Series series, SeriesColours.Pen pen, double offset, int count) {
        double slot = 0.86 * spacing(series.x());
        int[] shown = IntStream.range(0, series.x().length)
                .filter(i -> placed(series, i))
                .toArray();
        Path2D bars = new Path2D.Double();
        for (int i : shown) {
            double middle = series.x()[i] + slot * offset;
            bars.append(frame.between(middle - slot / count / 2, middle + slot / count / 2, 0, series.y()[i]), false);
        }
        under.add(new Graphic.Fill(bars, pen.faded(BAR_OPACITY)));
        whiskers(series, shown, ChartStyle.LABEL.colour(), slot * offset);
    }

    private void whiskers(Series series, int[] shown, Color colour, double shift) {
        Path2D path = new Path2D.Double();
        Arrays.stream(shown).filter(i -> bounded(series, i)).forEach(i -> {
            path.moveTo(frame.across(series.x()[i] + shift), frame.down(series.lower()[i]));
            path.lineTo(frame.across(series.x()[i] + shift), frame.down(series.upper()[i]));
        });
        if (path.getCurrentPoint() != null) {
            over.add(new Graphic.Stroke(path, colour, 1.1, 0));
        }
    }

    private void dots(Series series, int[] shown, double shift, double radius, Color colour) {
        if (shown.length > 0) {
            over.add(new Graphic.Dots(
                    Arrays.stream(shown)
                            .mapToDouble(i -> frame.across(series.x()[i] + shift))
                            .toArray(),
                    Arrays.stream(shown)
                            .mapToDouble(i -> frame.down(series.y()[i]))
                            .toArray(),
                    radius,
                    colour));
        }
    }
}
