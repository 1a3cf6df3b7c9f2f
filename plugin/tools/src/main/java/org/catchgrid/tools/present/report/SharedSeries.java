package org.catchgrid.tools.present.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/** The kinds of series that several figures share. */
public final class SharedSeries {
    /** The edges of the bins are set from this many values at most. */
    private static final int MOST_FOR_BINS = 20_000;

    private static final int BINS = 12;

    private SharedSeries() {}

    /** Returns estimates with their intervals. */
    public static Series withInterval(String name, Series.Mark mark, double[] x, List<Index.Value> values) {
        return new Series(
                name,
                mark,
                x,
                each(values, Index.Value::estimate),
                each(values, Index.Value::lower),
                each(values, Index.Value::upper));
    }

    /** Returns estimates alone, as a line. */
    public static Series line(String name, double[] x, List<Index.Value> values) {
        return new Series(name, Series.Mark.LINE, x, each(values, Index.Value::estimate));
    }

    static <T> double[] each(List<T> values, ToDoubleFunction<T> value) {
        return values.stream().mapToDouble(value).toArray();
    }

    /** Returns estimates and intervals with some of them blank. */
    static Series without(BitSet hidden, Series series) {
        UnaryOperator<double[]> blanked = values -> IntStream.range(0, values.length)
                .mapToDouble(i -> hidden.get(i) ? Double.NaN : values[i])
                .toArray();
        return new Series(
                series.name(),
                series.mark(),
                series.x(),
                blanked.apply(series.y()),
                blanked.apply(series.lower()),
                blanked.apply(series.upper()));
    }

    /** Returns a level guide across some positions. */
    static Series level(double[] x, double y) {
        return Series.guide(StatUtils.min(x), y, StatUtils.max(x), y);
    }

    static double[] positions(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    /** Picks at most some of a number of things, evenly spaced and with both ends. */
    static int[] spaced(int count, int most) {
        return count <= most
                ? IntStream.range(0, count).toArray()
                : IntStream.range(0, most)
                        .map(i -> (int) Math.round(i * (count - 1.0) / Math.max(1, most - 1)))
                        .toArray();
    }

    /** Returns a normal quantile plot. Points are thinned where they are dense, and the tails are kept. */
    static Panel quantiles(String title, String label, double[] values, double centre, double sd, int most) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        double end = count == 0 ? 1 : -Normal.STANDARD.quantile(0.5 / count);
        // The first point at or past each of some even steps along the axis.
        int[] shown = IntStream.rangeClosed(0, count == 0 ? -1 : most)
                .map(k -> k == 0
                        ? 0
                        : k == most
                                ? count - 1
                                : (int) Math.ceil(count * Normal.STANDARD.cdf(end * (2.0 * k / most - 1)) - 0.5))
                .map(i -> Math.min(i, count - 1))
                .distinct()
                .toArray();
        double[] normal = Arrays.stream(shown)
                .mapToDouble(i -> Normal.STANDARD.quantile((i + 0.5) / count))
                .toArray();
        return new Panel.Plot(
                title,
                Axis.of("Normal quantile (sd)"),
                Axis.of(label),
                List.of(
                        Series.guide(-end, centre - end * sd, end, centre + end * sd),
                        new Series("", Series.Mark.POINTS, normal, Vectors.select(sorted, shown))));
    }

    /**
     * Records in groups along an axis.
     *
     * @param position of each group
     * @param ofRow each record's group
     */
    record Groups(Axis axis, double[] position, int[] ofRow) {
        /** Groups by level, or numbers into bins of about equal counts. */
        static Groups of(String label, Column column, boolean factor) {
            if (factor) {
                Levels levels = Levels.of(column);
                return new Groups(Axis.of(label, levels.labels()), positions(levels.size()), levels.codes(column));
            }
            return of(
                    Axis.of(label),
                    column instanceof NumberColumn numbers
                            ? numbers.values()
                            : IntStream.range(0, column.size())
                                    .mapToDouble(column::number)
                                    .toArray());
        }

        static Groups of(Axis axis, double[] x) {
            double[] sorted = Arrays.stream(Vectors.select(x, spaced(x.length, MOST_FOR_BINS)))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            int bins = Math.min(BINS, 1 + sorted.length / 10);
            double[] starts = IntStream.range(0, sorted.length == 0 ? 0 : bins)
                    .mapToDouble(k -> sorted[(int) ((long) k * sorted.length / bins)])
                    .distinct()
                    .toArray();
            int[] ofRow = Arrays.stream(x)
                    .mapToInt(value -> {
                        int found = Arrays.binarySearch(starts, value);
                        return !Double.isFinite(value) || starts.length == 0
                                ? -1
                                : found >= 0 ? found : Math.max(0, -found - 2);
                    })
                    .toArray();
            return new Groups(
                    axis, each(new Groups(axis, starts, ofRow).summarise(x), StatisticalSummary::getMean), ofRow);
        }

        private List<StatisticalSummary> summarise(double[] values) {
            return Index.byGroup(position.length, ofRow, row -> values[row]);
        }

        /** Returns each group's mean, with its interval. */
        Series means(String name, double[] values, LevelScale scale, IntervalLevel level) {
            return withInterval(
                    name,
                    Series.Mark.POINTS,
                    position,
                    summarise(values).stream()
                            .map(group -> Index.ofMean(group, scale, level))
                            .toList());
        }
    }
}
