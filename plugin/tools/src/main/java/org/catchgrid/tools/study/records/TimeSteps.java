package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.Period;

/**
 * A study's time axis: the steps that have records, and any others that are to be reported. Wherever a time is an
 * {@code int}, it is a position on this axis.
 */
public final class TimeSteps {
    private final List<String> labels;
    private final int[] observed;

    private TimeSteps(List<String> labels, int[] observed) {
        this.labels = labels;
        this.observed = observed;
    }

    /**
     * Puts further steps among those with records.
     *
     * @param observed in order
     * @param stated any that are not among those; all the steps must then be {@linkplain #numbered numbered}
     */
    public static TimeSteps of(List<String> observed, List<String> stated) {
        if (stated.isEmpty()) {
            return new TimeSteps(observed, IntStream.range(0, observed.size()).toArray());
        }
        List<String> all = Stream.concat(observed.stream(), stated.stream())
                .distinct()
                .sorted(Comparator.comparingDouble(TimeSteps::number))
                .toList();
        return new TimeSteps(all, observed.stream().mapToInt(all::indexOf).toArray());
    }

    /** Returns the number that a label stands for, or NaN. A season such as 2004/05 counts as its first year. */
    public static double number(String label) {
        OptionalInt year = Levels.startYear(label);
        return year.isPresent() ? year.getAsInt() : Numbers.parse(label);
    }

    /** Tells whether the steps are rising whole numbers or seasons, so that the steps between them can be counted. */
    public boolean numbered() {
        double[] numbers = labels.stream().mapToDouble(TimeSteps::number).toArray();
        return IntStream.range(0, numbers.length)
                .allMatch(t -> numbers[t] == Math.rint(numbers[t]) && (t == 0 || numbers[t] > numbers[t - 1]));
    }

    public List<String> labels() {
        return labels;
    }

    public int size() {
        return labels.size();
    }

    /** Returns the steps that have records, in order. */
    public int[] observed() {
        return observed.clone();
    }

    /** Returns the steps that have none. */
    public int[] unobserved() {
        return IntStream.range(0, size()).filter(step -> !isObserved(step)).toArray();
    }

    public boolean isObserved(int step) {
        return Arrays.binarySearch(observed, step) >= 0;
    }

    /** Tells whether every step has records. */
    public boolean allObserved() {
        return observed.length == size();
    }

    public int firstObserved() {
        return observed[0];
    }

    public int lastObserved() {
        return observed[observed.length - 1];
    }

    /** Returns the axis of the steps with records alone. */
    public TimeSteps observedOnly() {
        return of(labels(observed), List.of());
    }

    public StepStatus status(int step) {
        if (isObserved(step)) {
            return StepStatus.OBSERVED;
        }
        if (step < firstObserved()) {
            return StepStatus.BACKCAST;
        }
        return step > lastObserved() ? StepStatus.FORECAST : StepStatus.FILLED;
    }

    /** Returns every step's status. */
    public List<StepStatus> statuses() {
        return IntStream.range(0, size()).mapToObj(this::status).toList();
    }

    /** Names the time from the first step with records to the last. */
    public String observedSpan() {
        return Period.of(labels, firstObserved(), lastObserved()).text();
    }

    /** Returns the labels of some steps. */
    public List<String> labels(int[] steps) {
        return Arrays.stream(steps).mapToObj(labels::get).toList();
    }

    /** Returns a step's label for a reader, as "2017" or "2018 (forecast)". */
    public String marked(int step) {
        return labels.get(step) + status(step).suffix();
    }

    /** Lists some steps for a reader, each with its mark. */
    public String marked(int[] steps) {
        return Names.list(Arrays.stream(steps).mapToObj(this::marked).toList());
    }

    /** Returns what follows the name of a period, as " (forecast)"; empty if all its steps have records. */
    public String suffix(int[] period) {
        List<StepStatus> kinds =
                Arrays.stream(period).mapToObj(this::status).distinct().toList();
        if (kinds.size() == 1) {
            return kinds.get(0).suffix();
        }
        return kinds.stream()
                .filter(kind -> kind != StepStatus.OBSERVED)
                .map(StepStatus::word)
                .collect(Collectors.joining(" and ", kinds.contains(StepStatus.OBSERVED) ? " (partly " : " (", ")"));
    }

    /** Returns the one of some numbered steps' labels, in order, that is nearest to another's; of two, the earlier. */
    public static String nearest(String label, List<String> among) {
        ToDoubleFunction<String> away = other -> Math.abs(number(other) - number(label));
        return among.stream()
                .reduce((a, b) -> away.applyAsDouble(b) < away.applyAsDouble(a) ? b : a)
                .orElseThrow();
    }

    /** Returns the step itself if it has records, and otherwise the nearest that has. */
    public int nearestObserved(int step) {
        return isObserved(step) ? step : labels.indexOf(nearest(labels.get(step), labels(observed)));
    }
}
