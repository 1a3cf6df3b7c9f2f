package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.domain.Domain;

/** {@code (0 + x | g)} and {@code (1 + x | g)}: coefficients that differ between the levels of a grouping. */
final class RandomSlopeKind extends TermKind {
    RandomSlopeKind() {
        super(Expression.Call.BAR, Category.VARYING_COEFFICIENT);
    }

    @Override
    List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context) {
        return List.of(new RandomSlopeTerm(call, context));
    }

    @Override
    public String describe(Expression.Call call, Domain domain) {
        boolean intercept = RandomSlopeTerm.hasIntercept(call);
        List<String> slopes =
                call.arguments().stream().skip(1).map(Expression::text).toList();
        return "a normal random " + (intercept ? "intercept and " : "") + "slope of " + Names.list(slopes)
                + " for each level of " + call.option("by").orElseThrow().text()
                + (intercept || slopes.size() > 1 ? ", correlated within a level" : "");
    }
}
