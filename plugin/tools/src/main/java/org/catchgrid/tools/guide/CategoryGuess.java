package org.catchgrid.tools.guide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.records.CategoryRows;

/**
 * Finds the column of species or classes in a long table. Its name is not enough, since a logbook may name each set's
 * one species. It is plain only if sets have several rows, and that column tells those rows apart.
 */
final class CategoryGuess {
    /** Sets have several rows if there are this many rows to a set, or more. */
    private static final double ROWS_A_SET = 1.25;

    /** Two sets may share a time and a place, so this share of rows is enough to be told apart. */
    private static final double TOLD_APART = 0.9;

    private final RawRecords logbook;

    /**
     * The answers so far, by the columns' names. Each takes a pass over all rows, and advice is asked at every key
     * stroke.
     */
    private final Map<List<String>, Boolean> known = new HashMap<>();

    CategoryGuess(RawRecords logbook) {
        this.logbook = logbook;
    }

    /**
     * Returns the column, unless the draft has a catch column for each category, or picks among that column's values
     * itself.
     */
    Optional<String> of(Draft draft, Stream<ColumnSummary> free) {
        if (draft.catches().size() > 1 || logbook.field(draft, RecordKeys.TIME).isEmpty()) {
            return Optional.empty();
        }
        Set<String> filtered = Stream.of(RecordKeys.WHERE, SetKeys.CATCH_WHERE)
                .flatMap(key -> draft.read(key).stream())
                .flatMap(Expression::columns)
                .map(Names::fold)
                .collect(Collectors.toSet());
        List<ColumnSummary> ofSet = Stream.of(RecordKeys.TIME, RecordKeys.X, RecordKeys.Y, RecordKeys.VESSEL)
                .flatMap(key -> logbook.field(draft, key).stream())
                .toList();
        List<ColumnSummary> named = free.filter(field -> ColumnRole.CATEGORY.fits(field.name())
                        && field.levels() > 1
                        && field.levels() <= CategoryRows.MOST)
                .toList();
        if (named.stream().anyMatch(field -> filtered.contains(Names.fold(field.name())))) {
            return Optional.empty();
        }
        return ColumnRole.CATEGORY.best(
                named.stream()
                        .filter(field -> known.computeIfAbsent(
                                Stream.concat(Stream.of(field), ofSet.stream())
                                        .map(ColumnSummary::name)
                                        .toList(),
                                any -> splitsSets(field, ofSet)))
                        .map(ColumnSummary::name),
                name -> name);
    }

    private boolean splitsSets(ColumnSummary field, List<ColumnSummary> ofSet) {
        Map<String, List<String>> valuesOfSet = new HashMap<>();
        for (int row : logbook.probeRows()) {
            valuesOfSet.put(set(row, ofSet), new ArrayList<>());
        }
        for (int row = 0; row < logbook.size(); row++) {
            List<String> values = valuesOfSet.get(set(row, ofSet));
            if (values != null) {
                values.add(field.values().text(row));
            }
        }
        double rows = valuesOfSet.values().stream().mapToInt(List::size).sum();
        double distinct = valuesOfSet.values().stream()
                .mapToInt(values -> Set.copyOf(values).size())
                .sum();
        return rows >= ROWS_A_SET * valuesOfSet.size() && distinct >= TOLD_APART * rows;
    }

    private String set(int row, List<ColumnSummary> ofSet) {
        return ofSet.stream()
                .map(field -> field.values().text(row))
                .collect(Collectors.joining("\t", logbook.place(row), ""));
    }
}
