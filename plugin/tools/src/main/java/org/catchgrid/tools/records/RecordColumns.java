package org.catchgrid.tools.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.catchgrid.tools.analysis.FurtherSource;
import org.catchgrid.tools.analysis.PointSource;
import org.catchgrid.tools.analysis.RecordKeys;
import org.catchgrid.tools.analysis.Square;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.declare.Parameter;
import org.catchgrid.tools.expression.Expression;
import org.catchgrid.tools.expression.Scope;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.input.Names;
import org.catchgrid.tools.input.Notes;
import org.catchgrid.tools.layer.VectorLayer;
import org.catchgrid.tools.table.Column;
import org.catchgrid.tools.table.DatePart;
import org.catchgrid.tools.table.NumberColumn;
import org.catchgrid.tools.table.TextColumn;
import org.jspecify.annotations.Nullable;

/**
 * What names mean at the records: a derived column, else habitat, else a part of the date, else the source's own
 * column.
 */
final class RecordColumns {
    private final Arguments analysis;
    private final RecordReader.Role role;
    private final VectorLayer layer;
    private final Notes notes;
    private final Derivations derivations;
    private final Scope scope;
    private final Set<String> open = new HashSet<>();
    private @Nullable Sites sites;

    RecordColumns(Arguments analysis, RecordReader.Role role, VectorLayer layer, Notes notes) {
        this.role = role;
        this.analysis = analysis;
        this.layer = layer;
        this.notes = notes;
        derivations = new Derivations(analysis);
        scope = derivations.over(layer.table(), name -> guarded(name), name -> true);
    }

    Scope scope() {
        return scope;
    }

    Derivations derivations() {
        return derivations;
    }

    /** Returns the column that a key names. */
    double[] numbers(Parameter<String> key) {
        return analysis.using(key, () -> scope.numbers(new Expression.Name(analysis.get(key))));
    }

    /** Returns where the records are: for records by square, at their squares' centres. */
    Sites sites() {
        Sites given = givenSites();
        return analysis.find(RecordKeys.SQUARE)
                .map(square -> centres(given, square))
                .orElse(given);
    }

    /** The source's columns hold corners, so they are not the axes of the centres. */
    private Sites centres(Sites given, Square square) {
        if (!given.crs().geographic()) {
            throw analysis.fault(
                    RecordKeys.SQUARE,
                    "Squares are in degrees, and the positions are in "
                            + given.crs().name() + ". Remove this, or give longitude and latitude.");
        }
        return new Sites(
                given.crs(),
                Arrays.stream(given.x()).map(square::centreLongitude).toArray(),
                Arrays.stream(given.y()).map(square::centreLatitude).toArray(),
                Optional.empty());
    }

    /** Returns the positions as the source gives them. */
    Sites givenSites() {
        if (sites == null) {
            PointSource source = new PointSource(
                    RecordReader.source(analysis),
                    analysis.find(RecordKeys.X),
                    analysis.find(RecordKeys.Y),
                    analysis.find(RecordKeys.XY_UNIT));
            sites = analysis.using(
                    RecordKeys.SOURCE, () -> SiteReader.read(layer, scope, source, Optional.empty(), notes));
        }
        return sites;
    }

    /** Tells whether the time column holds dates. */
    boolean dated() {
        return DatePart.areDates(timeColumn());
    }

    /** Returns this layer's own name for its time step. */
    String ownTime() {
        return dated() ? DatePart.YEAR.column() : analysis.get(RecordKeys.TIME);
    }

    private Column timeColumn() {
        return analysis.using(RecordKeys.TIME, () -> scope.column(analysis.get(RecordKeys.TIME)));
    }

    /** While habitat or a date part is being worked out, its own name means the source's column. */
    private Column guarded(String name) {
        if (!open.add(Names.fold(name))) {
            return source(name);
        }
        try {
            return underived(name);
        } finally {
            open.remove(Names.fold(name));
        }
    }

    private Column underived(String name) {
        String folded = Names.fold(name);
        if (folded.equals(FurtherSource.COLUMN) && role.label().isPresent()) {
            return TextColumn.of(layer.table().size(), row -> role.label().get());
        }
        for (Habitat habitat : Habitat.of(analysis)) {
            if (Names.fold(habitat.name()).equals(folded)) {
                return habitat.atRecords(
                        Scope.of(layer.table(), c -> Names.fold(c).equals(folded) ? source(c) : scope.column(c)),
                        this::sites,
                        notes);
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
                return checked(analysis.using(RecordKeys.TIME, () -> part.of(layer.table(), timeColumn(), time)), name);
            }
        }
        return source(name);
    }

    private Column checked(NumberColumn fromDate, String name) {
        if (layer.table().has(name)) {
            Column own = layer.table().column(name);
            if (IntStream.range(0, own.size())
                    .anyMatch(row -> !fromDate.isBlank(row) && own.number(row) != fromDate.number(row))) {
                notes.warn("The column " + name
                        + " differs from the year of the dates, which was used. To use the column, set time = \"" + name
                        + "\".");
            }
        }
        return fromDate;
    }

    private Column source(String name) {
        if (layer.table().has(name)) {
            return layer.table().column(name);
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
