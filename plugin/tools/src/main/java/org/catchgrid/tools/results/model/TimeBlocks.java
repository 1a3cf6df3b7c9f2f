package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Numbers;

/**
 * Time steps grouped into blocks. Whole-number times count the steps that have no records, so a block of 4 years is 4
 * calendar years. Blocks with no records at all are left out of the numbering.
 *
 * @param blockOfTime the block of each time step that has records, from 0
 */
record TimeBlocks(int[] blockOfTime) {
    /** Returns the blocks of a field's {@code years} option, or else one block of all times. */
    static TimeBlocks of(Levels times, Expression.Call field) {
        return field.option("years").map(years -> ofLength(times, years)).orElse(new TimeBlocks(new int[times.size()]));
    }

    static TimeBlocks ofLength(Levels times, Expression length) {
        double steps = Scope.constant(length);
        if (steps < 1 || steps != Math.rint(steps)) {
            throw new InputException(
                    "Blocks of " + length.text() + " years will not do. Give a whole number of time steps, 1 or more.");
        }
        long[] raw = Arrays.stream(elapsed(times))
                .mapToLong(step -> (long) (step / steps))
                .toArray();
        long[] used = Arrays.stream(raw).distinct().toArray();
        return new TimeBlocks(Arrays.stream(raw)
                .mapToInt(block -> Arrays.binarySearch(used, block))
                .toArray());
    }

    /** Returns how many steps after the first each time is. A season such as 2004/05 counts as its first year. */
    static double[] elapsed(Levels times) {
        double[] numbers = times.labels().stream()
                .mapToDouble(label -> Levels.startYear(label).stream()
                        .asDoubleStream()
                        .findAny()
                        .orElse(Numbers.parse(label)))
                .toArray();
        boolean whole = IntStream.range(0, numbers.length)
                .allMatch(t -> numbers[t] == Math.rint(numbers[t]) && (t == 0 || numbers[t] > numbers[t - 1]));
        return IntStream.range(0, numbers.length)
                .mapToDouble(t -> whole ? numbers[t] - numbers[0] : t)
                .toArray();
    }

    /** Returns how far the next time step lies beyond the last: the middle one of the gaps between steps. */
    static int stride(Levels times) {
        double[] elapsed = elapsed(times);
        return IntStream.range(1, elapsed.length)
                .map(t -> (int) (elapsed[t] - elapsed[t - 1]))
                .sorted()
                .skip(Math.max(0, elapsed.length - 2) / 2)
                .findFirst()
                .orElse(1);
    }

    /** Tells whether the next time step starts a new block of some length. */
    static boolean ends(Levels times, Expression length) {
        double steps = Scope.constant(length);
        return elapsed(times)[times.size() - 1] % steps + stride(times) >= steps;
    }

    /** Returns the name of each time step's block: its first and last times that have records. */
    List<String> labels(Levels times) {
        List<Integer> blocks = Arrays.stream(blockOfTime).boxed().toList();
        return blocks.stream()
                .map(block -> Stream.of(blocks.indexOf(block), blocks.lastIndexOf(block))
                        .distinct()
                        .map(times.labels()::get)
                        .collect(Collectors.joining("-")))
                .toList();
    }

    int count() {
        return blockOfTime[blockOfTime.length - 1] + 1;
    }

    /** Returns how many steps lie between each time and the next. */
    static int[] gaps(Levels times) {
        double[] elapsed = elapsed(times);
        return IntStream.range(1, elapsed.length)
                .map(t -> (int) (elapsed[t] - elapsed[t - 1]))
                .toArray();
    }
}
