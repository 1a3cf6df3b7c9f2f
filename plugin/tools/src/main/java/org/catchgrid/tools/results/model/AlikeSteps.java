package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.analysis.FurtherSource;

/**
 * Finds the time steps whose predictors differ by the same amount at every point, so that one design of the ground
 * serves them all. They do if they share their fields, and no term takes both a column that varies over the ground and
 * one that changes with the time step or the setting.
 */
public final class AlikeSteps {
    private AlikeSteps() {}

    /** Tells whether the terms, but for the fields' own passage through time, keep place and time apart. */
    public static boolean separable(CatchModel model, CatchabilityScenario scenario) {
        PredictionDesigns designs = model.designs();
        Predicate<Expression> changes = variable ->
                Formula.isBlocks(variable) || variable.columns().anyMatch(name -> designs.changes(name, scenario));
        Predicate<Expression> spatial = variable -> variable.columns().anyMatch(designs::variesOverGround);
        List<ModelTerm> terms = IntStream.range(0, model.predicting().size())
                .mapToObj(model::placed)
                .flatMap(placed -> placed.all().stream())
                .map(PlacedTerms.Placed::term)
                .toList();
        return model.fields().stream()
                        .flatMap(field -> field.option("by").stream())
                        .noneMatch(changes)
                && !(terms.stream().anyMatch(CatchabilityField.class::isInstance)
                        && designs.changes(FurtherSource.COLUMN, scenario))
                && terms.stream()
                        .flatMap(term -> term.pieces().stream())
                        .map(ModelTerm.Piece::variables)
                        .noneMatch(own ->
                                own.stream().anyMatch(changes) && own.stream().anyMatch(spatial));
    }

    /** Divides the time steps, in order, into runs that are alike. */
    public static List<int[]> of(CatchModel model, CatchabilityScenario scenario) {
        boolean separable = separable(model, scenario);
        FieldPeriods periods = new FieldPeriods(model);
        boolean fields = !model.fields().isEmpty();
        return IntStream.range(0, model.study().records().times().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        step -> !separable ? step : fields ? periods.of(step) : 0, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(steps -> steps.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}
