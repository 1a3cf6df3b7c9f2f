package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.domain.Domain;

/** {@code gp()}: a Gaussian process at the positions of the records. */
final class GaussianProcessKind extends TermKind {
    GaussianProcessKind() {
        super("gp", Category.FIELD);
    }

    @Override
    List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context) {
        return ProcessTerm.of(call, context);
    }

    @Override
    public String describe(Expression.Call call, Domain domain) {
        return "an exponential Gaussian process at the records' positions, with a nearest-neighbour precision"
                + FieldTerm.describeTime(call);
    }
}
