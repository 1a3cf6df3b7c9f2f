package org.catchgrid.tools.study.records;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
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
    private final SourceColumns source;
    private final RecordPositions positions;
    private @Nullable Column clusters;

    RecordColumns(Arguments analysis, RecordReader.Role role, VectorLayer layer, Notes notes) {
        this.role = role;
        this.analysis = analysis;
        this.layer = layer;
        this.notes = notes;
        derivations = new Derivations(analysis);
        source = new SourceColumns(layer.table(), analysis);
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

    /** Returns the effort, if the analysis gives one: a column, or else a number that every record shares. */
    Optional<Column> effort() {
        return analysis.find(RecordKeys.EFFORT).map(name -> {
            double constant = has(name) ? Double.NaN : Numbers.parse(name.strip());
            if (constant <= 0) {
                throw analysis.fault(
                        RecordKeys.EFFORT, name + " is not above zero. Give a column, or the effort of each record.");
            }
            return Double.isNaN(constant)
                    ? column(RecordKeys.EFFORT, name)
                    : NumberColumn.constant(constant, layer.table().size());
        });
    }

    SourceColumns source() {
        return source;
    }

    TimeColumns time() {
        return new TimeColumns(this, notes);
    }

    FleetColumns fleet() {
        return new FleetColumns(this);
    }

    void setClusters(Column found) {
        clusters = found;
    }

    RecordPositions positions() {
        return positions;
    }

    /** While habitat or a date part is being worked out, its own name means the source's column. */
    private Column guarded(String name) {
        if (!open.add(Names.fold(name))) {
            return source.column(name);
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
        return time().prepared(folded);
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
        return new HabitatColumns(this, notes)
                .find(folded)
                .or(() -> time().implied(name, role.time()))
                .orElseGet(() -> source.column(name));
    }
}
