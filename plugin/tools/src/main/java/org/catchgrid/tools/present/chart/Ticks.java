package org.catchgrid.tools.present.chart;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;

/**
 * The tick marks and labels of an axis, chosen so that no two labels touch.
 *
 * @param slanted whether the labels are turned by 45°, for want of room
 */
record Ticks(List<Ticks.Tick> ticks, boolean slanted) {
    private static final double LINE = 12;
    private static final double LONGEST_LABEL = 130;
    private static final int[] STEPS = {1, 2, 5};
    private static final int[] DEGREE_STEPS = {1, 2, 5, 10, 20, 30, 60, 90, 180, 360};

    /** One label, at a share of the way along. */
    record Tick(double share, String label) {}

    /** Chooses ticks for an axis of a length in pixels. */
    static Ticks of(AxisRange range, double length, boolean across) {
        if (range.marking() == AxisRange.Marking.CATEGORY) {
            return categories(range, length, across);
        }
        double wanted = Math.min(across ? 56 : 34, length / 5);
        Predicate<List<Tick>> roomy = ticks -> roomy(ticks, length, across, wanted);
        Stream<List<Tick>> choices = range.marking() == AxisRange.Marking.LOG && range.length() > 0.9
                ? logarithmic(range)
                : even(range, length);
        return new Ticks(choices.filter(roomy).findFirst().orElse(List.of()), false);
    }

    /** Returns the width of the widest label. */
    double widest() {
        return ticks.stream()
                .mapToDouble(tick -> ChartStyle.TICK.width(tick.label()))
                .max()
                .orElse(0);
    }

    /** Returns the room that the labels take under a horizontal axis. */
    double depth() {
        return slanted ? 16 + widest() * Math.sqrt(0.5) : 18;
    }

    private static boolean roomy(List<Tick> ticks, double length, boolean across, double wanted) {
        return IntStream.range(1, ticks.size()).allMatch(i -> {
            Tick one = ticks.get(i - 1);
            Tick next = ticks.get(i);
            double needed = across
                    ? (ChartStyle.TICK.width(one.label()) + ChartStyle.TICK.width(next.label())) / 2 + 8
                    : LINE + 2;
            return length * (next.share() - one.share()) >= Math.max(needed, wanted);
        });
    }

    private static Ticks categories(AxisRange range, double length, boolean across) {
        List<String> names = range.axis().categories().stream()
                .map(name -> ChartStyle.TICK.fit(name, LONGEST_LABEL))
                .toList();
        double slot = length / range.length();
        double widest = names.stream().mapToDouble(ChartStyle.TICK::width).max().orElse(0);
        boolean slanted = across && widest + 5 > slot;
        double needed = slanted ? 1.02 * ChartStyle.TICK.size() * Math.sqrt(2) : across ? 0 : LINE;
        int every = (int) Math.max(1, Math.ceil(needed / slot));
        return new Ticks(
                IntStream.range(0, names.size())
                        .filter(i -> i % every == 0)
                        .mapToObj(i -> new Tick(range.share(i), names.get(i)))
                        .toList(),
                slanted);
    }

    /** Lists candidate sets of evenly spaced ticks, from the finest round step to the coarsest. */
    private static Stream<List<Tick>> even(AxisRange range, double length) {
        boolean log = range.marking() == AxisRange.Marking.LOG;
        double low = log ? Math.pow(10, range.low()) : range.low();
        double high = log ? Math.pow(10, range.high()) : range.high();
        int finest = (int) Math.floor(Math.log10((high - low) * LINE / Math.max(LINE, length)));
        Stream<BigDecimal> steps = IntStream.rangeClosed(finest, finest + 4)
                .boxed()
                .flatMap(power -> Arrays.stream(STEPS).mapToObj(step -> BigDecimal.valueOf(step, -power)));
        if (range.marking() == AxisRange.Marking.LONGITUDE || range.marking() == AxisRange.Marking.LATITUDE) {
            steps = Stream.concat(
                    steps.filter(step -> step.doubleValue() < 1),
                    Arrays.stream(DEGREE_STEPS).mapToObj(BigDecimal::valueOf));
        }
        return steps.filter(step -> range.marking() != AxisRange.Marking.WHOLE || step.doubleValue() >= 1)
                .filter(step -> (high - low) / step.doubleValue() <= length / LINE + 1)
                .map(step -> LongStream.rangeClosed((long) Math.ceil(low / step.doubleValue()), (long)
                                Math.floor(high / step.doubleValue()))
                        .mapToObj(count -> tick(range, step.multiply(BigDecimal.valueOf(count)), Math.max(-low, high)))
                        .toList());
    }

    /**
     * Lists candidate sets of ticks for a log axis, densest first: 1, 2 and 5 in each power of ten; 1 and 3; each
     * power; every second power, and so on.
     */
    private static Stream<List<Tick>> logarithmic(AxisRange range) {
        return Stream.concat(
                Stream.of(ladder(range, STEPS, 1), ladder(range, new int[] {1, 3}, 1)),
                IntStream.of(1, 2, 3, 5, 10, 20, 50, 100, 300).mapToObj(every -> ladder(range, new int[] {1}, every)));
    }

    private static List<Tick> ladder(AxisRange range, int[] rungs, int every) {
        return IntStream.rangeClosed((int) Math.floor(range.low()), (int) Math.floor(range.high()))
                .filter(power -> power % every == 0)
                .boxed()
                .flatMap(power -> Arrays.stream(rungs).mapToObj(rung -> BigDecimal.valueOf(rung, -power)))
                .map(value -> tick(range, value, value.doubleValue()))
                .filter(tick -> tick.share() >= 0 && tick.share() <= 1)
                .toList();
    }

    /** Labels a value, with an exponent if the size of the axis's numbers calls for one. */
    private static Tick tick(AxisRange range, BigDecimal value, double size) {
        String label = switch (range.marking()) {
            case LONGITUDE -> degrees(Math.IEEEremainder(value.doubleValue(), 360), "E", "W");
            case LATITUDE -> degrees(value.doubleValue(), "N", "S");
            default ->
                value.signum() == 0 ? "0" : size >= 1e7 || size < 1e-4 ? scientific(value) : value.toPlainString();
        };
        return new Tick(range.share(value.doubleValue()), label.replace('-', '−'));
    }

    private static String scientific(BigDecimal value) {
        int power = value.precision() - value.scale() - 1;
        return value.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString() + "e" + power;
    }

    private static String degrees(double value, String positive, String negative) {
        return Numbers.format(Math.abs(value), 9) + "°" + (value % 180 == 0 ? "" : value > 0 ? positive : negative);
    }
}
