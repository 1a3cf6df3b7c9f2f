package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.GridSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.records.BorrowedSteps;
import org.catchgrid.tools.study.records.HabitatSlices;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.SiteReader;
import org.catchgrid.tools.study.records.Sites;
import org.catchgrid.tools.study.records.TimeCopies;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * Folds a ready-made grid that has a row for each place and time step into one with a row for each place. The columns
 * that change with time become {@link HabitatSlices}.
 */
final class YearlyGrid {
    private final Table table;
    private final Records records;
    private final Notes notes;
    private final List<String> steps;

    /** {@code [step of the grid][place]} */
    private final int[][] rowAt;

    private YearlyGrid(Table table, int[] placeOfRow, int places, Records records, Notes notes) {
        this.table = table;
        this.records = records;
        this.notes = notes;
        Column time = table.column(records.time());
        Levels levels = Levels.of(time);
        int[] stepOfRow = levels.codes(time);
        steps = levels.labels();
        if ((long) steps.size() * places > 2L * table.size()) {
            throw incomplete(table.source() + " has far fewer rows than places times time steps.");
        }
        rowAt = new int[steps.size()][places];
        Arrays.stream(rowAt).forEach(rows -> Arrays.fill(rows, -1));
        for (int row = 0; row < table.size(); row++) {
            if (stepOfRow[row] < 0 || rowAt[stepOfRow[row]][placeOfRow[row]] >= 0) {
                throw incomplete(
                        table.place(row) + (stepOfRow[row] < 0 ? " has no " : " repeats an earlier position and ")
                                + records.time() + ".");
            }
            rowAt[stepOfRow[row]][placeOfRow[row]] = row;
        }
        for (int row = 0; row < table.size(); row++) {
            for (int step = 0; step < steps.size(); step++) {
                if (rowAt[step][placeOfRow[row]] < 0) {
                    throw incomplete(table.place(row) + ": this place has no row for " + steps.get(step) + ".");
                }
            }
        }
    }

    private static InputException incomplete(String fault) {
        return new InputException(fault
                + " The index must cover the same ground at all times, so give each place one row in every time step.");
    }

    /** Returns the folded layer; or the same one, if it lacks the records' column of time or repeats no place. */
    static VectorLayer folded(VectorLayer layer, GridSource source, Records records, Notes notes) {
        Table table = layer.table();
        if (!table.has(records.time())
                || Levels.of(table.column(records.time())).size() < 2) {
            return layer;
        }
        int[] placeOfRow = places(layer, source, records);
        int places = Arrays.stream(placeOfRow).max().orElseThrow() + 1;
        if (places == table.size()) {
            return layer;
        }
        YearlyGrid grid = new YearlyGrid(table, placeOfRow, places, records, notes);
        return new VectorLayer(
                grid.fold(source),
                layer.geometries().isEmpty()
                        ? List.of()
                        : Arrays.stream(grid.rowAt[0])
                                .mapToObj(layer.geometries()::get)
                                .toList(),
                layer.crs());
    }

    /** Numbers the distinct places, in the order of their first rows. */
    private static int[] places(VectorLayer layer, GridSource source, Records records) {
        if (layer.geometries().stream().anyMatch(shape -> shape.getDimension() == 2)) {
            return numbered(layer.geometries().stream());
        }
        Sites sites = SiteReader.read(
                layer,
                Scope.of(layer.table()),
                source.points(),
                Optional.of(records.sites().crs()),
                new Notes());
        return numbered(IntStream.range(0, sites.size()).mapToObj(row -> List.of(sites.x()[row], sites.y()[row])));
    }

    private static <T> int[] numbered(Stream<T> places) {
        Map<T, Integer> numbers = new HashMap<>();
        return places.mapToInt(place -> numbers.computeIfAbsent(place, fresh -> numbers.size()))
                .toArray();
    }

    private Table fold(GridSource source) {
        Table folded = table.withoutColumns().select(rowAt[0]);
        Map<String, Column> changing = new LinkedHashMap<>();
        for (int c = 0; c < table.names().size(); c++) {
            if (changes(table.column(c))) {
                changing.put(Names.fold(table.names().get(c)), table.column(c));
            } else {
                folded = folded.plus(table.names().get(c), table.column(c).select(rowAt[0]));
            }
        }
        Set<String> inFile = Set.copyOf(changing.keySet());
        if (source.area().map(Names::fold).filter(inFile::contains).isPresent()) {
            throw new InputException(source.area().orElseThrow() + " changes with time in " + table.source()
                    + ". The index must cover the same ground at all times, so give each place one area.");
        }
        Set<String> stated = new LinkedHashSet<>();
        source.columns().forEach((name, made) -> {
            if (Stream.concat(Stream.of(name), made.columns()).map(Names::fold).anyMatch(inFile::contains)) {
                changing.put(
                        Names.fold(name),
                        InputException.within(name, () -> Scope.of(table).evaluate(made)));
                stated.add(name);
            }
        });
        List<String> used = records.covariates().names().stream()
                .filter(name -> changing.containsKey(Names.fold(name))
                        && !TimeCopies.isCopy(records, records.covariates().column(name)))
                .toList();
        notes.remark(table.source() + " has a row for each place and time step. "
                + (used.isEmpty()
                        ? "No column that the model uses changes with time there."
                        : "These change with time in prediction: " + Names.list(used) + "."));
        // A stated column is kept even if unused, since the columns that it is made from are gone after this.
        stated.removeIf(name -> used.stream().map(Names::fold).anyMatch(Names.fold(name)::equals));
        for (String name : Stream.concat(used.stream(), stated.stream()).toList()) {
            folded = sliced(folded, name, Objects.requireNonNull(changing.get(Names.fold(name))));
        }
        return folded;
    }

    private boolean changes(Column column) {
        IntBinaryOperator order = column instanceof NumberColumn
                ? (a, b) -> Double.compare(column.number(a), column.number(b))
                : (a, b) -> column.text(a).compareTo(column.text(b));
        return Arrays.stream(rowAt)
                .anyMatch(rows -> IntStream.range(0, rows.length)
                        .anyMatch(place -> order.applyAsInt(rows[place], rowAt[0][place]) != 0));
    }

    /** Adds a column for each of the study's time steps. One in which the column is wholly blank has no value. */
    private Table sliced(Table folded, String name, Column column) {
        TimeSteps times = records.times();
        int[] known = IntStream.range(0, steps.size())
                .filter(step -> !Arrays.stream(rowAt[step]).allMatch(column::isBlank))
                .toArray();
        List<String> labels = Arrays.stream(known).mapToObj(steps::get).toList();
        Limits.HABITAT_SLICES.check(times.size(), name);
        Map<Integer, String> lenders = new HashMap<>();
        Table more = folded;
        for (int step = 0; step < times.size(); step++) {
            String label = times.labels().get(step);
            Optional<String> own = labels.stream()
                    .filter(other -> other.equals(label) || TimeSteps.number(other) == TimeSteps.number(label))
                    .findFirst();
            if (own.isEmpty() && (times.isObserved(step) || labels.isEmpty())) {
                throw new InputException(UserMessage.of(table.source() + " has no " + name + " for " + records.time()
                                + " " + label + ", where the index is predicted. Add those rows, or leave that"
                                + " time out with ")
                        .key(RecordKeys.WHERE)
                        .text("."));
            }
            String lender = own.orElseGet(() -> TimeSteps.nearest(label, labels));
            if (own.isEmpty()) {
                lenders.put(step, lender);
            }
            more = more.plus(HabitatSlices.column(name, label), column.select(rowAt[steps.indexOf(lender)]));
        }
        BorrowedSteps.warn(
                name, times, lenders, UserMessage.of("Add rows for those steps to " + table.source() + "."), notes);
        return more;
    }
}
