package org.catchgrid.tools.results.diagnose;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;

/**
 * One value of a second covariate, at which an effect curve is drawn.
 *
 * @param record one that has the value
 * @param level the records that have it, if it is a level of a factor
 */
record CurveSlice(ModelCovariate covariate, int record, Optional<BitSet> level) {
    private static final int MOST_LEVELS = 8;
    private static final double[] QUANTILES = {0.1, 0.5, 0.9};

    /** Lists the commonest levels of a factor, or a low, a middle and a high value of a number. */
    static List<CurveSlice> of(ModelCovariate covariate) {
        Column values = covariate.values();
        if (!covariate.factor()) {
            double[] numbers = IntStream.range(0, values.size())
                    .mapToDouble(values::number)
                    .toArray();
            double[] sorted =
                    Arrays.stream(numbers).filter(Double::isFinite).sorted().toArray();
            return Arrays.stream(QUANTILES)
                    .map(share -> sorted[(int) (share * sorted.length)])
                    .distinct()
                    .mapToObj(value -> new CurveSlice(
                            covariate,
                            IntStream.range(0, numbers.length)
                                    .filter(row -> numbers[row] == value)
                                    .findFirst()
                                    .orElseThrow(),
                            Optional.empty()))
                    .toList();
        }
        Levels levels = Levels.of(values);
        int[] codes = levels.codes(values);
        List<BitSet> records = Stream.generate(BitSet::new).limit(levels.size()).toList();
        IntStream.range(0, codes.length)
                .filter(row -> codes[row] >= 0)
                .forEach(row -> records.get(codes[row]).set(row));
        return records.stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality).reversed())
                .limit(MOST_LEVELS)
                .map(own -> new CurveSlice(covariate, own.nextSetBit(0), Optional.of(own)))
                .sorted(Comparator.comparingInt(slice -> codes[slice.record]))
                .toList();
    }

    String label() {
        Column values = covariate.values();
        return covariate.name() + " = "
                + (covariate.factor() ? values.text(record) : Numbers.format(values.number(record), 3));
    }

    /** Returns which points of a covariate's curve to draw: for a level, those within the range of its records. */
    int[] covered(ModelCovariate curved, Column points) {
        IntStream all = IntStream.range(0, points.size());
        if (level.isEmpty() || curved.factor()) {
            return all.toArray();
        }
        DoubleSummaryStatistics range = level.orElseThrow().stream()
                .mapToDouble(curved.values()::number)
                .summaryStatistics();
        return all.filter(point -> points.number(point) >= range.getMin() && points.number(point) <= range.getMax())
                .toArray();
    }

    /** Returns a table with this value in every row. */
    Table addTo(Table table) {
        return table.plus(
                covariate.name(), covariate.values().select(new int[] {record}).select(new int[table.size()]));
    }
}
