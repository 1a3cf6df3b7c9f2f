package org.catchgrid.tools.records;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.analysis.Formulas;
import org.catchgrid.tools.analysis.LayerSource;
import org.catchgrid.tools.analysis.ModelKeys;
import org.catchgrid.tools.analysis.RecordKeys;
import org.catchgrid.tools.crs.Crs;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.expression.Expression;
import org.catchgrid.tools.input.Names;
import org.catchgrid.tools.input.Notes;
import org.catchgrid.tools.layer.VectorLayer;
import org.catchgrid.tools.table.Column;
import org.catchgrid.tools.table.DatePart;
import org.catchgrid.tools.table.Levels;
import org.catchgrid.tools.table.NumberColumn;
import org.catchgrid.tools.table.Table;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Reads an analysis's records, and drops those that cannot be used. */
public final class RecordReader {
    private static final int MOST_TIME_STEPS = 1000;

    private final Arguments analysis;
    private final Dropped dropped;
    private final RecordColumns columns;
    private final Table table;
    private int[] rows;

    private RecordReader(Arguments analysis, VectorLayer layer, Dropped dropped, Notes notes) {
        this.analysis = analysis;
        this.dropped = dropped;
        columns = new RecordColumns(analysis, layer, notes);
        table = layer.table();
        rows = IntStream.range(0, table.size()).toArray();
    }

    /**
     * Reads the records.
     *
     * @throws InputException if they cannot be read, or none is usable
     */
    public static Records read(Arguments analysis, Dropped dropped, Notes notes) {
        analysis.find(RecordKeys.CRS).ifPresent(crs -> analysis.using(RecordKeys.CRS, () -> Crs.parse(crs)));
        VectorLayer all =
                analysis.using(RecordKeys.SOURCE, () -> source(analysis).open());
        if (all.table().size() == 0) {
            throw analysis.fault(
                    RecordKeys.SOURCE, all.table().source() + " has no records. Choose a layer that has some.");
        }
        VectorLayer wanted = analysis.find(RecordKeys.WHERE)
                .map(where -> analysis.using(
                        RecordKeys.WHERE, () -> new RecordReader(analysis, all, dropped, notes).meeting(where, all)))
                .orElse(all);
        return new RecordReader(analysis, wanted, dropped, notes).usable();
    }

    static LayerSource source(Arguments analysis) {
        LayerSource source = analysis.get(RecordKeys.SOURCE);
        return new LayerSource(
                source.file(),
                analysis.find(RecordKeys.LAYER).or(source::layer),
                analysis.find(RecordKeys.CRS).or(source::crs));
    }

    /** The condition comes first, so that a fault in a record that the user has left out is no error. */
    private VectorLayer meeting(Expression where, VectorLayer layer) {
        double[] truth = columns.scope().numbers(where);
        drop(row -> !(Math.abs(truth[row]) > 0), Dropped.BY_CONDITION);
        List<Geometry> geometries = layer.geometries().isEmpty()
                ? List.of()
                : Arrays.stream(rows).mapToObj(layer.geometries()::get).toList();
        return new VectorLayer(table.select(rows), geometries, layer.crs());
    }

    private void drop(IntPredicate bad, String reason) {
        rows = dropped.drop(table, rows, bad, reason);
    }

    private Records usable() {
        Sites sites = columns.sites();
        drop(row -> !sites.known(row), "the position is blank");
        Sites degrees = sites.in(Crs.wgs84());
        drop(
                row -> !degrees.known(row) || (sites.crs().geographic() && Math.abs(sites.x()[row]) > 360),
                impossible(sites));
        Catches catches = catches();

        boolean dated = columns.dated();
        String time = dated ? DatePart.YEAR.column() : analysis.get(RecordKeys.TIME);
        Column steps = analysis.using(RecordKeys.TIME, () -> columns.scope().column(time));
        drop(steps::isBlank, "the time is blank");
        int stepCount = Levels.of(steps.select(rows)).size();
        if (stepCount > MOST_TIME_STEPS) {
            throw analysis.fault(
                    RecordKeys.TIME,
                    time + " has " + stepCount
                            + " different values, too many for time steps."
                            + " Name a column of years, or of dates written like 2005-04-03.");
        }
        Set<String> factors = new HashSet<>(List.of(Names.fold(time)));
        if (dated) {
            factors.addAll(List.of(DatePart.QUARTER.column(), DatePart.MONTH.column()));
        }
        Table covariates = covariates(time);
        return new Records(covariates, Set.copyOf(factors), time, catches, sites).select(rows);
    }

    private static String impossible(Sites sites) {
        String reason = "the position is impossible in " + sites.crs().name();
        Envelope extent = sites.extent();
        double widest = Math.max(Math.abs(extent.getMinX()), Math.abs(extent.getMaxX()));
        if (!sites.crs().geographic()) {
            return reason + "; check crs and xy_unit";
        }
        return widest <= 90
                ? reason + "; x and y may be swapped"
                : widest > 360 ? reason + "; x and y may be metres or km, not degrees" : reason;
    }

    private Catches catches() {
        double[] effort = analysis.find(RecordKeys.EFFORT).isPresent()
                ? columns.numbers(RecordKeys.EFFORT)
                : Vectors.filled(table.size(), 1);
        drop(row -> !(effort[row] > 0 && Double.isFinite(effort[row])), "the effort is blank, zero or negative");
        double[] amount = columns.numbers(RecordKeys.CATCH).clone();
        int[] blanks =
                Arrays.stream(rows).filter(row -> Double.isNaN(amount[row])).toArray();
        if (blanks.length > 0) {
            RecordKeys.BlankCatch meaning = analysis.find(RecordKeys.BLANK_CATCH)
                    .orElseThrow(() -> analysis.fault(
                            RecordKeys.BLANK_CATCH,
                            "The catch is blank in " + blanks.length + " of the records (first: "
                                    + table.place(blanks[0]) + "). Say what that means: \"zero\" or \"drop\"."));
            Arrays.stream(blanks).forEach(row -> amount[row] = meaning == RecordKeys.BlankCatch.ZERO ? 0 : Double.NaN);
        }
        drop(row -> !Double.isFinite(amount[row]), "the catch is blank or infinite");
        if (!analysis.find(ModelKeys.FAMILY).equals(Optional.of(ModelKeys.FamilyName.GAUSSIAN))) {
            drop(row -> amount[row] < 0, "the catch is negative");
        }
        return new Catches(amount, effort, analysis.get(RecordKeys.PER));
    }

    private Table covariates(String time) {
        Map<String, String> names = new LinkedHashMap<>();
        Consumer<String> need = name -> names.putIfAbsent(Names.fold(name), name);
        need.accept(time);
        Habitat.of(analysis).forEach(habitat -> need.accept(habitat.name()));
        for (Formulas.Source source : Formulas.all(analysis, time)) {
            for (Expression input : source.formula().inputs().toList()) {
                Column values =
                        analysis.using(source.key(), () -> columns.scope().evaluate(input));
                drop(
                        row -> values.isBlank(row)
                                || (values instanceof NumberColumn && Double.isInfinite(values.number(row))),
                        input.text() + " is blank or not finite");
                input.columns().forEach(need);
            }
        }
        for (String name : List.copyOf(names.values())) {
            columns.scope().column(name);
            columns.derivations().ancestors(name).forEach(need);
        }
        Table covariates = table.withoutColumns();
        for (String name : names.values()) {
            covariates = covariates.plus(name, columns.scope().column(name));
        }
        return covariates;
    }
}
