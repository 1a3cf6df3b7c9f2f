package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.domain.Domain;

/** {@code s(x)}: a penalised spline. */
final class SmoothKind extends TermKind {
    SmoothKind() {
        super("s", Category.SMOOTH);
    }

    @Override
    List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context) {
        return List.of(SmoothTerm.of(call, context.records()));
    }

    @Override
    public String describe(Expression.Call call, Domain domain) {
        return "a penalised spline";
    }
}
