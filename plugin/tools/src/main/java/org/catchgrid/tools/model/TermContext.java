package org.catchgrid.tools.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.expression.Expression;
import org.catchgrid.tools.formula.Formula;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.input.Notes;

/** What the terms of a formula are made from. */
record TermContext(Study study, Rows records, PredictionRows prediction, UserPriors priors, Notes notes) {
    /** Makes a formula's terms: the fixed ones, the random effects, and then the fields. */
    List<ModelTerm> terms(Formula formula) {
        List<ModelTerm> terms = new ArrayList<>(List.of(new FixedTerms(formula, this)));
        formula.groups().forEach(group -> terms.add(new GroupTerm(group, this)));
        Set<List<Object>> kinds = new HashSet<>();
        for (Expression.Call call : formula.specials()) {
            if (!kinds.add(List.of(call.function(), call.options().keySet()))) {
                throw new InputException(call.text()
                        + " is the second field of its kind, and the two would share their names. Keep one.");
            }
            terms.addAll(CarTerm.of(call, this));
        }
        return terms;
    }
}
