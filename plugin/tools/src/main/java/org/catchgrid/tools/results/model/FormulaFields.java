package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;

/** What the spatial fields of a formula do, and the formula without them. */
public final class FormulaFields {
    private FormulaFields() {}

    /**
     * Returns a formula without its spatial fields. If only they named the time step, it becomes a main effect, in
     * place of the terms that it can do the work of.
     *
     * @param followsTime tells whether a column has one value in each time step
     */
    static Formula removed(Formula formula, String time, Predicate<String> followsTime) {
        List<Expression.Call> others = formula.specials().stream()
                .filter(call -> !TermKinds.isField(call))
                .toList();
        Formula rest = new Formula(formula.intercept(), formula.fixed(), formula.groups(), others);
        boolean changing = formula.specials().stream().anyMatch(call -> TermKinds.isField(call) && changesInTime(call));
        if (!changing
                || rest.inputs()
                        .flatMap(Expression::columns)
                        .anyMatch(name -> Names.fold(name).equals(Names.fold(time)))) {
            return rest;
        }
        Predicate<List<Expression>> ofTime =
                term -> term.stream().flatMap(Expression::columns).allMatch(followsTime);
        Stream<List<Expression>> finer = formula.fixed().stream().filter(ofTime.negate());
        return new Formula(
                formula.intercept(),
                Stream.concat(Stream.of(List.<Expression>of(new Expression.Name(time))), finer)
                        .toList(),
                formula.groups(),
                others.stream().filter(call -> !ofTime.test(call.parts())).toList());
    }

    /**
     * Tells whether places can have trends of their own: by a field that changes, or a term that mixes time with more.
     */
    public static boolean hasLocalTrends(Formula formula, String time) {
        Predicate<Expression> ofTime = variable -> Formula.isBlocks(variable)
                || variable.columns().anyMatch(name -> Names.fold(name).equals(Names.fold(time)));
        Stream<List<Expression>> curves = formula.specials().stream()
                .map(call -> Stream.concat(call.arguments().stream(), call.option("by").stream())
                        .flatMap(Formula::factors)
                        .toList());
        return formula.specials().stream()
                        .anyMatch(call -> changesInTime(call)
                                && (TermKinds.isField(call) || call.option("by").isPresent()))
                || Stream.of(formula.fixed().stream(), formula.groups().stream(), curves)
                        .flatMap(Function.identity())
                        .anyMatch(term -> term.size() > 1 && term.stream().anyMatch(ofTime));
    }

    /** Tells whether a field differs between time steps. */
    public static boolean changesInTime(Expression.Call field) {
        return field.option("years").or(() -> field.option("time")).isPresent();
    }

    /** Tells whether a field is constrained to sum to zero over the cells, at each time. */
    public static boolean sumsToZero(Expression.Call field) {
        return (TermKinds.of(field) instanceof CarKind || TermKinds.of(field) instanceof Bym2Kind)
                && field.option("by").isEmpty();
    }

    /** Tells whether any of a formula's terms lies on the mesh. */
    static boolean needsMesh(Formula formula) {
        return formula.specials().stream().anyMatch(call -> TermKinds.of(call).needsMesh());
    }
}
