package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** The steps of {@code [prepare]} that act on the usable records. */
final class Filters {
    /** A trip may run into the next year. One that seems to run longer is several with one number. */
    private static final int MOST_STEPS_A_TRIP = 2;

    private final KeptRows selection;
    private final RecordColumns columns;
    private final Arguments analysis;
    private final Column time;
    private final StepResults findings;
    private final Notes notes;

    Filters(KeptRows selection, Column time, StepResults findings, Notes notes) {
        this.selection = selection;
        this.time = time;
        this.findings = findings;
        this.notes = notes;
        columns = selection.columns();
        analysis = columns.analysis();
    }

    /** Applies the ranges and the trip filters, and then finds the targeting clusters. */
    void screen() {
        analysis.find(PrepareKeys.RANGES).orElse(Map.of()).forEach((name, bounds) -> {
            double[] values = columns.numbers(PrepareKeys.RANGES, name);
            selection.dropIfAny(PreparationStep.RANGES, row -> Double.isNaN(values[row]), name + " is blank");
            selection.drop(
                    PreparationStep.RANGES,
                    row -> !bounds.holds(values[row]),
                    name + " is " + bounds.describeOutside());
        });
        // A slip in a reported catch must be an error, and not a set that recorded nothing.
        analysis.find(PrepareKeys.REPORTED)
                .orElse(List.of())
                .forEach(name -> columns.numbers(PrepareKeys.REPORTED, name));
        columns.fleet().trips().ifPresent(trips -> {
            warnOfReusedNumbers(trips);
            TripFilters filters = new TripFilters(selection, trips, time, findings, notes);
            analysis.find(PrepareKeys.REPORTING_RATE).ifPresent(filters::byReportingRate);
            if (analysis.find(PrepareKeys.TRUSTED).isPresent()) {
                filters.byReliability();
            }
        });
        analysis.find(PrepareKeys.CLUSTERS).ifPresent(this::cluster);
    }

    /** Drops the vessels and then the squares that have too little left. Squares come last, so their limit holds. */
    void thin(Catches catches) {
        analysis.find(PrepareKeys.CORE_YEARS).ifPresent(this::keepCoreFleet);
        analysis.find(PrepareKeys.THIN_SQUARES).ifPresent(fewest -> {
            RecordSquares squares = RecordSquares.of(columns);
            RowGroups groups = squares.groups();
            boolean pooled = analysis.find(RecordKeys.SUCCESSES).isPresent();
            double[] sets = groups.sum(selection.rows(), row -> pooled ? catches.trials()[row] : 1);
            selection.drop(
                    PreparationStep.THIN_SQUARES,
                    row -> sets[groups.ofRow()[row]] < fewest,
                    "the " + Numbers.format(squares.degrees(), 3) + "° square has fewer than " + fewest + " sets");
        });
    }

    private void warnOfReusedNumbers(RowGroups trips) {
        // Only the filters act on trips.
        boolean filtered = Stream.of(PrepareKeys.REPORTING_RATE, PrepareKeys.TRUSTED, PrepareKeys.CORE_TRIPS)
                .anyMatch(key -> analysis.given(key).isPresent());
        int[] rows = selection.rows();
        double[] steps =
                trips.sum(trips.and(RowGroups.by(List.of(time))).firsts(rows, Comparator.naturalOrder()), row -> 1);
        Arrays.stream(rows)
                .filter(row -> trips.ofRow()[row] >= 0 && steps[trips.ofRow()[row]] > MOST_STEPS_A_TRIP)
                .findFirst()
                .ifPresent(row -> notes.warn(
                        filtered ? Notes.Grade.CAUTION : Notes.Grade.MINOR,
                        UserMessage.of("The trip of "
                                        + columns.layer().table().place(row) + " has sets in "
                                        + Numbers.format(steps[trips.ofRow()[row]])
                                        + " time steps. If trips are numbered afresh"
                                        + " each year, add the year to the list in ")
                                .key(RecordKeys.TRIP)
                                .text(".")));
    }

    private void cluster(int count) {
        List<String> species = analysis.get(PrepareKeys.CLUSTER_SPECIES);
        List<double[]> catches = new ArrayList<>();
        for (String name : species) {
            double[] values = columns.numbers(PrepareKeys.CLUSTER_SPECIES, name);
            selection.drop(
                    PreparationStep.COVARIATES,
                    row -> values[row] < 0 || Double.isInfinite(values[row]),
                    name + " is negative or infinite");
            catches.add(
                    Arrays.stream(values).map(value -> value > 0 ? value : 0).toArray());
            if (Names.fold(name).equals(Names.fold(analysis.get(RecordKeys.CATCH)))) {
                notes.warn(UserMessage.of("The clusters are made partly from " + name
                                + ", the catch that is modelled, so they can"
                                + " take up a change in its abundance. Try leaving it out of ")
                        .key(PrepareKeys.CLUSTER_SPECIES)
                        .text("."));
            }
        }
        TargetingClusters clusters = analysis.using(
                PrepareKeys.CLUSTERS, () -> TargetingClusters.of(species, catches, selection.rows(), count));
        findings.clusters = Optional.of(clusters);
        findings.made.put(PrepareKeys.CLUSTER, clusters.ofRow());
        columns.setClusters(clusters.ofRow());
    }

    /** A trip counts once, in the time step in which it began. A core vessel keeps its records of every year. */
    private void keepCoreFleet(int years) {
        RowGroups vessels = columns.fleet().vessels().orElseThrow();
        selection.dropIfAny(PreparationStep.CORE_FLEET, row -> vessels.ofRow()[row] < 0, "the vessel is blank");
        RowGroups steps = RowGroups.by(List.of(time));
        RowGroups vesselYears = vessels.and(steps);
        Optional<Integer> least = analysis.find(PrepareKeys.CORE_TRIPS);
        RowGroups trips = least.isPresent() ? columns.fleet().trips().orElseThrow() : vesselYears;
        int[] starts = trips.firsts(selection.rows(), Comparator.comparingInt(row -> steps.ofRow()[row]));
        double[] made = vesselYears.sum(starts, row -> 1);
        double[] counted = vessels.sum(
                vesselYears.firsts(starts, Comparator.naturalOrder()),
                row -> made[vesselYears.ofRow()[row]] >= least.orElse(1) ? 1 : 0);
        selection.drop(
                PreparationStep.CORE_FLEET,
                row -> counted[vessels.ofRow()[row]] < years,
                "the vessel " + least.map(n -> "made " + n + " or more trips").orElse("fished") + " in fewer than "
                        + years + " time steps");
    }
}
