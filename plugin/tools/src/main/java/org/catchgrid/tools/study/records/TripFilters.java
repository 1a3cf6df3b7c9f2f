package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;

/** The two filters against under-reporting. Each keeps or drops a trip whole. */
final class TripFilters {
    private static final double DIGITS = 1e9;
    private static final int MOST_LEVELS = 400;

    private final KeptRows selection;
    private final RecordColumns columns;
    private final Arguments analysis;
    private final RowGroups trips;
    private final Column time;
    private final StepResults findings;
    private final Notes notes;

    TripFilters(KeptRows selection, RowGroups trips, Column time, StepResults findings, Notes notes) {
        this.selection = selection;
        this.time = time;
        this.findings = findings;
        this.notes = notes;
        columns = selection.columns();
        analysis = columns.analysis();
        this.trips = trips;
    }

    /**
     * A trip's rate describes how its log was kept, so it counts every set of the trip that fished, whatever has been
     * left out since. Otherwise a trip cut to one set by {@code where} would be kept only if that set caught something.
     */
    void byReportingRate(double least) {
        dropTripless(PreparationStep.REPORTING_RATE);
        RecordColumns whole = selection.ledger().columns();
        RowGroups all = selection.ledger().trips().orElseThrow();
        Optional<Column> effort = whole.effort();
        int[] fished = IntStream.range(0, all.ofRow().length)
                .filter(row -> effort.isEmpty() || effort.get().number(row) > 0)
                .toArray();
        double[] recorded = whole.fleet().recorded();
        double[] reported = all.sum(fished, row -> recorded[row]);
        double[] sets = all.sum(fished, row -> 1);
        int[] tripOf =
                all.select(selection.ledger().rowsOf(columns.layer().table())).ofRow();
        IntToDoubleFunction rate = row -> reported[tripOf[row]] / sets[tripOf[row]];
        IntPredicate low = row -> rate.applyAsDouble(row) < least;
        findings.reportingRates = Optional.of(scores("reporting_rate", least, rate, row -> false, low));
        selection.drop(
                PreparationStep.REPORTING_RATE, low, "the trip's reporting rate is below " + Numbers.format(least));
    }

    /**
     * Reliability is a trip's sets that recorded anything over the number that the trusted sets lead one to expect. It
     * counts only the sets that are still in, since the model is of those.
     */
    void byReliability() {
        dropTripless(PreparationStep.RELIABILITY);
        int[] rows = selection.rows();
        IntPredicate trusted = tripsWithAny(meets(PrepareKeys.TRUSTED).negate()).negate();
        IntPredicate suspect = trusted.negate()
                .and(
                        analysis.find(PrepareKeys.SUSPECT).isPresent()
                                ? tripsWithAny(meets(PrepareKeys.SUSPECT))
                                : row -> true);
        double[] recorded = columns.fleet().recorded();
        ReportingProbabilities expectations =
                expectations(recorded, Arrays.stream(rows).filter(trusted).toArray());
        double[] observed = trips.sum(rows, row -> recorded[row]);
        double[] expected = trips.sum(rows, row -> expectations.chance()[row]);
        // Rounded, so that trips of equal reliability tie at the cut-off whatever order their sets were added in.
        IntToDoubleFunction reliability = row -> rounded(observed[trips.ofRow()[row]] / expected[trips.ofRow()[row]]);
        double[] ofTrusted = Arrays.stream(trips.firsts(rows, Comparator.naturalOrder()))
                .filter(trusted)
                .mapToDouble(reliability)
                .toArray();
        double share = analysis.get(PrepareKeys.RELIABILITY_QUANTILE);
        double cutOff = rounded(new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(ofTrusted, 100 * share));
        if (ofTrusted.length * share < 1) {
            notes.warn("The cut-off of the reliability filter rests on only " + ofTrusted.length
                    + " trusted trips, so it is little more than the lowest of them. Trust more years.");
        }
        if (Arrays.stream(rows).noneMatch(suspect)) {
            notes.warn(
                    Notes.Grade.MINOR,
                    UserMessage.of("No trip is suspect, so the reliability filter does nothing. Check ")
                            .key(PrepareKeys.TRUSTED)
                            .text(" and ")
                            .key(PrepareKeys.SUSPECT)
                            .text("."));
        }
        IntPredicate low = suspect.and(row -> reliability.applyAsDouble(row) < cutOff);
        findings.expectations = Optional.of(expectations);
        findings.reliability = Optional.of(scores("reliability", cutOff, reliability, trusted, low));
        selection.drop(
                PreparationStep.RELIABILITY, low, "the trip's reliability is below " + Numbers.format(cutOff, 3));
    }

    private void dropTripless(PreparationStep step) {
        selection.dropIfAny(
                step,
                row -> trips.ofRow()[row] < 0,
                analysis.find(RecordKeys.VESSEL).isPresent() ? "the trip or the vessel is blank" : "the trip is blank");
    }

    private static double rounded(double value) {
        return Math.rint(value * DIGITS) / DIGITS;
    }

    private IntPredicate meets(Parameter<Expression> key) {
        double[] truth = analysis.using(key, () -> columns.scope().numbers(analysis.get(key)));
        return row -> Math.abs(truth[row]) > 0;
    }

    private IntPredicate tripsWithAny(IntPredicate set) {
        double[] count = trips.sum(selection.rows(), row -> set.test(row) ? 1 : 0);
        return row -> count[trips.ofRow()[row]] > 0;
    }

    private ReportingProbabilities expectations(double[] recorded, int[] trusted) {
        if (Arrays.stream(trusted).noneMatch(row -> recorded[row] > 0)) {
            throw analysis.fault(
                    PrepareKeys.TRUSTED,
                    UserMessage.of((trusted.length == 0
                                            ? "No trip that is left meets this in all its sets."
                                            : "No trusted set recorded any of the reported species.")
                                    + " Check it, and that ")
                            .key(RecordKeys.WHERE, "'where'")
                            .text(" and the other filters keep the trusted years."));
        }
        List<String> names = analysis.find(PrepareKeys.RELIABILITY_TERMS)
                .orElse(
                        (columns.time().dated() || columns.has(DatePart.MONTH.column()))
                                ? List.of(DatePart.MONTH.column(), "latitude", "longitude")
                                : List.of("latitude", "longitude"));
        if (names.size() > ReportingProbabilities.MOST_TERMS) {
            throw analysis.fault(
                    PrepareKeys.RELIABILITY_TERMS,
                    "Every choice among the terms is fitted, so give at most " + ReportingProbabilities.MOST_TERMS
                            + ".");
        }
        RecordSquares squares = RecordSquares.of(columns);
        List<ReportingProbabilities.Factor> factors =
                names.stream().map(name -> factor(name, squares, trusted)).toList();
        ReportingProbabilities expectations = ReportingProbabilities.of(factors, recorded, trusted, selection.rows());
        List<String> chosen = expectations.candidates().get(0).terms();
        notes.remark("The reliability filter's terms, chosen by BIC: "
                + (chosen.isEmpty() ? "none" : Names.list(chosen)) + "."
                + (expectations.unseen() == 0
                        ? ""
                        : " Sets at a level that no trusted set has were predicted" + " without that term: "
                                + expectations.unseen() + "."));
        return expectations;
    }

    private ReportingProbabilities.Factor factor(String name, RecordSquares squares, int[] trusted) {
        Column column = switch (Names.fold(name)) {
            case "latitude" -> squares.latitude();
            case "longitude" -> squares.longitude();
            default -> columns.column(PrepareKeys.RELIABILITY_TERMS, name);
        };
        RowGroups levels = RowGroups.by(List.of(column));
        if (levels.count() > MOST_LEVELS) {
            throw analysis.fault(
                    PrepareKeys.RELIABILITY_TERMS,
                    UserMessage.of(name + " has " + levels.count()
                                    + " levels, and each term is a factor of at most " + MOST_LEVELS
                                    + ". Group them with cut() in ")
                            .key(RecordKeys.COLUMNS, "[columns]")
                            .text(", or give a larger ")
                            .key(PrepareKeys.SQUARE_DEGREES)
                            .text("."));
        }
        Arrays.stream(trusted).filter(column::isBlank).findFirst().ifPresent(row -> {
            throw analysis.fault(
                    PrepareKeys.RELIABILITY_TERMS,
                    UserMessage.of(columns.layer().table().place(row) + ": " + name
                                    + " is blank in a trusted set. Fill it in, or leave such sets out with ")
                            .key(RecordKeys.WHERE, "'where'")
                            .text("."));
        });
        return new ReportingProbabilities.Factor(name, levels);
    }

    /** Keeps each trip's score, and gives it to its sets as a column. */
    private TripScores scores(
            String column, double cutOff, IntToDoubleFunction score, IntPredicate trusted, IntPredicate low) {
        double[] values = Vectors.filled(time.size(), Double.NaN);
        Arrays.stream(selection.rows()).forEach(row -> values[row] = rounded(score.applyAsDouble(row)));
        findings.made.put(column, new NumberColumn(values));
        int[] step = RowGroups.by(List.of(time)).ofRow();
        return new TripScores(
                cutOff,
                Arrays.stream(trips.firsts(selection.rows(), Comparator.comparingInt(row -> step[row])))
                        .mapToObj(row -> new TripScores.Trip(
                                time.text(row),
                                values[row],
                                low.test(row)
                                        ? TripScores.Verdict.DROPPED
                                        : trusted.test(row) ? TripScores.Verdict.TRUSTED : TripScores.Verdict.KEPT))
                        .toList());
    }
}
