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
import org.catchgrid.tools.analysis.FamilyName;
import org.catchgrid.tools.analysis.Formulas;
import org.catchgrid.tools.analysis.FurtherSource;
import org.catchgrid.tools.analysis.IndexKeys;
import org.catchgrid.tools.analysis.LayerSource;
import org.catchgrid.tools.analysis.ModelKeys;
import org.catchgrid.tools.analysis.RecordKeys;
import org.catchgrid.tools.crs.Crs;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.declare.Parameter;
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

/** Reads one layer of records, and drops those that cannot be used. */
final class RecordReader {
    private static final int MOST_TIME_STEPS = 1000;

    private final Arguments analysis;
    private final Role role;
    private final Dropped dropped;
    private final RecordColumns columns;
    private final Table table;
    private int[] rows;

    /**
     * A layer's place among several.
     *
     * @param label its level of the factor {@code source}; empty if it is the only layer
     * @param time the name that its time step must go by; empty for the first layer
     */
    record Role(Optional<String> label, Optional<String> time) {}

    private RecordReader(Arguments analysis, Role role, VectorLayer layer, Dropped dropped, Notes notes) {
        this.analysis = analysis;
        this.dropped = dropped;
        this.role = role;
        columns = new RecordColumns(analysis, role, layer, notes);
        table = layer.table();
        rows = IntStream.range(0, table.size()).toArray();
    }

    /**
     * Reads the records.
     *
     * @throws InputException if they cannot be read, or none is usable
     */
    static Records read(Arguments analysis, Role role, Dropped dropped, Notes notes) {
        analysis.find(RecordKeys.CRS).ifPresent(crs -> analysis.using(RecordKeys.CRS, () -> Crs.parse(crs)));
        VectorLayer all =
                analysis.using(RecordKeys.SOURCE, () -> source(analysis).open());
        if (all.table().size() == 0) {
            throw analysis.fault(
                    RecordKeys.SOURCE, all.table().source() + " has no records. Choose a layer that has some.");
        }
        VectorLayer wanted = analysis.find(RecordKeys.WHERE)
                .map(where -> analysis.using(
                        RecordKeys.WHERE,
                        () -> new RecordReader(analysis, role, all, dropped, notes).meeting(where, all)))
                .orElse(all);
        return new RecordReader(analysis, role, wanted, dropped, notes).usable();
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
        Sites given = columns.givenSites();
        drop(row -> !given.known(row), "the position is blank");
        Sites sites = columns.sites();
        analysis.find(RecordKeys.SQUARE)
                .ifPresent(square ->
                        drop(row -> !sites.known(row), "the position is not " + square.describe() + "; check square"));
        Sites degrees = sites.in(Crs.wgs84());
        drop(
                row -> !degrees.known(row) || (sites.crs().geographic() && Math.abs(sites.x()[row]) > 360),
                impossible(sites));
        Catches catches = catches();

        boolean dated = columns.dated();
        String time = role.time().orElseGet(columns::ownTime);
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
        double[] effort = optional(RecordKeys.EFFORT, Vectors.filled(table.size(), 1));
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
        if (!analysis.find(ModelKeys.FAMILY).equals(Optional.of(FamilyName.GAUSSIAN))) {
            drop(row -> amount[row] < 0, "the catch is negative");
        }
        double[] weight = optional(RecordKeys.WEIGHTS, Vectors.filled(amount.length, 1));
        drop(row -> !(weight[row] > 0 && Double.isFinite(weight[row])), "the weight is blank, zero or negative");
        double[] trials = optional(RecordKeys.TRIALS, Vectors.filled(amount.length, 1));
        drop(
                row -> !(trials[row] >= 1 && trials[row] == (int) trials[row]),
                "the trials are not a whole number above zero");
        double[] successes = optional(
                RecordKeys.SUCCESSES,
                Arrays.stream(amount).map(value -> value > 0 ? 1 : 0).toArray());
        drop(
                row -> !(successes[row] >= 0 && successes[row] <= trials[row] && successes[row] == (int) successes[row])
                        && analysis.find(RecordKeys.TRIALS).isPresent(),
                "the sets with a catch are not a whole number from 0 to the trials");
        drop(
                row -> (successes[row] > 0) != (amount[row] > 0),
                "the catch and the sets with a catch disagree on whether anything was caught");
        return new Catches(amount, effort, analysis.get(RecordKeys.PER), weight, trials, successes);
    }

    private double[] optional(Parameter<String> key, double[] otherwise) {
        return analysis.find(key).isPresent() ? columns.numbers(key) : otherwise;
    }

    private Table covariates(String time) {
        Map<String, String> names = new LinkedHashMap<>();
        Consumer<String> need = name -> names.putIfAbsent(Names.fold(name), name);
        need.accept(time);
        role.label().ifPresent(label -> need.accept(FurtherSource.COLUMN));
        analysis.find(ModelKeys.DISPERSION).ifPresent(name -> {
            drop(analysis.using(ModelKeys.DISPERSION, () -> columns.scope().column(name))::isBlank, name + " is blank");
            need.accept(name);
        });
        Habitat.of(analysis).forEach(habitat -> need.accept(habitat.name()));
        analysis.find(RecordKeys.VESSEL).ifPresent(name -> {
            analysis.using(RecordKeys.VESSEL, () -> columns.scope().column(name));
            need.accept(name);
        });
        for (Parameter<List<String>> key : IndexKeys.COLUMNS) {
            for (String name : analysis.find(key).orElse(List.of())) {
                drop(analysis.using(key, () -> columns.scope().column(name))::isBlank, name + " is blank");
                need.accept(name);
            }
        }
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
        analysis.find(RecordKeys.HABITAT)
                .orElse(Map.of())
                .forEach((habitat, source) -> source.column()
                        .map(Names::fold)
                        .filter(own -> !own.equals(Names.fold(habitat)) && names.containsKey(own))
                        .ifPresent(own -> {
                            throw analysis.fault(
                                    ModelKeys.FORMULA,
                                    "The model uses " + names.get(own)
                                            + ", which the prediction points do not have, so it would be held at"
                                            + " one value over the whole map. Write "
                                            + habitat + " in its place.");
                        }));
        Table covariates = table.withoutColumns();
        for (String name : names.values()) {
            covariates = covariates.plus(name, columns.scope().column(name));
        }
        return covariates;
    }
}
