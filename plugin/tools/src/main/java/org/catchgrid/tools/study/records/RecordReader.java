package org.catchgrid.tools.study.records;

import java.time.Month;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.HintKeys;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Reads one layer of records, and takes it through every {@link PreparationStep} but the last. */
final class RecordReader {
    private static final int MOST_TIME_STEPS = 1000;

    private final Arguments analysis;
    private final Role role;
    private final KeptRows selection;
    private final RecordColumns columns;
    private final Table table;
    private final Notes notes;

    /**
     * A layer's place among several.
     *
     * @param label its level of the factor {@code source}; empty if it is the only layer
     * @param time the name that its time step must go by; empty for the first layer
     */
    record Role(Optional<String> label, Optional<String> time) {}

    private RecordReader(Role role, KeptRows selection, Notes notes) {
        this.role = role;
        this.selection = selection;
        this.notes = notes;
        columns = selection.columns();
        analysis = columns.analysis();
        table = columns.layer().table();
    }

    /**
     * Reads the records.
     *
     * @throws InputException if they cannot be read, or none is usable
     */
    static Records read(Arguments given, Role role, OpenedLayers layers, DroppedRecords dropped, Notes notes) {
        StepChecks.check(given, role);
        given.find(RecordKeys.CRS).ifPresent(crs -> given.using(RecordKeys.CRS, () -> Crs.parse(crs)));
        SetTable sets = SetTable.read(given, layers, notes);
        Arguments analysis = sets.analysis();
        boolean narrowed = analysis.find(RecordKeys.WHERE).isPresent()
                || !sets.exclusions().isEmpty();
        // Notes about the whole layer are discarded; only those about the rows that are left are kept.
        RecordColumns whole = new RecordColumns(analysis, role, sets.layer(), narrowed ? new Notes() : notes);
        RecordLedger ledger =
                new RecordLedger(role.label().orElse(analysis.get(RecordKeys.NAME)), whole, sets.perRow());
        dropped.open(ledger);
        RecordColumns wanted = narrowed
                ? new RecordColumns(analysis, role, meeting(sets, new KeptRows(whole, ledger, dropped)), notes)
                : whole;
        return new RecordReader(role, new KeptRows(wanted, ledger, dropped), notes).prepared(layers);
    }

    static LayerSource source(Arguments analysis) {
        LayerSource source = analysis.get(RecordKeys.SOURCE);
        return new LayerSource(
                source.file(),
                analysis.find(RecordKeys.LAYER).or(source::layer),
                analysis.find(RecordKeys.CRS).or(source::crs),
                HintKeys.of(analysis, source.hints()));
    }

    /** The condition comes first, so that a fault in a record that the user has left out is no error. */
    private static VectorLayer meeting(SetTable sets, KeptRows all) {
        sets.exclusions().forEach(rule -> all.dropIfAny(PreparationStep.INVALID_HAULS, rule.rows(), rule.reason()));
        sets.analysis()
                .find(RecordKeys.WHERE)
                .ifPresent(where -> sets.analysis().using(RecordKeys.WHERE, () -> {
                    double[] truth = all.columns().scope().numbers(where);
                    all.drop(
                            PreparationStep.WHERE,
                            row -> !(Math.abs(truth[row]) > 0),
                            UserMessage.of("they do not meet the condition in ").key(RecordKeys.WHERE, "'where'"));
                    return all;
                }));
        VectorLayer layer = all.columns().layer();
        List<Geometry> geometries = layer.geometries().isEmpty()
                ? List.of()
                : Arrays.stream(all.rows()).mapToObj(layer.geometries()::get).toList();
        return new VectorLayer(layer.table().select(all.rows()), geometries, layer.crs());
    }

    private void drop(IntPredicate bad, String reason) {
        selection.drop(PreparationStep.UNUSABLE, bad, reason);
    }

    private Records prepared(OpenedLayers layers) {
        Sites sites = sites();
        Catches catches = catches();
        String time = role.time().orElseGet(columns.time()::stepName);
        Column labels = steps(time);
        int[] usable = selection.rows();
        TimeOrder order = new TimeOrder(analysis, sites, usable);
        Column steps = order.apply(labels, labels.select(usable), true);

        StepResults findings = new StepResults(columns);
        Filters filters = new Filters(selection, steps, findings, notes);
        filters.screen();
        RecordCovariates covariates = new RecordCovariates(selection, role, time, layers);
        Records sets = new Records(covariates.table(), factors(time), time, catches, sites);
        sets.covariates().names().stream()
                .filter(name -> !name.equals(Records.STRATUM))
                .filter(name -> role.label().isEmpty() || !name.equals(FurtherSource.COLUMN))
                .forEach(name -> findings.made.put(name, sets.covariates().column(name)));
        filters.thin(catches);
        findings.totals = () -> YearlySummary.of(steps, catches, columns.fleet().recorded(), usable, selection.rows());
        selection.ledger().close(findings);

        Records kept = order.apply(sets.select(selection.rows()));
        findings.kept = Optional.of(kept);
        RecordWarnings.check(analysis, kept, notes);
        MeaningChecks.check(selection, sets, kept, notes);
        Set<String> partial = RecordMonths.of(columns, selection.rows())
                .map(months -> new PartialSteps(kept, months).report(notes))
                .orElse(Set.of());
        if (analysis.find(PrepareKeys.POOL).isEmpty()) {
            return kept.withPartial(partial);
        }
        Pooling pooling = new Pooling(selection, sets);
        Records pooled = pooling.pooled(covariates.inputs());
        findings.made.put("pool", pooling.numbers());
        findings.pooled = Optional.of(pooled);
        notes.remark(kept.size() + " records were pooled into " + pooled.size() + ".");
        return pooled.withPartial(partial);
    }

    private Sites sites() {
        Sites given = columns.positions().givenSites();
        drop(row -> !given.known(row), "the position is blank");
        Sites sites = columns.positions().sites();
        analysis.find(RecordKeys.SQUARE)
                .ifPresent(square -> selection.drop(
                        PreparationStep.UNUSABLE,
                        row -> !sites.known(row),
                        UserMessage.of("the position is not " + square.describe() + "; check ")
                                .key(RecordKeys.SQUARE)));
        Sites degrees = sites.in(Crs.wgs84());
        selection.drop(
                PreparationStep.UNUSABLE,
                row -> !degrees.known(row) || (sites.crs().geographic() && Math.abs(sites.x()[row]) > 360),
                impossible(sites));
        return sites;
    }

    private Column steps(String time) {
        Column steps = columns.column(RecordKeys.TIME, time);
        drop(steps::isBlank, "the time is blank");
        int stepCount = Levels.of(steps.select(selection.rows())).size();
        if (stepCount > MOST_TIME_STEPS) {
            throw analysis.fault(
                    RecordKeys.TIME,
                    time + " has " + stepCount
                            + " different values, too many for time steps."
                            + " Name a column of years, or of dates written like 2005-04-03.");
        }
        Month start = analysis.find(PrepareKeys.FISHING_YEAR).orElse(Month.JANUARY);
        analysis.find(PrepareKeys.SEASONS)
                .flatMap(seasons -> seasons.across(start))
                .ifPresent(season ->
                        notes.remark(UserMessage.of("The season " + season + " runs across the start of the year, so"
                                        + " each time step holds the end of one and the start of "
                                        + "the next. To keep it whole, start ")
                                .key(PrepareKeys.FISHING_YEAR)
                                .text(" with a season.")));
        return steps;
    }

    private Set<String> factors(String time) {
        Set<String> factors = new HashSet<>(List.of(Names.fold(time)));
        if (columns.time().dated()) {
            factors.addAll(List.of(DatePart.QUARTER.column(), DatePart.MONTH.column()));
        }
        return Set.copyOf(factors);
    }

    private static UserMessage impossible(Sites sites) {
        UserMessage reason =
                UserMessage.of("the position is impossible in " + sites.crs().name());
        Envelope extent = sites.extent();
        double widest = Math.max(Math.abs(extent.getMinX()), Math.abs(extent.getMaxX()));
        if (!sites.crs().geographic()) {
            return reason.text("; check ").key(ReaderKey.CRS).text(" and ").key(ReaderKey.XY_UNIT);
        }
        return widest <= 90
                ? reason.text("; x and y may be swapped")
                : widest > 360 ? reason.text("; x and y may be metres or km, not degrees") : reason;
    }

    private Catches catches() {
        double[] ones = Vectors.filled(table.size(), 1);
        double[] effort = columns.effort()
                .map(column ->
                        analysis.using(RecordKeys.EFFORT, () -> table.numbers(column, analysis.get(RecordKeys.EFFORT))))
                .orElse(ones);
        double[] given = columns.numbers(RecordKeys.CATCH);
        double[] amount = Arrays.stream(given).anyMatch(Double::isNaN) ? given.clone() : given;
        drop(
                row -> effort[row] == 0 && amount[row] == 0,
                "catch and effort are both zero, as in a row that is withheld");
        drop(row -> !(effort[row] > 0 && Double.isFinite(effort[row])), "the effort is blank, zero or negative");
        int[] blanks = Arrays.stream(selection.rows())
                .filter(row -> Double.isNaN(amount[row]))
                .toArray();
        if (blanks.length > 0) {
            RecordKeys.BlankCatch meaning = analysis.find(RecordKeys.BLANK_CATCH)
                    .orElseThrow(() -> analysis.fault(
                            RecordKeys.BLANK_CATCH,
                            "The catch is blank in " + blanks.length + " of the records (first: "
                                    + table.place(blanks[0]) + "). Say what that means: \"zero\" or \"drop\"."));
            Arrays.stream(blanks).forEach(row -> amount[row] = meaning == RecordKeys.BlankCatch.ZERO ? 0 : Double.NaN);
        }
        drop(row -> !Double.isFinite(amount[row]), "the catch is blank or infinite");
        if (analysis.find(ModelKeys.FAMILY)
                .filter(family -> family.has(FamilyName.Trait.TAKES_NEGATIVES))
                .isEmpty()) {
            drop(row -> amount[row] < 0, "the catch is negative");
        }
        double[] weight = optional(RecordKeys.WEIGHTS, ones);
        drop(row -> !(weight[row] > 0 && Double.isFinite(weight[row])), "the weight is blank, zero or negative");
        double[] trials = optional(RecordKeys.TRIALS, ones);
        drop(
                row -> !(trials[row] >= 1 && trials[row] == (int) trials[row]),
                "the trials are not a whole number above zero");
        double[] successes = optional(
                RecordKeys.SUCCESSES,
                Arrays.stream(amount).allMatch(value -> value > 0)
                        ? ones
                        : Arrays.stream(amount).map(value -> value > 0 ? 1 : 0).toArray());
        drop(
                row -> !(successes[row] >= 0 && successes[row] <= trials[row] && successes[row] == (int) successes[row])
                        && analysis.find(RecordKeys.TRIALS).isPresent(),
                "the sets with a catch are not a whole number from 0 to the trials");
        drop(
                row -> (successes[row] > 0) != (amount[row] > 0),
                "the catch and the sets with a catch disagree on whether anything was caught");
        double[] upper = new CensoringBounds(selection, amount).upper();
        return new Catches(amount, effort, analysis.get(RecordKeys.PER), weight, trials, successes, upper);
    }

    private double[] optional(Parameter<String> key, double[] otherwise) {
        return analysis.find(key).isPresent() ? columns.numbers(key) : otherwise;
    }
}
