package org.catchgrid.tools.results.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.TimeCopies;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * The value, at each time step, of a column that has one value in each. In a step with no records, the time and its
 * copies follow from the step's label. Any other column takes its value in the nearest step that has records.
 */
final class StepValues {
    private final Records records;
    private final TimeSteps times;
    private final int[] firstRecordAt;
    private final Map<String, Boolean> copies = new ConcurrentHashMap<>();

    StepValues(Records records) {
        this.records = records;
        times = records.times();
        int[] timeOf = records.timeOfRecord();
        firstRecordAt = new int[times.size()];
        for (int record = timeOf.length - 1; record >= 0; record--) {
            firstRecordAt[timeOf[record]] = record;
        }
    }

    /** Returns a column's value at a step, as one row. */
    Column at(String name, int step) {
        return !times.isObserved(step) && isCopy(name)
                ? TimeCopies.at(records, records.covariates().column(name), step)
                : nearest(name, step);
    }

    /** Returns a column's value at the nearest step that has records, as one row. */
    Column nearest(String name, int step) {
        return records.covariates().column(name).select(new int[] {firstRecordAt[times.nearestObserved(step)]});
    }

    /** Tells whether a column is the time step, under any name. */
    boolean isCopy(String name) {
        return copies.computeIfAbsent(
                Names.fold(name),
                folded -> TimeCopies.isCopy(records, records.covariates().column(name)));
    }
}
