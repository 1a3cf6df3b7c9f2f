package org.catchgrid.tools.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.chart.Axis;
import org.catchgrid.tools.chart.Panel;
import org.catchgrid.tools.chart.Series;
import org.catchgrid.tools.index.Index;
import org.catchgrid.tools.table.Column;
import org.catchgrid.tools.table.Levels;

/** The kinds of series that several figures share. */
public final class Plots {
    private static final int BINS = 12;

    private Plots() {}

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
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] normal = IntStream.range(0, sorted.length)
                .mapToDouble(i -> Normal.STANDARD.quantile((i + 0.5) / sorted.length))
                .toArray();
        double end = sorted.length == 0 ? 1 : -normal[0];
        int[] shown = IntStream.range(0, sorted.length)
                .filter(i -> i == 0
                        || i == sorted.length - 1
                        || Math.floor(normal[i] / end * most / 2) != Math.floor(normal[i - 1] / end * most / 2))
                .toArray();
        return new Panel.Plot(
                title,
                Axis.of("Normal quantile (sd)"),
                Axis.of(label),
                List.of(
                        Series.guide(-end, centre - end * sd, end, centre + end * sd),
                        new Series(
                                "", Series.Mark.POINTS, Vectors.select(normal, shown), Vectors.select(sorted, shown))));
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
                    IntStream.range(0, column.size())
                            .mapToDouble(column::number)
                            .toArray());
        }

        static Groups of(Axis axis, double[] x) {
            double[] sorted = Arrays.stream(x).filter(Double::isFinite).sorted().toArray();
            int bins = Math.min(BINS, 1 + sorted.length / 10);
            double[] starts = IntStream.range(0, sorted.length == 0 ? 0 : bins)
                    .mapToDouble(k -> sorted[(int) ((long) k * sorted.length / bins)])
                    .distinct()
                    .toArray();
            int[] ofRow = Arrays.stream(x)
                    .mapToInt(value -> {
                        int found = Arrays.binarySearch(starts, value);
                        return !Double.isFinite(value) ? -1 : found >= 0 ? found : -found - 2;
                    })
                    .toArray();
            return new Groups(
                    axis, each(new Groups(axis, starts, ofRow).summarise(x), SummaryStatistics::getMean), ofRow);
        }

        private List<SummaryStatistics> summarise(double[] values) {
            List<SummaryStatistics> groups = Stream.generate(SummaryStatistics::new)
                    .limit(position.length)
                    .toList();
            IntStream.range(0, values.length)
                    .filter(row -> ofRow[row] >= 0)
                    .forEach(row -> groups.get(ofRow[row]).addValue(values[row]));
            return groups;
        }

        /** Returns each group's mean, with a 95% interval. */
        Series means(String name, double[] values, LevelScale scale) {
            return withInterval(
                    name,
                    Series.Mark.POINTS,
                    position,
                    summarise(values).stream()
                            .map(group -> Index.ofMean(group, scale))
                            .toList());
        }
    }
}
