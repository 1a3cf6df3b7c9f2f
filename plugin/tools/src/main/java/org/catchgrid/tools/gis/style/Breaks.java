package org.catchgrid.tools.gis.style;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.catchgrid.tools.base.table.Numbers;

/** Chooses the round numbers at which a legend's classes start. Each list ascends, and covers every value given. */
final class Breaks {
    private static final int FEWEST_BREAKS = 6;
    private static final int MOST_BREAKS = 8;

    private static final double LOG_RATIO = 30;
    private static final double TINY = 1e-300;

    /** The widest ratio that the classes span. Smaller values share the lowest class. */
    private static final double WIDEST_RATIO = 1e7;

    private static final double[] STEPS = {1, 1.5, 2, 2.5, 3, 4, 5, 8};

    /** Ways to divide a power of ten nearly evenly on the log scale, coarsest first. */
    private static final double[][] LADDERS = {{1}, {1, 3}, {1, 2, 5}, {1, 2, 3, 5}, {1, 1.5, 2, 3, 5, 7}};

    /** The breaks above 1 for multipliers, narrowest first. Those below 1 are their reciprocals. */
    private static final double[][] RATIOS = {
        {1.01, 1.02, 1.05, 1.1},
        {1.05, 1.1, 1.25, 1.5},
        {1.1, 1.25, 1.5, 2},
        {1.25, 1.5, 2, 4},
        {1.25, 2, 5, 10},
        {2, 5, 20, 100}
    };

    private Breaks() {}

    static double[] sequential(double[] values) {
        double[] finite = finite(values, value -> value, Double.NEGATIVE_INFINITY);
        Optional<ValueSpan> whole = ValueSpan.of(finite);
        if (whole.isEmpty()) {
            return new double[] {0};
        }
        ValueSpan all = whole.get();
        Optional<ValueSpan> wide = (all.least() == 0 ? ValueSpan.of(finite(finite, value -> value, TINY)) : whole)
                .filter(positive -> positive.least() > 0 && positive.high() / positive.low() >= LOG_RATIO);
        return wide.map(positive ->
                        logarithmic(Math.max(positive.low(), positive.high() / WIDEST_RATIO), positive.high()))
                .orElseGet(() -> even(all, Arrays.stream(finite).allMatch(value -> value == Math.rint(value))));
    }

    private static double[] even(ValueSpan span, boolean whole) {
        boolean spread = span.high() > span.low();
        double low = spread ? span.low() : span.least();
        double high = spread ? span.high() : span.most();
        // Differences finer than a Float32 raster can hold are rounding error.
        if (high - low <= 1e-6 * Math.abs(high)) {
            return new double[] {floor(span.least())};
        }

        BigDecimal step = step(
                (high - low) / (MOST_BREAKS + 1),
                candidate -> (!whole || candidate.stripTrailingZeros().scale() <= 0)
                        && multiples(candidate, low, high).count() <= MOST_BREAKS);
        return DoubleStream.concat(DoubleStream.of(multipleBelow(span.least(), step)), multiples(step, low, high))
                .toArray();
    }

    static double[] aboutOne(double[] multipliers) {
        double reach = ValueSpan.of(finite(multipliers, value -> Math.abs(Math.log(value)), 0))
                .map(sizes -> Math.exp(sizes.high()))
                .orElse(1.0);
        // The two end classes are open, and may each cover about as wide a range as the class beside it.
        double[] above = Arrays.stream(RATIOS)
                .filter(ratios -> reach <= ratios[3] * ratios[3] / ratios[2])
                .findFirst()
                .orElse(RATIOS[RATIOS.length - 1]);
        DoubleStream below = Arrays.stream(above).map(ratio -> Numbers.round(1 / ratio, 2));
        return from(Math.min(0, lowest(multipliers)), DoubleStream.concat(below, Arrays.stream(above)));
    }

    /** Returns nine classes of equal width, the middle one centred on zero. */
    static double[] aboutZero(double[] differences) {
        double least = ValueSpan.of(finite(differences, Math::abs, TINY))
                        .map(ValueSpan::high)
                        .orElse(1.0)
                / (MOST_BREAKS + 1);
        BigDecimal half = step(least, candidate -> true);
        double first = Math.min(times(half, -MOST_BREAKS - 1), lowest(differences));
        return from(first, IntStream.range(0, MOST_BREAKS).mapToDouble(i -> times(half, 2L * i - MOST_BREAKS + 1)));
    }

    private static double[] logarithmic(double low, double high) {
        double[] breaks = {};
        for (double[] ladder : LADDERS) {
            breaks = IntStream.rangeClosed(exponent(low), exponent(high))
                    .boxed()
                    .flatMapToDouble(power -> Arrays.stream(ladder)
                            .map(rung -> scaled(rung, power).doubleValue()))
                    .filter(value -> value > low && value <= high)
                    .toArray();
            if (breaks.length >= FEWEST_BREAKS) {
                break;
            }
        }
        // If there are too many, the lowest classes are the ones to merge.
        return from(0, Arrays.stream(breaks).skip(Math.max(0, breaks.length - MOST_BREAKS)));
    }

    /** Returns the smallest round step, no less than a size, that will do. */
    private static BigDecimal step(double least, Predicate<BigDecimal> willDo) {
        for (int power = exponent(least); ; power++) {
            for (double step : STEPS) {
                BigDecimal candidate = scaled(step, power);
                if (candidate.doubleValue() >= least && willDo.test(candidate)) {
                    return candidate;
                }
            }
        }
    }

    /** Returns the multiples of a step above one value and up to another, in decimal so that they print cleanly. */
    private static DoubleStream multiples(BigDecimal step, double low, double high) {
        return LongStream.rangeClosed(
                        steps(low, step).longValue() + 1, steps(high, step).longValue())
                .mapToDouble(i -> times(step, i));
    }

    private static double multipleBelow(double value, BigDecimal step) {
        return steps(stored(value), step).multiply(step).doubleValue();
    }

    private static BigDecimal steps(double value, BigDecimal step) {
        return BigDecimal.valueOf(value).divide(step, 0, RoundingMode.FLOOR);
    }

    private static double lowest(double[] values) {
        return floor(Arrays.stream(values).filter(Double::isFinite).min().orElse(0));
    }

    private static double floor(double value) {
        return BigDecimal.valueOf(stored(value))
                .round(new MathContext(2, RoundingMode.FLOOR))
                .doubleValue();
    }

    /** A raster holds a value as a float, which may be slightly lower and must still find a class. */
    private static double stored(double value) {
        return Float.isFinite((float) value) ? Math.min(value, (float) value) : value;
    }

    private static double[] from(double first, DoubleStream breaks) {
        return DoubleStream.concat(DoubleStream.of(first), breaks.sorted()).toArray();
    }

    private static double times(BigDecimal step, long count) {
        return step.multiply(BigDecimal.valueOf(count)).doubleValue();
    }

    private static BigDecimal scaled(double digits, int power) {
        return BigDecimal.valueOf(digits).scaleByPowerOfTen(power);
    }

    private static int exponent(double value) {
        return (int) Math.floor(Math.log10(value));
    }

    /**
     * Lists what a function makes of each value, where that is finite and reaches a limit. Any so small that dividing
     * it would underflow is taken for zero.
     */
    private static double[] finite(double[] values, DoubleUnaryOperator function, double least) {
        double[] kept = new double[values.length];
        int count = 0;
        for (double value : values) {
            double made = function.applyAsDouble(value);
            if (Double.isFinite(made) && made >= least) {
                kept[count++] = Math.abs(made) < TINY ? 0 : made;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
