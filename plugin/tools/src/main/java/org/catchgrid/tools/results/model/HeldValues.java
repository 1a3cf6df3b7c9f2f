package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.Study;

/** The values at which catchability is held in prediction: those that the analysis states, or else typical ones. */
final class HeldValues {
    private final Study study;
    private final Table covariates;
    private final Set<String> ofTime;
    private final Set<String> categorical = new HashSet<>();
    private final Map<String, Column> held = new HashMap<>();
    private final Map<String, Column> typical = new HashMap<>();
    private final Map<String, Optional<Column>> habitat = new HashMap<>();
    private final Map<String, String> heldOverGround = new TreeMap<>();

    /** Takes the folded names of the time step and the columns that it is made from, which cannot be held. */
    HeldValues(Study study, List<Formula> formulas, Set<String> ofTime) {
        this.study = study;
        this.ofTime = ofTime;
        covariates = study.records().covariates();
        categorical.addAll(study.records().factors());
        study.analysis().find(ModelKeys.DISPERSION).map(Names::fold).ifPresent(categorical::add);
        formulas.stream()
                .flatMap(formula -> formula.specials().stream())
                .filter(call -> TermKinds.is(call, TermKind.Category.RANDOM_EFFECT))
                .flatMap(Expression::columns)
                .forEach(name -> categorical.add(Names.fold(name)));
        formulas.stream()
                .flatMap(f -> Stream.concat(
                        f.groupings(),
                        f.inputs().filter(v -> !Formula.withoutFactor(v).equals(v))))
                .map(Formula::withoutFactor)
                .filter(Expression.Name.class::isInstance)
                .flatMap(Expression::columns)
                .forEach(name -> categorical.add(Names.fold(name)));
        study.analysis()
                .find(IndexKeys.HOLD)
                .orElse(Map.of())
                .forEach((name, value) -> held.put(
                        Names.fold(name), study.analysis().using(IndexKeys.HOLD, () -> hold(name, value.strip()))));
    }

    /** Tells whether the analysis states a column's value. */
    boolean stated(String name) {
        return held.containsKey(Names.fold(name));
    }

    /** Reads the value at which a user holds a column. */
    Column hold(String name, String value) {
        if (!covariates.has(name) || ofTime.contains(Names.fold(name))) {
            List<String> choices = covariates.names().stream()
                    .filter(other -> !ofTime.contains(Names.fold(other)))
                    .toList();
            throw new InputException("'" + name + "' is not a covariate of the model, so it cannot be held. "
                    + Names.suggest(name, choices));
        }
        Column column = covariates.column(name);
        if (column instanceof NumberColumn && Double.isNaN(Numbers.parse(value))) {
            throw new InputException(name + " holds numbers, and '" + value + "' is not one. Give a number.");
        }
        Column single = column instanceof NumberColumn
                ? NumberColumn.constant(Numbers.parse(value), 1)
                : TextColumn.of(1, row -> value);
        if (isCategorical(name) && Levels.of(column).codes(single)[0] < 0) {
            throw new InputException("No record has " + name + " = " + value + ". Choose from: "
                    + Names.list(Levels.of(column).labels()) + ".");
        }
        return single;
    }

    boolean isCategorical(String name) {
        return categorical.contains(Names.fold(name)) || covariates.column(name) instanceof TextColumn;
    }

    /** Returns the columns that have been held in predicting over the ground, and their values. */
    synchronized Map<String, String> heldValues() {
        return new TreeMap<>(heldOverGround);
    }

    /** Returns the one value of a held column, and notes it if it is used over the ground. */
    synchronized Column fixed(String name, boolean report) {
        Column single = held.get(Names.fold(name));
        if (single == null && !report) {
            single = habitat.computeIfAbsent(
                            Names.fold(name), folded -> StandardHabitat.of(study, name, isCategorical(name)))
                    .orElse(null);
        }
        if (single == null) {
            single = typical.computeIfAbsent(
                    Names.fold(name), folded -> recorded(name).orElseGet(() -> typicalOf(name)));
        }
        if (report) {
            heldOverGround.put(name, single.text(0));
        }
        return single;
    }

    /** Returns the value that an earlier fit chose, unless these records cannot be held at it. */
    private Optional<Column> recorded(String name) {
        try {
            return Optional.ofNullable(study.analysis()
                            .find(IndexKeys.DEFAULT_HOLD)
                            .orElse(Map.of())
                            .get(name))
                    .filter(value -> !value.isEmpty())
                    .map(value -> hold(name, value))
                    .filter(value -> isCategorical(name) || withinRecords(name, value.number(0)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private boolean withinRecords(String name, double value) {
        return value >= StatUtils.min(covariates.numbers(name)) && value <= StatUtils.max(covariates.numbers(name));
    }

    /** Returns the median of a number, or the commonest level of a factor; of levels equally common, the first. */
    private Column typicalOf(String name) {
        Column column = covariates.column(name);
        if (Names.fold(name).equals(FurtherSource.COLUMN)
                && !study.analysis().find(RecordKeys.SOURCES).orElse(Map.of()).isEmpty()) {
            // The index is on the first layer's scale, however many records the others have.
            return column.select(new int[] {0});
        }
        if (!isCategorical(name)) {
            return NumberColumn.constant(Numbers.round(new Median().evaluate(covariates.numbers(name)), 12), 1);
        }
        Levels levels = Levels.of(column);
        int[] codes = levels.codes(column);
        int[] counts = new int[levels.size()];
        Arrays.stream(codes).filter(code -> code >= 0).forEach(code -> counts[code]++);
        int commonest = IntStream.range(0, counts.length)
                .reduce((a, b) -> counts[b] > counts[a] ? b : a)
                .orElse(-1);
        return column.select(IntStream.range(0, codes.length)
                .filter(row -> codes[row] == commonest)
                .limit(1)
                .toArray());
    }
}
