package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.function.Predicate;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.study.analysis.CensoringKeys;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;

/** Refuses a step that lacks a key it needs, and a key that would have no effect. */
final class StepChecks {
    private static final List<Need> NEEDS = List.of(
            new Need(CensoringKeys.CENSOR_FROM, CensoringKeys.BAITS_TAKEN),
            new Need(CensoringKeys.HOOKS, CensoringKeys.BAITS_TAKEN),
            new Need(PrepareKeys.X_END, PrepareKeys.Y_END),
            new Need(PrepareKeys.Y_END, PrepareKeys.X_END),
            new Need(PrepareKeys.CLUSTERS, PrepareKeys.CLUSTER_SPECIES),
            new Need(PrepareKeys.CLUSTER_SPECIES, PrepareKeys.CLUSTERS),
            new Need(PrepareKeys.REPORTING_RATE, RecordKeys.TRIP),
            new Need(PrepareKeys.REPORTING_RATE, PrepareKeys.REPORTED),
            new Need(PrepareKeys.TRUSTED, RecordKeys.TRIP),
            new Need(PrepareKeys.TRUSTED, PrepareKeys.REPORTED),
            new Need(PrepareKeys.SUSPECT, PrepareKeys.TRUSTED),
            new Need(PrepareKeys.RELIABILITY_TERMS, PrepareKeys.TRUSTED),
            new Need(PrepareKeys.RELIABILITY_QUANTILE, PrepareKeys.TRUSTED),
            new Need(PrepareKeys.CORE_YEARS, RecordKeys.VESSEL),
            new Need(PrepareKeys.CORE_TRIPS, PrepareKeys.CORE_YEARS),
            new Need(PrepareKeys.CORE_TRIPS, RecordKeys.TRIP));

    /** A dialog cannot tell an empty list from none, so an empty one is refused. */
    private static final List<Parameter<List<String>>> LISTS = List.of(
            RecordKeys.TRIP,
            SetKeys.SET,
            PrepareKeys.REPORTED,
            PrepareKeys.CLUSTER_SPECIES,
            PrepareKeys.RELIABILITY_TERMS,
            PrepareKeys.POOL);

    private record Need(Parameter<?> key, Parameter<?> other) {}

    private StepChecks() {}

    static void check(Arguments analysis, RecordReader.Role role) {
        Predicate<Parameter<?>> given = key -> analysis.given(key).isPresent();
        for (Need need : NEEDS) {
            if (given.test(need.key()) && !given.test(need.other())) {
                throw analysis.fault(
                        need.other(),
                        UserMessage.of("This must be given, since ")
                                .key(need.key())
                                .text(" is. " + need.other().help()));
            }
        }
        for (Parameter<List<String>> key : LISTS) {
            if (analysis.find(key).filter(List::isEmpty).isPresent()) {
                throw analysis.fault(key, "The list is empty. Name a column, or remove it.");
            }
        }
        if (!given.test(RecordKeys.SQUARE)
                && !given.test(PrepareKeys.SQUARE_DEGREES)
                && (given.test(PrepareKeys.POOL) || given.test(PrepareKeys.THIN_SQUARES))) {
            throw analysis.fault(
                    PrepareKeys.SQUARE_DEGREES,
                    UserMessage.of("Pooling and ")
                            .key(PrepareKeys.THIN_SQUARES)
                            .text(" need squares. Give their side here, or ")
                            .key(RecordKeys.SQUARE, "square in [records]")
                            .text("."));
        }
        refuseConflicts(analysis, role);
    }

    private static void refuseConflicts(Arguments analysis, RecordReader.Role role) {
        Predicate<Parameter<?>> given = key -> analysis.given(key).isPresent();
        refuseHiding(analysis, PrepareKeys.CLUSTERS, PrepareKeys.CLUSTER);
        // A further layer may make its own season or year, as a survey with no dates must.
        if (role.time().isEmpty()) {
            refuseHiding(analysis, PrepareKeys.SEASONS, PrepareKeys.SEASON);
            refuseHiding(analysis, PrepareKeys.FISHING_YEAR, DatePart.YEAR.column());
        }
        if (given.test(PrepareKeys.FISHING_YEAR)
                && new Derivations(analysis)
                        .ancestors(analysis.get(RecordKeys.TIME))
                        .contains(DatePart.YEAR.column())) {
            throw analysis.fault(
                    PrepareKeys.FISHING_YEAR,
                    "This makes the column year from the time, and the time is made from year."
                            + " Rename the file's column.");
        }
        if (given.test(PrepareKeys.POOL) && given.test(RecordKeys.SQUARE) && given.test(PrepareKeys.SQUARE_DEGREES)) {
            throw analysis.fault(
                    PrepareKeys.SQUARE_DEGREES,
                    "The positions name squares, and those are what is pooled. Remove this.");
        }
        if (analysis.get(PrepareKeys.FILL_DEPTH)
                && Habitat.of(analysis).stream().noneMatch(Habitat::isDepth)) {
            throw analysis.fault(
                    PrepareKeys.FILL_DEPTH,
                    UserMessage.of("There is no depth raster to fill from. Give one in ")
                            .key(RecordKeys.HABITAT, "[habitat]")
                            .text(", or remove this."));
        }
        if (given.test(PrepareKeys.POOL) && given.test(RecordKeys.WEIGHTS)) {
            throw analysis.fault(
                    PrepareKeys.POOL,
                    UserMessage.of("Weighted records cannot be pooled. Remove this, or ")
                            .key(RecordKeys.WEIGHTS)
                            .text("."));
        }
        if (given.test(PrepareKeys.POOL)
                && analysis.find(ModelKeys.FAMILY)
                        .filter(family -> family.has(FamilyName.Trait.PRESENCE_ONLY))
                        .isPresent()) {
            throw analysis.fault(
                    PrepareKeys.POOL,
                    "The family bernoulli would see only whether a whole pool caught anything. Remove this.");
        }
    }

    private static void refuseHiding(Arguments analysis, Parameter<?> key, String column) {
        if (analysis.given(key).isPresent()
                && new Derivations(analysis).of(column).isPresent()) {
            throw analysis.fault(
                    key,
                    UserMessage.of("This makes the column " + column + ", and so does ")
                            .key(RecordKeys.COLUMNS, "[columns]")
                            .text(". Rename that one."));
        }
    }
}
