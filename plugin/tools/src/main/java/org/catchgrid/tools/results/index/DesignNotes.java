package org.catchgrid.tools.results.index;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.domain.SamplingStrata;
import org.catchgrid.tools.study.domain.Study;

/**
 * Says what a design-based index left out or made up. None of it bears on the model's index, so no warning is more than
 * minor.
 */
final class DesignNotes {
    /** The totals are said to cover different ground if their areas differ by this share. */
    private static final double OTHER_GROUND = 0.01;

    /** A share of the area or of the tows that could move the estimate. */
    private static final double MUCH = 0.1;

    private DesignNotes() {}

    /** Tells whether there can be a design-based index, and warns if not. */
    static boolean usable(Study study, SamplingStrata strata, Notes notes) {
        String none = "There is no design-based index, since ";
        if (study.analysis().find(PrepareKeys.POOL).isPresent()) {
            notes.warn(
                    Notes.Grade.MINOR,
                    UserMessage.of(none + "it needs single tows. For one, remove ")
                            .key(PrepareKeys.POOL)
                            .text("."));
            return false;
        }
        if (towsLeftOut(strata).length == strata.tows().length) {
            notes.warn(
                    Notes.Grade.MINOR,
                    none + "no tow is in any of the strata (" + Names.list(strata.names())
                            + "). Check that the records name them alike, and that the layers overlap.");
            return false;
        }
        return true;
    }

    private static int[] towsLeftOut(SamplingStrata strata) {
        return IntStream.range(0, strata.tows().length)
                .filter(tow -> strata.ofTow()[tow] < 0 || !(strata.km2()[strata.ofTow()[tow]] > 0))
                .map(tow -> strata.tows()[tow])
                .toArray();
    }

    static void tell(Study study, SamplingStrata strata, DesignIndex design, Notes notes) {
        int[] leftOut = towsLeftOut(strata);
        if (leftOut.length > 0) {
            say(
                    notes,
                    leftOut.length > MUCH * strata.tows().length,
                    leftOut.length + " of " + strata.tows().length
                            + " tows are in no stratum whose area is known (first: "
                            + study.records().covariates().place(leftOut[0])
                            + "). The model uses them, and the design-based index does not.");
        }
        Set<Integer> towed = Arrays.stream(strata.ofTow()).boxed().collect(Collectors.toSet());
        List<String> never = IntStream.range(0, strata.km2().length)
                .filter(h -> !towed.contains(h) && strata.km2()[h] > 0)
                .mapToObj(strata.names()::get)
                .toList();
        if (!never.isEmpty()) {
            notes.remark("These strata have no tow at any time, and are no part of the design-based index: "
                    + Names.list(never) + ".");
        }
        double ground = study.domain().ground().totalKm2();
        if (Math.abs(design.km2() / ground - 1) > OTHER_GROUND) {
            say(
                    notes,
                    Math.abs(design.km2() / ground - 1) > MUCH,
                    "The design-based index is for " + Numbers.format(design.km2(), 4)
                            + " km² of strata, and the model's for " + Numbers.format(ground, 4)
                            + " km² of ground. To compare their totals, predict over the strata.");
        }
        tellOfSteps(study.records().times().labels(), design, notes);
    }

    private static void tellOfSteps(List<String> times, DesignIndex design, Notes notes) {
        Function<Predicate<DesignIndex.Coverage>, List<String>> when = test -> IntStream.range(0, times.size())
                .filter(time -> design.coverage().get(time).tows()
                                        + design.coverage().get(time).towsLeftOut()
                                > 0
                        && test.test(design.coverage().get(time)))
                .mapToObj(times::get)
                .toList();
        Predicate<DesignIndex.Coverage> estimated = step -> step.sampled() >= DesignIndex.LEAST_SAMPLED;
        List<String> single = when.apply(estimated.and(step -> !step.oneTow().isEmpty()));
        if (!single.isEmpty()) {
            boolean known = design.values().stream().anyMatch(value -> value.cv() >= 0);
            say(
                    notes,
                    !known,
                    "Some strata have one tow in " + Names.list(single) + ". It counts in the design-based index, "
                            + (known
                                    ? "with the relative variance of the strata that have more."
                                    : "which has no variance, since no stratum has two tows and a catch."));
        }
        List<String> partial = when.apply(estimated.and(step -> !step.noTow().isEmpty()));
        if (!partial.isEmpty()) {
            double most = 1
                    - design.coverage().stream()
                            .filter(estimated)
                            .mapToDouble(DesignIndex.Coverage::sampled)
                            .min()
                            .orElseThrow();
            say(
                    notes,
                    most > MUCH,
                    "Some strata have no tow in " + Names.list(partial) + ", with up to "
                            + Numbers.format(100 * most, 2)
                            + "% of the area. The design-based index gives them the mean of the others,"
                            + " and its variance does not allow for that. design.csv names them.");
        }
        List<String> gaps = when.apply(estimated.negate());
        if (!gaps.isEmpty()) {
            say(
                    notes,
                    true,
                    "The design-based index is blank in " + Names.list(gaps)
                            + ", when the strata with tows held under half of the area. To fill it, merge strata.");
        }
    }

    /** Tells the reader of a fit's design-based index of the time steps in which it is partly assumed. */
    static void passOn(Path folder, Notes notes) {
        Path file = folder.resolve(DesignIndex.FILE);
        if (!Files.exists(file)) {
            return;
        }
        Table table = VectorFiles.read(file, null).table();
        double[] sampled = table.numbers(DesignIndex.SAMPLED);
        List<String> partial = IntStream.range(0, sampled.length)
                .filter(row -> sampled[row] >= DesignIndex.LEAST_SAMPLED && sampled[row] < 1)
                .mapToObj(row -> table.column("time").text(row) + " (" + Numbers.format(100 * (1 - sampled[row]), 2)
                        + "% of the area)")
                .toList();
        if (!partial.isEmpty()) {
            notes.warn(
                    Notes.Grade.MINOR,
                    "Some strata have no tow in " + Names.list(partial)
                            + ", so the design-based index is less sure there than its standard error says.");
        }
    }

    private static void say(Notes notes, boolean matters, String text) {
        if (matters) {
            notes.warn(Notes.Grade.MINOR, text);
        } else {
            notes.remark(text);
        }
    }
}
