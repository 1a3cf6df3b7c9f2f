package org.catchgrid.tools.study.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.catchgrid.tools.base.table.Column;

/** What the steps found in one layer, besides which records to drop. The reader fills it in, step by step. */
public final class StepResults {
    final RecordColumns columns;
    /** Columns that the steps made, over the rows that meet the condition. */
    final Map<String, Column> made = new LinkedHashMap<>();
    /** Worked out on demand, since only the prepare tool needs them. */
    Supplier<List<YearlySummary>> totals = List::of;

    Optional<TripScores> reportingRates = Optional.empty();
    Optional<TripScores> reliability = Optional.empty();
    Optional<ReportingProbabilities> expectations = Optional.empty();
    Optional<TargetingClusters> clusters = Optional.empty();
    Optional<Records> kept = Optional.empty();
    Optional<Records> pooled = Optional.empty();

    StepResults(RecordColumns columns) {
        this.columns = columns;
    }

    /** Works out the totals of the usable records that meet the condition, and then of those that pass every filter. */
    public List<YearlySummary> beforeAndAfter() {
        return totals.get();
    }

    public Optional<TripScores> reportingRates() {
        return reportingRates;
    }

    public Optional<TripScores> reliability() {
        return reliability;
    }

    /** Returns the models behind the trips' reliability. */
    public Optional<ReportingProbabilities> expectations() {
        return expectations;
    }

    public Optional<TargetingClusters> clusters() {
        return clusters;
    }

    /** Returns the records that pass every filter, before any pooling. */
    public Records kept() {
        return kept.orElseThrow();
    }

    public Optional<Records> pooled() {
        return pooled;
    }
}
