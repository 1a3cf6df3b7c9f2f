package org.catchgrid.tools.present.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.catchgrid.tools.gis.raster.RasterGrid;

/**
 * The range of values that one axis of a panel covers.
 *
 * @param low with {@code high}, the values at its ends; their logarithms to base 10 on a log axis
 */
record AxisRange(Axis axis, AxisRange.Marking marking, double low, double high) {
    private static final double PADDING = 0.04;

    /** How far an interval's limits may extend the axis, as a multiple of the spread of the other values. */
    private static final double FURTHEST = 4;

    /** Panels share a range only if three quarters of them fill at least this share of it. */
    private static final double LEAST_FILL = 0.25;

    /** How the ticks are labelled. */
    enum Marking {
        NUMBER,
        WHOLE,
        LOG,
        CATEGORY,
        LONGITUDE,
        LATITUDE
    }

    static AxisRange across(Panel panel) {
        if (panel instanceof Panel.Raster raster) {
            RasterGrid grid = raster.grid();
            return ground(grid, "Easting", Marking.LONGITUDE, grid.west(), grid.columns() * grid.pixelWidth());
        }
        if (panel instanceof Panel.Heat heat) {
            return categories(heat.x());
        }
        Panel.Plot plot = (Panel.Plot) panel;
        DoubleStream edges = plot.series().stream()
                .filter(series -> series.mark() == Series.Mark.BARS)
                .flatMapToDouble(bars -> {
                    double half = PlotRenderer.spacing(bars.x()) / 2;
                    return Arrays.stream(bars.x()).flatMap(x -> DoubleStream.of(x - half, x + half));
                });
        return covering(
                plot.x(),
                values(plot, Series::x),
                plot.x().span() == Axis.Span.LOG ? new double[0] : edges.toArray(),
                false);
    }

    static AxisRange up(Panel panel) {
        if (panel instanceof Panel.Raster raster) {
            RasterGrid grid = raster.grid();
            double height = grid.rows() * grid.pixelHeight();
            return ground(grid, "Northing", Marking.LATITUDE, grid.north() - height, height);
        }
        if (panel instanceof Panel.Heat heat) {
            return categories(heat.y());
        }
        Panel.Plot plot = (Panel.Plot) panel;
        double[] limits = DoubleStream.concat(
                        Arrays.stream(values(plot, Series::lower)), Arrays.stream(values(plot, Series::upper)))
                .toArray();
        return covering(
                plot.y(),
                values(plot, Series::y),
                limits,
                plot.series().stream().anyMatch(series -> series.mark() == Series.Mark.BARS));
    }

    /** Returns how many of the axis's units, degrees or kilometres, are in one unit of a grid's coordinates. */
    static double unit(RasterGrid grid) {
        return grid.crs().geographic() ? 1 : grid.crs().metresPerUnit() / 1000;
    }

    private static AxisRange ground(RasterGrid grid, String name, Marking degrees, double from, double length) {
        boolean geographic = grid.crs().geographic();
        return new AxisRange(
                Axis.of(geographic ? "" : name + " (km)"),
                geographic ? degrees : Marking.NUMBER,
                unit(grid) * (from - PADDING * length),
                unit(grid) * (from + (1 + PADDING) * length));
    }

    private static AxisRange categories(Axis axis) {
        return new AxisRange(
                axis, Marking.CATEGORY, -0.5, Math.max(1, axis.categories().size()) - 0.5);
    }

    private static double[] values(Panel.Plot plot, Function<Series, double[]> part) {
        return plot.series().stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }

    /**
     * Returns a range that covers all the values, and their intervals' limits except those so far out that they would
     * flatten the plot.
     */
    private static AxisRange covering(Axis axis, double[] values, double[] limits, boolean bars) {
        if (!axis.categories().isEmpty()) {
            return categories(axis);
        }
        boolean log = axis.span() == Axis.Span.LOG;
        double[] inner = drawable(values, log);
        double[] outer = drawable(limits, log);
        Arrays.sort(outer);
        DoubleSummaryStatistics span =
                Arrays.stream(inner.length > 0 ? inner : outer).summaryStatistics();
        if (span.getCount() == 0) {
            return new AxisRange(axis, log ? Marking.LOG : Marking.NUMBER, 0, 1);
        }
        double low = span.getMin();
        double high = span.getMax();
        if (outer.length > 0) {
            double reach = FURTHEST * Math.max(high - low, outer[3 * outer.length / 4] - outer[outer.length / 4]);
            low = Math.min(low, Math.max(outer[0], low - reach));
            high = Math.max(high, Math.min(outer[outer.length - 1], high + reach));
        }
        boolean fromZero = !log && (bars || axis.span() == Axis.Span.FROM_ZERO);
        low = fromZero ? Math.min(0, low) : low;
        high = fromZero ? Math.max(0, high) : high;
        boolean whole = Arrays.stream(inner).allMatch(value -> value == Math.rint(value));
        boolean constant = high - low <= 1e-9 * Math.abs(high) + 1e-200;
        double padding = constant ? (whole || log ? 1 : Math.max(1e-200, Math.abs(high) / 10)) : PADDING * (high - low);
        return new AxisRange(
                axis,
                log ? Marking.LOG : whole && (constant || high - low > 1 || high > 1) ? Marking.WHOLE : Marking.NUMBER,
                fromZero && low == 0 ? 0 : low - padding,
                high + padding);
    }

    private static double[] drawable(double[] values, boolean log) {
        return Arrays.stream(values)
                .map(value -> log ? Math.log10(value) : value)
                .filter(value -> Math.abs(value) < 1e300)
                .toArray();
    }

    /**
     * Gives panels that have the same axis one range, so that they can be compared, unless that would flatten many of
     * them.
     */
    static List<AxisRange> shared(List<AxisRange> ranges) {
        Map<Axis, List<AxisRange>> groups = ranges.stream().collect(Collectors.groupingBy(AxisRange::axis));
        return ranges.stream()
                .map(range -> {
                    List<AxisRange> group = groups.getOrDefault(range.axis, List.of());
                    AxisRange union = group.stream().reduce(AxisRange::union).orElse(range);
                    long flattened = group.stream()
                            .filter(one -> one.length() < LEAST_FILL * union.length())
                            .count();
                    return 4 * flattened > group.size() ? range : union;
                })
                .toList();
    }

    private AxisRange union(AxisRange other) {
        return new AxisRange(
                axis,
                marking == Marking.WHOLE ? other.marking : marking,
                Math.min(low, other.low),
                Math.max(high, other.high));
    }

    double length() {
        return high - low;
    }

    /**
     * Returns a value's position along the axis, from 0 to 1 within the range. Positions far outside it are clamped to
     * ±100.
     */
    double share(double value) {
        double position = marking == Marking.LOG ? Math.log10(Math.max(0, value)) : value;
        return Math.max(-100, Math.min(100, (position - low) / length()));
    }

    /** Tells whether a value can be plotted: it is finite, and above zero on a log axis. */
    boolean admits(double value) {
        return Double.isFinite(value) && (marking != Marking.LOG || value > 0);
    }
}
