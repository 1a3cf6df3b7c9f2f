package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.Period;
import org.catchgrid.tools.study.records.TimeSteps;

/** The stretches of time in which a model's spatial fields stay the same: single steps, blocks of them, or all. */
public final class FieldPeriods {
    private final TimeSteps times;
    private final List<Integer> periodOfStep = new ArrayList<>();
    private final boolean dependsOnLevel;

    /** Finds a model's periods. With no field, each step is its own. */
    public FieldPeriods(CatchModel model) {
        times = model.study().records().times();
        dependsOnLevel = model.family().parts().size() > 1
                || Families.name(model.study()).predictsChance();
        List<int[]> blocks = model.fields().stream()
                .map(field -> field.option("by").isPresent()
                                || (field.option("years").isEmpty() && FormulaFields.changesInTime(field))
                        ? IntStream.range(0, times.size()).toArray()
                        : TimeBlocks.of(times, field).blockOfTime())
                .toList();
        periodOfStep.add(0);
        IntStream.range(1, times.size())
                .forEach(step -> periodOfStep.add(periodOfStep.get(step - 1)
                        + (blocks.isEmpty() || blocks.stream().anyMatch(block -> block[step] != block[step - 1])
                                ? 1
                                : 0)));
    }

    /** Returns the number of the period that a step is in. */
    int of(int step) {
        return periodOfStep.get(step);
    }

    /** Names the period that a step is in, as "2004", "2003 to 2006" or "all years". */
    public String name(int step) {
        return name(step, step);
    }

    /** Names the time from the start of one step's period to the end of a later one's. */
    public String name(int from, int to) {
        int first = periodOfStep.indexOf(periodOfStep.get(from));
        int last = periodOfStep.lastIndexOf(periodOfStep.get(to));
        return last > first && periodOfStep.get(times.size() - 1) == 0
                ? "all years"
                : Period.of(times.labels(), first, last).text()
                        + times.suffix(IntStream.rangeClosed(first, last).toArray());
    }

    /**
     * Tells whether the fields' effect on CPUE at a step differs from that at the other steps of its period. It does
     * where a field acts on a chance, since the same change in the log odds counts for less when the chance is high.
     */
    public boolean differsWithinPeriod(int step) {
        return dependsOnLevel && Collections.frequency(periodOfStep, periodOfStep.get(step)) > 1;
    }

    /** Keeps one of some steps, which must be in order, for each period: its last whole one, or else its last. */
    public int[] oneOfEach(int[] steps, int[] whole) {
        Map<Integer, Integer> chosen = new LinkedHashMap<>();
        Arrays.stream(steps).forEach(step -> chosen.put(periodOfStep.get(step), step));
        Arrays.stream(steps)
                .filter(step -> Arrays.binarySearch(whole, step) >= 0)
                .forEach(step -> chosen.put(periodOfStep.get(step), step));
        return chosen.values().stream().mapToInt(Integer::intValue).toArray();
    }

    /**
     * Returns a sentence, with a space before it, for maps at these steps that stand for longer periods; or nothing.
     */
    public String caveat(int[] steps) {
        List<String> at = Arrays.stream(steps)
                .filter(this::differsWithinPeriod)
                .mapToObj(times::marked)
                .toList();
        return at.isEmpty()
                ? ""
                : " Its effect on the chance of a catch is that at the level of " + Names.list(at) + ".";
    }
}
