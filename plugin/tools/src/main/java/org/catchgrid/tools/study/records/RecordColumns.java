package org.catchgrid.tools.study.records;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.NumberedDate;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.ReportingSquare;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * What names mean at the records: a derived column, else one that a step makes, else habitat, else a part of the date,
 * else the source's own column.
 */
final class RecordColumns {
    /** With fishing years, the name of the year that {@code year} no longer is. */
    static final String CALENDAR_YEAR = "calendar_year";

    private final Arguments analysis;
    private final RecordReader.Role role;
    private final VectorLayer layer;
    private final Notes notes;
    private final Derivations derivations;
    private final Scope scope;
    private final Set<String> open = new HashSet<>();
    private final IdentityHashMap<Column, String> askedAs = new IdentityHashMap<>();
    private final RecordPositions positions;
    private @Nullable Column clusters;

    RecordColumns(Arguments analysis, RecordReader.Role role, VectorLayer layer, Notes notes) {
        this.role = role;
        this.analysis = analysis;
        this.layer = layer;
        this.notes = notes;
        derivations = new Derivations(analysis);
        scope = derivations.over(layer.table(), name -> guarded(name), name -> true);
        positions = new RecordPositions(analysis, layer, scope, notes);
    }

    Scope scope() {
        return scope;
    }

    Derivations derivations() {
        return derivations;
    }

    Arguments analysis() {
        return analysis;
    }

    VectorLayer layer() {
        return layer;
    }

    /** Tells whether the source or {@code [columns]} has a column. */
    boolean has(String name) {
        return layer.table().has(name) || derivations.of(name).isPresent();
    }

    /** Returns a column that a key names. */
    Column column(Parameter<?> key, String name) {
        return analysis.using(key, () -> scope.column(name));
    }

    /** Returns the column that a key names. */
    double[] numbers(Parameter<String> key) {
        return numbers(key, analysis.get(key));
    }

    double[] numbers(Parameter<?> key, String name) {
        return analysis.using(key, () -> scope.numbers(new Expression.Name(name)));
    }

    Optional<RowGroups> vessels() {
        return analysis.find(RecordKeys.VESSEL).map(name -> RowGroups.by(List.of(column(RecordKeys.VESSEL, name))));
    }

    /** Vessels often number their own trips, so a trip is also one vessel's. */
    Optional<RowGroups> trips() {
        return analysis.find(RecordKeys.TRIP)
                .map(names -> RowGroups.by(names.stream()
                        .map(name -> column(RecordKeys.TRIP, name))
                        .toList()))
                .map(trips -> vessels().map(trips::and).orElse(trips));
    }

    /** Returns 1 for each set that recorded any of the reported species, or else any catch, and 0 for the rest. */
    double[] recorded() {
        List<Column> species =
                analysis.find(PrepareKeys.REPORTED).orElse(List.of(analysis.get(RecordKeys.CATCH))).stream()
                        .map(name -> column(PrepareKeys.REPORTED, name))
                        .toList();
        return IntStream.range(0, layer.table().size())
                .mapToDouble(row -> species.stream().anyMatch(column -> column.number(row) > 0) ? 1 : 0)
                .toArray();
    }

    /** Returns the name of one of the source's columns: as the analysis spells it, if a shapefile has cut it short. */
    String fullName(int position) {
        String own = layer.table().names().get(position);
        String asked = askedAs.getOrDefault(layer.table().column(position), own);
        return Names.fold(asked).equals(Names.fold(own)) ? own : asked;
    }

    void setClusters(Column found) {
        clusters = found;
    }

    RecordPositions positions() {
        return positions;
    }

    /** Tells whether the time column holds dates. */
    boolean dated() {
        NumberedDate.of(timeColumn())
                .ifPresent(way -> notes.remark("The numbers in " + analysis.get(RecordKeys.TIME)
                        + " were read as dates (" + way.words() + ")."));
        return DatePart.areDates(timeColumn());
    }

    /** Returns this layer's own name for its time step. */
    String ownTime() {
        return dated() || fishingYear().isPresent() ? DatePart.YEAR.column() : analysis.get(RecordKeys.TIME);
    }

    /** Returns the name of the column that holds calendar years, if any does. */
    String yearColumn() {
        return fishingYear().isPresent()
                ? CALENDAR_YEAR
                : has(DatePart.YEAR.column()) ? DatePart.YEAR.column() : ownTime();
    }

    private Optional<Month> fishingYear() {
        return analysis.find(PrepareKeys.FISHING_YEAR).filter(start -> start != Month.JANUARY);
    }

    private Column timeColumn() {
        String time = analysis.get(RecordKeys.TIME);
        boolean remade = fishingYear().isPresent()
                && Names.fold(time).equals(DatePart.YEAR.column())
                && derivations.of(time).isEmpty();
        return analysis.using(RecordKeys.TIME, () -> remade ? source(time) : scope.column(time));
    }

    /** While habitat or a date part is being worked out, its own name means the source's column. */
    private Column guarded(String name) {
        if (!open.add(Names.fold(name))) {
            return source(name);
        }
        try {
            return made(Names.fold(name)).orElseGet(() -> underived(name));
        } finally {
            open.remove(Names.fold(name));
        }
    }

    private Optional<Column> made(String folded) {
        if (folded.equals(PrepareKeys.CLUSTER)
                && analysis.find(PrepareKeys.CLUSTERS).isPresent()) {
            return Optional.of(Optional.ofNullable(clusters)
                    .orElseThrow(
                            () -> new InputException("The clusters are found after this step, so it cannot use them."
                                    + " Run prepare, and use its kept records.")));
        }
        if (folded.equals(PrepareKeys.SEASON)) {
            return analysis.find(PrepareKeys.SEASONS)
                    .map(seasons -> analysis.using(
                            PrepareKeys.SEASONS,
                            () -> FishingCalendar.seasons(
                                    seasons, scope.column(DatePart.MONTH.column()), layer.table())));
        }
        if (folded.equals(DatePart.YEAR.column())) {
            return fishingYear().map(start -> analysis.using(PrepareKeys.FISHING_YEAR, () -> fishingYears(start)));
        }
        return fishingYear().filter(start -> folded.equals(CALENDAR_YEAR)).map(start -> calendarYears());
    }

    private Column fishingYears(Month start) {
        Column time = timeColumn();
        if (Levels.of(time).labels().stream()
                .anyMatch(label -> Levels.startYear(label).isPresent())) {
            return time;
        }
        return FishingCalendar.fishingYears(
                start, calendarYears().values(), scope.column(DatePart.MONTH.column()), layer.table());
    }

    private NumberColumn calendarYears() {
        String time = analysis.get(RecordKeys.TIME);
        return dated()
                ? datePart(DatePart.YEAR)
                : new NumberColumn(layer.table().numbers(timeColumn(), time));
    }

    private NumberColumn datePart(DatePart part) {
        return analysis.using(
                RecordKeys.TIME, () -> part.of(layer.table(), timeColumn(), analysis.get(RecordKeys.TIME)));
    }

    /** A depth of zero is how many logbooks write none. */
    private Column filled(Column own, Habitat depth) {
        int[] gaps = IntStream.range(0, own.size())
                .filter(row -> own.isBlank(row) || own.number(row) == 0)
                .toArray();
        if (gaps.length == 0) {
            return own;
        }
        double[] raster = depth.at(positions.sites(), positions.sites(), notes);
        double[] values = layer.table().numbers(own, depth.name()).clone();
        Arrays.stream(gaps).forEach(row -> values[row] = raster[row]);
        notes.remark("Blank or zero depths that were filled in from the raster: "
                + Arrays.stream(gaps).filter(row -> raster[row] > 0).count() + " of " + gaps.length + ".");
        return new NumberColumn(values);
    }

    private Column underived(String name) {
        String folded = Names.fold(name);
        if (folded.equals(FurtherSource.COLUMN) && role.label().isPresent()) {
            return TextColumn.of(layer.table().size(), row -> role.label().get());
        }
        Optional<ReportingSquare> square = analysis.find(RecordKeys.SQUARE);
        if (folded.equals(ReportingSquare.COLUMN)
                && square.isPresent()
                && !layer.table().has(name)) {
            Sites centres = positions.sites();
            return TextColumn.of(centres.size(), row -> square.get().label(centres.x()[row], centres.y()[row]));
        }
        for (Habitat habitat : Habitat.of(analysis)) {
            if (Names.fold(habitat.name()).equals(folded)) {
                Column own = habitat.atRecords(
                        Scope.of(layer.table(), c -> Names.fold(c).equals(folded) ? source(c) : scope.column(c)),
                        positions::sites,
                        this::yearColumn,
                        notes);
                return habitat.isDepth() && analysis.get(PrepareKeys.FILL_DEPTH) ? filled(own, habitat) : own;
            }
        }
        String time = analysis.get(RecordKeys.TIME);
        boolean makesTime =
                Names.fold(time).equals(folded) || derivations.ancestors(time).contains(folded);
        if (!makesTime
                && role.time().map(Names::fold).filter(folded::equals).isPresent()
                && !Names.fold(ownTime()).equals(folded)) {
            return scope.column(ownTime());
        }
        for (DatePart part : DatePart.values()) {
            if (part.column().equals(folded)
                    && !makesTime
                    && (part == DatePart.YEAR || !layer.table().has(name))
                    && dated()) {
                return checked(datePart(part), name);
            }
        }
        return source(name);
    }

    private Column checked(NumberColumn fromDate, String name) {
        if (layer.table().has(name)) {
            Column own = layer.table().column(name);
            if (IntStream.range(0, own.size())
                    .anyMatch(row -> !fromDate.isBlank(row) && own.number(row) != fromDate.number(row))) {
                notes.warn(UserMessage.of("The column " + name
                                + " differs from the year of the dates, which was used. To use the column, ")
                        .set(RecordKeys.TIME, '"' + name + '"')
                        .text("."));
            }
        }
        return fromDate;
    }

    private Column source(String name) {
        if (layer.table().has(name)) {
            Column column = layer.table().column(name);
            askedAs.putIfAbsent(column, name);
            return column;
        }
        List<String> known = new ArrayList<>(layer.table().names());
        known.addAll(analysis.find(RecordKeys.COLUMNS).orElse(Map.of()).keySet());
        Habitat.of(analysis).forEach(habitat -> known.add(habitat.name()));
        Column time = layer.table().has(analysis.get(RecordKeys.TIME))
                ? layer.table().column(analysis.get(RecordKeys.TIME))
                : null;
        if (time != null && DatePart.areDates(time)) {
            Arrays.stream(DatePart.values()).forEach(part -> known.add(part.column()));
        }
        known.removeIf(other -> Names.fold(other).equals(Names.fold(name)));
        throw new InputException(
                layer.table().source() + " has no column '" + name + "'. " + Names.suggest(name, known));
    }
}
