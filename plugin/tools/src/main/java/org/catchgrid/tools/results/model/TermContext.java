package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.domain.Distances;
import org.catchgrid.tools.study.domain.Study;

/**
 * What the terms of a formula are made from.
 *
 * @param fixedDesigns at the records, by the names of their columns. They are large, so a study's models share them
 */
record TermContext(
        Study study,
        DesignRows records,
        PredictionRows prediction,
        UserPriors priors,
        Notes notes,
        Map<List<String>, SparseRows> fixedDesigns) {
    /** Makes a formula's terms: the fixed ones, the random effects, and then the rest in their order. */
    List<ModelTerm> terms(Formula formula) {
        List<ModelTerm> terms = new ArrayList<>();
        formula.groups().forEach(group -> terms.add(new GroupTerm(group, this)));
        Set<String> kinds = new HashSet<>();
        for (Expression.Call call : formula.specials()) {
            String kind = TermKinds.isField(call)
                    ? FieldTerm.name(call)
                            + call.option("years").map(years -> "[]").orElse("")
                    : call.function() + call.arguments() + call.option("by");
            if (!kinds.add(kind)) {
                throw new InputException(call.text()
                        + " is the second term of its kind, and the two would share their names. Keep one.");
            }
            terms.addAll(TermKinds.of(call).terms(call, formula, this));
        }
        terms.add(
                0,
                new FixedTerms(
                        formula,
                        terms.stream()
                                .flatMap(term -> term.fixedPart().stream())
                                .toList(),
                        this));
        return terms;
    }

    /** Returns how far the records spread, which the default prior of a range is scaled to. */
    double diameterKm() {
        double km = Distances.of(study.analysis()).diameterKm(records.sites());
        if (!(km > 0)) {
            throw new InputException(
                    "Every record is at the same place, so a field has no range to estimate. Drop it.");
        }
        return km;
    }
}
