package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.records.CategoryRows;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.OpenedLayers;
import org.catchgrid.tools.study.records.RecordSources;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.catchgrid.tools.study.records.StatedSteps;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * The studies of an analysis of several categories. Each is an ordinary study of one, and all have one ground and one
 * time axis, which are built around the sets of all of them.
 *
 * @param all those that have some catch
 */
public record CategoryStudies(List<CategoryStudies.Category> all) {
    /** A category with no zero that lacks more than this share of the sets has had its zeros left out. */
    private static final double MISSING_SHARE = 0.02;

    private static final int FEWEST_RECORDS = 5;

    /** One category's study, with what its reading dropped and found. */
    public record Category(String name, Study study, DroppedRecords dropped, Notes notes) {}

    private record Read(String name, Arguments analysis, Records records, DroppedRecords dropped, Notes notes) {}

    /** What tells a set from others, across categories. Sets that share it also share a cell. */
    private record Position(String time, double x, double y) {}

    /**
     * Reads an analysis's layers.
     *
     * @param notes takes what concerns all the categories
     * @throws InputException if the layers cannot be used
     */
    public static CategoryStudies read(Arguments analysis, Notes notes, Progress progress) {
        OpenedLayers layers = new OpenedLayers();
        List<String> names = CategoryRows.names(analysis, layers);
        List<Read> read = new ArrayList<>();
        for (String name : names) {
            progress.check();
            progress.report("Reading the records of " + name, 0.5 * read.size() / names.size());
            Arguments own = CategoryKeys.of(analysis, name);
            DroppedRecords dropped = new DroppedRecords();
            Notes found = new Notes();
            read.add(new Read(name, own, RecordSources.read(own, layers, dropped, found), dropped, found));
        }
        leaveOutStrays(read, analysis, notes);
        progress.report("Building the cells", 0.5);
        Read first = read.get(0);
        DroppedRecords outside = new DroppedRecords();
        Study sets = DomainStep.study(
                first.analysis(), StatedSteps.addTo(everySet(read), first.analysis()), outside, notes, progress);
        OutlierChecks.warn(sets.records(), sets.domain().crs(), notes);
        StatedSteps.tell(sets.records(), notes);
        Map<Position, Integer> cellAt = new HashMap<>();
        List<Position> kept = positions(sets.records());
        IntStream.range(0, kept.size())
                .forEach(row -> cellAt.put(kept.get(row), sets.domain().cellOfRecord()[row]));
        String why = outside.counts().stream().map(DroppedRecords.Count::reason).collect(Collectors.joining(", or "));
        List<Category> all = read.stream()
                .map(own -> place(own, analysis, sets, cellAt, why))
                .toList();
        warnOfMissingZeros(all, cellAt.size(), notes);
        return new CategoryStudies(withCatch(all, analysis, notes));
    }

    /** A value in only a row or two is more likely a slip than a species, and its fit would spoil the sum of all. */
    private static void leaveOutStrays(List<Read> read, Arguments analysis, Notes notes) {
        List<String> strays = read.stream()
                .filter(own -> own.records().size() < FEWEST_RECORDS)
                .map(Read::name)
                .toList();
        if (!strays.isEmpty()
                && strays.size() < read.size()
                && analysis.find(CategoryKeys.CATEGORIES).isEmpty()) {
            read.removeIf(own -> strays.contains(own.name()));
            notes.warn(UserMessage.of(
                            "These categories have fewer than " + FEWEST_RECORDS + " records, and were left out: "
                                    + Names.list(strays)
                                    + ". If one is another's name misspelt, correct it."
                                    + " To fit them all the same, list them with the others in ")
                    .key(CategoryKeys.CATEGORIES)
                    .text("."));
        }
    }

    private static List<Position> positions(Records records) {
        Column time = records.covariates().column(records.time());
        Sites sites = records.sites();
        return IntStream.range(0, records.size())
                .mapToObj(row -> new Position(time.text(row), sites.x()[row], sites.y()[row]))
                .toList();
    }

    /** Returns the first category's records, and those of the others at positions that are new. */
    private static Records everySet(List<Read> read) {
        Set<Position> seen = new HashSet<>();
        List<Records> parts = new ArrayList<>();
        for (Read own : read) {
            List<Position> positions = positions(own.records());
            int[] fresh = IntStream.range(0, positions.size())
                    .filter(row -> !seen.contains(positions.get(row)))
                    .toArray();
            seen.addAll(positions);
            if (fresh.length > 0) {
                parts.add(own.records().select(fresh));
            }
        }
        return parts.size() == 1 ? parts.get(0) : RecordSources.merge(parts);
    }

    private static Category place(Read own, Arguments analysis, Study sets, Map<Position, Integer> cellAt, String why) {
        List<Position> positions = positions(own.records());
        int[] rows = InputException.about(
                own.name(),
                () -> own.dropped()
                        .drop(
                                own.records().covariates(),
                                IntStream.range(0, positions.size()).toArray(),
                                row -> !cellAt.containsKey(positions.get(row)),
                                why));
        own.dropped().report(rows.length, own.notes());
        Records records = own.records().select(rows);
        TimeSteps axis = sets.records().times();
        if (!records.times().labels().equals(axis.labels())) {
            if (!axis.numbered()) {
                throw analysis.fault(
                        CategoryKeys.CATEGORY,
                        UserMessage.of(own.name() + " has no records in some time steps, and the steps are"
                                        + " not numbered, so it cannot be predicted there."
                                        + " Leave those steps out with ")
                                .key(RecordKeys.WHERE)
                                .text(", or leave the category out."));
            }
            records = records.withSteps(axis.labels());
        }
        // The cells' size, which the domain has settled, is taken from the analysis of the sets.
        Arguments stated = CategoryKeys.of(sets.analysis(), own.name());
        if (!Arrays.equals(records.times().observed(), axis.observed())) {
            stated = stated.with(
                    IndexKeys.TIMES,
                    new Value.Sequence(
                            axis.labels().stream().<Value>map(Value.Text::new).toList()));
            StatedSteps.tell(records, own.notes());
        }
        int[] cells = Arrays.stream(rows)
                .map(row -> Objects.requireNonNull(cellAt.get(positions.get(row))))
                .toArray();
        return new Category(
                own.name(), new Study(stated, records, sets.domain().withRecordsIn(cells)), own.dropped(), own.notes());
    }

    private static void warnOfMissingZeros(List<Category> all, int sets, Notes notes) {
        for (Category category : all) {
            Records records = category.study().records();
            int own = Set.copyOf(positions(records)).size();
            if (own < (1 - MISSING_SHARE) * sets
                    && Arrays.stream(records.catches().amount()).noneMatch(amount -> amount == 0)) {
                category.notes()
                        .warn(
                                Notes.Grade.SEVERE,
                                UserMessage.of("Some sets have no row for this category, and none of"
                                                + " its rows is zero. If the table lists only what was"
                                                + " caught, the index is too high and too flat."
                                                + " To fill in the zeros, name the columns that tell sets" + " apart")
                                        .example(SetKeys.SET, "\"haul\"")
                                        .text("."));
            } else if (own < sets) {
                notes.remark(category.name() + " has records at " + own + " of the " + sets
                        + " positions. The others are taken as not recorded, and not as zeros.");
            }
        }
    }

    private static List<Category> withCatch(List<Category> all, Arguments analysis, Notes notes) {
        Map<Boolean, List<Category>> caught = all.stream()
                .collect(Collectors.partitioningBy(category -> Arrays.stream(
                                category.study().records().catches().amount())
                        .anyMatch(amount -> amount != 0)));
        List<String> empty = caught.getOrDefault(false, List.of()).stream()
                .map(Category::name)
                .toList();
        if (empty.size() == all.size()) {
            throw analysis.fault(
                    RecordKeys.CATCH, "Every catch is zero, so there is nothing to fit. Check the columns.");
        }
        if (!empty.isEmpty()) {
            notes.warn(
                    Notes.Grade.MINOR,
                    "Nothing was ever caught of " + Names.list(empty) + ", which is left out of the results.");
        }
        return caught.getOrDefault(true, List.of());
    }
}
