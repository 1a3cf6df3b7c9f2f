package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.domain.Domain;

/** {@code exchangeable(a:b)}: a random effect that may have an estimated mean. */
final class ExchangeableKind extends TermKind {
    ExchangeableKind() {
        super("exchangeable", Category.RANDOM_EFFECT);
    }

    @Override
    List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context) {
        return List.of(GroupTerm.of(call, context));
    }

    @Override
    public String describe(Expression.Call call, Domain domain) {
        return "an exchangeable normal effect"
                + (call.flag("drift", false) ? ", whose mean is linear in the mean time of each level's records" : "");
    }
}
