package org.catchgrid.tools.results.diagnose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.TermKind;
import org.catchgrid.tools.results.model.TermKinds;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.Records;

/**
 * A column of the records that the fixed terms or smooths depend on.
 *
 * @param factor whether its values are labels
 */
public record ModelCovariate(String name, Column values, boolean factor) {
    /**
     * Lists a model's, without the time step. A number that is made from one other, such as its log, gives that one.
     */
    static List<ModelCovariate> of(CatchModel model) {
        return of(
                model,
                formulas(model)
                        .flatMap(formula -> Stream.concat(
                                formula.fixed().stream().flatMap(List::stream),
                                formula.specials().stream()
                                        .filter(call -> !Formula.isSlopes(call))
                                        .filter(call -> TermKinds.is(call, TermKind.Category.SMOOTH)
                                                || TermKinds.is(call, TermKind.Category.VARYING_COEFFICIENT))
                                        .flatMap(call -> Stream.concat(
                                                call.arguments().stream(), call.option("by").stream())))));
    }

    private static Stream<Formula> formulas(CatchModel model) {
        return model.family().parts().stream().map(model::formula);
    }

    /**
     * Returns the covariate that a smooth of this one changes its shape with: its {@code by}, or else its other axis.
     */
    Optional<ModelCovariate> modifier(CatchModel model) {
        Predicate<ModelCovariate> same = other -> Names.fold(other.name).equals(Names.fold(name));
        return formulas(model)
                .flatMap(formula -> formula.specials().stream())
                .filter(call -> TermKinds.is(call, TermKind.Category.SMOOTH)
                        && of(model, call.arguments().stream()).stream().anyMatch(same))
                .flatMap(call ->
                        of(model, Stream.concat(call.option("by").stream(), call.arguments().stream())).stream())
                .filter(same.negate())
                .findFirst();
    }

    private static List<ModelCovariate> of(CatchModel model, Stream<Expression> variables) {
        Records records = model.study().records();
        Table table = records.covariates();
        Derivations derivations = new Derivations(model.study().analysis());
        Map<String, ModelCovariate> found = new LinkedHashMap<>();
        variables.forEach(variable -> variable.columns().forEach(name -> {
            Expression inner = Formula.withoutFactor(variable);
            boolean factor = table.column(name) instanceof TextColumn
                    || records.factors().contains(Names.fold(name))
                    || (inner instanceof Expression.Name && !inner.equals(variable));
            List<String> roots = derivations.ancestors(name).stream()
                    .filter(parent -> derivations.of(parent).isEmpty())
                    .toList();
            String shown = !factor
                            && !derivations.namesItself(name)
                            && roots.size() == 1
                            && table.column(roots.get(0)) instanceof NumberColumn
                    ? roots.get(0)
                    : name;
            found.putIfAbsent(Names.fold(shown), new ModelCovariate(shown, table.column(shown), factor));
        }));
        return found.values().stream()
                .filter(covariate -> !records.followsTime(covariate.values()))
                .toList();
    }
}
