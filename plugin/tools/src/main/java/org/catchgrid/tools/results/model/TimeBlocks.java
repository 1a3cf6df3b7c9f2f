package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * Time steps grouped into blocks, counted from the first step with records. Whole-number times count the steps that
 * have no records, so a block of 4 years is 4 calendar years. Blocks with no step on the axis are left out of the
 * numbering.
 *
 * @param blockOfTime the block of each time step, from 0
 */
record TimeBlocks(int[] blockOfTime) {
    /**
     * Returns the blocks of a field's {@code years} option, or else one block of all times.
     *
     * @throws InputException if a block has no records, since each has its own parameters
     */
    static TimeBlocks of(TimeSteps times, Expression.Call field) {
        TimeBlocks blocks = field.option("years")
                .map(years -> ofLength(times, years))
                .orElse(new TimeBlocks(new int[times.size()]));
        for (int step : times.unobserved()) {
            if (Arrays.stream(times.observed())
                    .noneMatch(other -> blocks.blockOfTime[other] == blocks.blockOfTime[step])) {
                throw new InputException(
                        UserMessage.of(field.text() + " has a separate field for each block of years, and the block of "
                                        + times.labels().get(step)
                                        + " has no records. Use a field that passes from step to step, such as "
                                        + (field.function().equals("gp") ? "matern" : field.function())
                                        + "(time = 'ar1'), or leave that step out of ")
                                .key(IndexKeys.TIMES)
                                .text("."));
            }
        }
        return blocks;
    }

    static TimeBlocks ofLength(TimeSteps times, Expression length) {
        double steps = Scope.constant(length);
        if (steps < 1 || steps != Math.rint(steps)) {
            throw new InputException(
                    "Blocks of " + length.text() + " years will not do. Give a whole number of time steps, 1 or more.");
        }
        long[] raw = Arrays.stream(elapsed(times))
                .mapToLong(step -> (long) Math.floor(step / steps))
                .toArray();
        long[] used = Arrays.stream(raw).distinct().toArray();
        return new TimeBlocks(Arrays.stream(raw)
                .mapToInt(block -> Arrays.binarySearch(used, block))
                .toArray());
    }

    /** Returns how many steps after the first with records each time is. */
    static double[] elapsed(TimeSteps times) {
        double start = TimeSteps.number(times.labels().get(times.firstObserved()));
        return times.numbered()
                ? times.labels().stream()
                        .mapToDouble(label -> TimeSteps.number(label) - start)
                        .toArray()
                : IntStream.range(0, times.size()).asDoubleStream().toArray();
    }

    /** Returns how far the next survey lies beyond the last: the middle one of the gaps between steps with records. */
    static int stride(TimeSteps times) {
        int[] gaps = gaps(times.observedOnly());
        return Arrays.stream(gaps)
                .sorted()
                .skip(Math.max(0, gaps.length - 1) / 2)
                .findFirst()
                .orElse(1);
    }

    /** Tells whether the next survey starts a new block of some length. */
    static boolean ends(TimeSteps times, Expression length) {
        double steps = Scope.constant(length);
        return elapsed(times)[times.lastObserved()] % steps + stride(times) >= steps;
    }

    /**
     * Returns the name of each time step's block: its first and last times with records, or if it has none, its own.
     */
    List<String> labels(TimeSteps times) {
        return Arrays.stream(blockOfTime)
                .mapToObj(block -> {
                    int[] all = IntStream.range(0, times.size())
                            .filter(step -> blockOfTime[step] == block)
                            .toArray();
                    int[] observed =
                            Arrays.stream(all).filter(times::isObserved).toArray();
                    int[] named = observed.length > 0 ? observed : all;
                    return String.join(
                            "-",
                            times.labels(IntStream.of(named[0], named[named.length - 1])
                                    .distinct()
                                    .toArray()));
                })
                .toList();
    }

    int count() {
        return blockOfTime[blockOfTime.length - 1] + 1;
    }

    /** Returns how many steps lie between each time and the next. */
    static int[] gaps(TimeSteps times) {
        double[] elapsed = elapsed(times);
        return IntStream.range(1, elapsed.length)
                .map(t -> (int) (elapsed[t] - elapsed[t - 1]))
                .toArray();
    }
}
