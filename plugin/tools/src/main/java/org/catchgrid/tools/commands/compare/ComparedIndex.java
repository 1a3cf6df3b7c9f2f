package org.catchgrid.tools.commands.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.CatchabilityScenario;
import org.catchgrid.tools.results.model.PredictionDesigns;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.declare.Kind;

/**
 * Which of a model's indices is compared.
 *
 * @param name as in {@code index.csv}
 */
record ComparedIndex(String name, IntervalLevel level) {
    private static final String GLM = "glm";
    private static final List<String> OF_ANY_MODEL =
            List.of(Indices.MEAN, "median", "fished", "total", "fished_total", GLM);
    private static final List<String> OF_STRATA = List.of("constant_squares", "variable_squares");

    /** An index that has been fitted, and can be scaled over any base period. */
    interface Scalable {
        Index over(int[] base);
    }

    /**
     * Finds the index that the user typed.
     *
     * @throws InputException if a model has no such index
     */
    static ComparedIndex of(String typed, List<CandidateModel> candidates) {
        List<String> found = candidates.stream()
                .map(candidate -> names(candidate).stream()
                        .filter(name -> Kind.asWord(name).equals(Kind.asWord(typed)))
                        .findFirst()
                        .orElseThrow(() ->
                                new InputException(UserMessage.of(candidate.name() + " has no modelled index '" + typed
                                                + "'. It has " + String.join(", ", names(candidate))
                                                + ". The indices of squares and their blends need ")
                                        .key(IndexKeys.STRATA, "[index] strata")
                                        .text(" and ")
                                        .key(IndexKeys.BLENDS)
                                        .text(" in each analysis."))))
                .toList();
        return new ComparedIndex(
                found.get(0), IntervalLevel.of(candidates.get(0).study().analysis()));
    }

    private static List<String> names(CandidateModel candidate) {
        PredictionDesigns designs = candidate.model().designs();
        List<String> names = new ArrayList<>(OF_ANY_MODEL);
        if (designs.strata(designs.main()).isPresent()) {
            names.addAll(OF_STRATA);
            candidate.study().analysis().get(IndexKeys.BLENDS).forEach(share -> names.add("w" + Numbers.format(share)));
        }
        return names;
    }

    /**
     * Predicts it.
     *
     * @param whole the model of all the time steps, which {@code model} may be a peel of
     */
    Scalable predict(CandidateModel whole, CatchModel model, Fit fit, ModelScorer scorer) {
        if (name.equals(Indices.MEAN)) {
            double[][] draws = scorer.draws(model, fit);
            return base -> Index.of(name, draws, base, level);
        }
        IndexPlan plan = IndexPlan.of(whole.model(), new Notes());
        Progress progress = scorer.progress().between(0.2, 0.2);
        Optional<CatchModel> plain = name.equals(GLM) ? model.withoutFields() : Optional.empty();
        CatchModel used = plain.orElse(model);
        Fit itsFit = plain.map(other -> scorer.fit(other, List.of(), whole.name() + ", without its fields", progress))
                .orElse(fit);
        return base -> {
            // A blend scales its two series within each draw, so it must be predicted again for another base.
            Indices indices = new Indices(used, itsFit, plan.relativeTo(base, level), scorer.workers(), progress);
            CatchabilityScenario main = used.designs().main();
            return indices.of(main, indices.standardSet(GLM, main)).stream()
                    .filter(index -> index.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        };
    }
}
