package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.domain.Domain;

/** {@code s(x)} and {@code s(x, y)}: a penalised spline, perhaps one for each level of a factor or times a number. */
final class SmoothKind extends TermKind {
    SmoothKind() {
        super("s", Category.SMOOTH);
    }

    @Override
    List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context) {
        call.expect(
                1,
                2,
                "s(depth), s(depth, by = gear) or s(depth, temperature)",
                "k",
                "cyclic",
                "period",
                "from",
                "to",
                "log",
                "by",
                "share_sd");
        if (call.option("share_sd").isPresent() && call.option("by").isEmpty()) {
            throw new InputException(call.text() + " has no by, so there is nothing to share. Remove share_sd.");
        }
        SmoothTerm smooth = SmoothTerm.of(call, context.records());
        return List.of(call.option("by").isPresent() ? new VaryingSmoothTerm(call, smooth, context) : smooth);
    }

    @Override
    public String describe(Expression.Call call, Domain domain) {
        return (call.arguments().size() == 1 ? "a penalised spline" : "a tensor product of penalised splines")
                + call.option("by")
                        .map(by -> " that multiplies " + by.text() + " (for a factor, one for each level)")
                        .orElse("");
    }
}
