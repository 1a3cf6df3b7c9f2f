package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.BorrowedSteps;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.TimeCopies;
import org.catchgrid.tools.study.records.TimeSteps;

/** Says what a model has to assume in the time steps that have no records. */
final class UnobservedStepWarnings {
    private UnobservedStepWarnings() {}

    static void raise(CatchModel model, TimeFollowers followers, Notes notes) {
        Study study = model.study();
        TimeSteps times = study.records().times();
        if (times.allObserved()) {
            return;
        }
        List<Formula> formulas =
                model.family().parts().stream().map(model::formula).toList();
        if (formulas.stream().noneMatch(formula -> drawsEachLevel(formula, study.records()))) {
            notes.warn("No random term moves the level from one time step to the next, so the intervals in "
                    + times.marked(times.unobserved())
                    + " are too narrow: they take the fitted curve to hold there exactly."
                    + " Add trend(time = 'rw') to the formula.");
        }
        Map<Integer, String> lenders = new HashMap<>();
        Arrays.stream(times.unobserved())
                .forEach(step -> lenders.put(step, times.labels().get(times.nearestObserved(step))));
        followers
                .measured(formulas)
                .forEach(name -> BorrowedSteps.warn(
                        name,
                        times,
                        lenders,
                        UserMessage.of("To give its values, add a row for each point and time step to ")
                                .key(DomainKeys.POINTS)
                                .text("."),
                        notes));
        study.analysis()
                .find(ModelKeys.DISPERSION)
                .filter(name -> followers.varying().contains(Names.fold(name)))
                .ifPresent(name ->
                        notes.remark("A time step with no records has the dispersion of the nearest that has."));
    }

    /** Tells whether a formula has a random term that gives the whole ground a new level in each step. */
    private static boolean drawsEachLevel(Formula formula, Records records) {
        Predicate<Expression> ofTime = variable -> variable.columns()
                .anyMatch(name -> records.covariates().has(name)
                        && TimeCopies.isCopy(records, records.covariates().column(name)));
        return formula.groups().stream().flatMap(List::stream).anyMatch(ofTime)
                || formula.specials().stream()
                        .anyMatch(call -> TermKinds.is(call, TermKind.Category.TIME_SERIES)
                                || (call.function().equals("exchangeable")
                                        && ofTime.test(call.arguments().get(0)))
                                || (call.option("time").isPresent() && !FormulaFields.sumsToZero(call)));
    }
}
