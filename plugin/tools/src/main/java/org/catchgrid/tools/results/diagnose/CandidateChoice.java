package org.catchgrid.tools.results.diagnose;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.diagnose.VarianceShare;
import org.catchgrid.engine.sparse.ValueOrder;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.CandidateColumns;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.Records;

/** Decides which of some columns are worth screening, and whether each is a number or a factor. */
final class CandidateChoice {
    /** Whole numbers with no more values than this are taken for codes. */
    private static final int MOST_CODES = 12;

    /** With fewer records than this to a level, a column only names its records. */
    private static final int RECORDS_A_LEVEL = 3;

    private static final double LEAST_KNOWN = 0.2;

    /** A column whose ranks correlate with those of the catch or the CPUE by more than this restates them. */
    private static final double RESTATES = 0.95;

    private static final int ZEROS_TO_MATCH = 10;
    private static final double SURE = 1e-3;

    private final Study study;
    private final Records sample;
    private final double[] cpueRanks;
    private final double[] catchRanks;
    private final Set<String> modelled = new HashSet<>();

    CandidateChoice(CatchModel model, Records sample, double[] cpueRanks) {
        study = model.study();
        this.sample = sample;
        this.cpueRanks = cpueRanks;
        catchRanks = ValueOrder.ranks(sample.catches().amount());
        Derivations derivations = new Derivations(study.analysis());
        model.family().parts().stream()
                .flatMap(part -> model.formula(part).inputs())
                .flatMap(Expression::columns)
                .forEach(name -> {
                    modelled.add(Names.fold(name));
                    modelled.addAll(derivations.ancestors(name));
                });
        study.analysis()
                .find(RecordKeys.HABITAT)
                .orElse(Map.of())
                .forEach((name, habitat) -> habitat.column()
                        .map(Names::fold)
                        .filter(own -> !own.equals(Names.fold(name)))
                        .ifPresent(modelled::add));
        // A column that only transforms those is no news.
        study.analysis().find(RecordKeys.COLUMNS).orElse(Map.of()).keySet().stream()
                .filter(name ->
                        derivations.ancestors(name).size() == 1 && modelled.containsAll(derivations.ancestors(name)))
                .forEach(name -> modelled.add(Names.fold(name)));
    }

    /** Returns the columns to screen: all that the user named, or else the usable ones that the model lacks. */
    List<ScreenedColumn> among(CandidateColumns candidates) {
        return candidates.columns().names().stream()
                .filter(name -> candidates.named() || !modelled.contains(Names.fold(name)))
                .map(name -> typed(name, candidates.columns().column(name)))
                .filter(column -> candidates.named() || isUsable(column))
                .toList();
    }

    private ScreenedColumn typed(String name, Column column) {
        boolean declared = sample.factors().contains(Names.fold(name))
                || Stream.concat(
                                study.analysis().find(RecordKeys.VESSEL).stream(),
                                study.analysis().find(RecordKeys.TRIP).orElse(List.of()).stream())
                        .map(Names::fold)
                        .anyMatch(Names.fold(name)::equals);
        if (declared || !(column instanceof NumberColumn numbers)) {
            return ScreenedColumn.factor(name, column);
        }
        ScreenedColumn binned = ScreenedColumn.of(new ModelCovariate(name, column, false));
        if (Arrays.stream(numbers.values()).anyMatch(value -> Math.abs(value - Math.rint(value)) > 0)) {
            return binned;
        }
        // Codes, such as vessels' numbers, explain far more one by one than in their order.
        ScreenedColumn coded = ScreenedColumn.factor(name, column);
        VarianceShare oneByOne = coded.explains(cpueRanks);
        return coded.groups() <= MOST_CODES
                        || (isRepeated(coded)
                                && oneByOne.p() < SURE
                                && oneByOne.share()
                                        > 2 * binned.explains(cpueRanks).share())
                ? coded
                : binned;
    }

    private static boolean isRepeated(ScreenedColumn factor) {
        return factor.groups() * RECORDS_A_LEVEL <= factor.known();
    }

    private boolean isUsable(ScreenedColumn column) {
        Column values = column.covariate().values();
        return column.groups() > 1
                && column.known() >= LEAST_KNOWN * sample.size()
                && isRepeated(column)
                && !sample.followsTime(values)
                && !(values instanceof NumberColumn numbers
                        && (isSerial(numbers.values()) || restatesTheCatch(numbers.values())));
    }

    /** Tells whether some values are whole and nearly all different, as the numbers of records are. */
    private static boolean isSerial(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value))
                && Arrays.stream(values).distinct().count() > 0.95 * values.length;
    }

    /** Finds the catch in another unit, its count, its rate, or whether there was any. */
    private boolean restatesTheCatch(double[] values) {
        double[] amount = sample.catches().amount();
        double[] ranks = ValueOrder.ranks(values);
        boolean sameZeros = Arrays.stream(amount).filter(value -> value == 0).count() >= ZEROS_TO_MATCH
                && IntStream.range(0, values.length).allMatch(row -> (amount[row] > 0) == (values[row] > 0));
        return sameZeros
                || Index.correlation(ranks, cpueRanks) > RESTATES
                || Index.correlation(ranks, catchRanks) > RESTATES;
    }
}
