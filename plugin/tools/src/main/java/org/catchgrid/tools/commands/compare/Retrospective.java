package org.catchgrid.tools.commands.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * One model fitted again without its last time steps, on the same ground.
 *
 * @param runs the whole fit and then each peel, all relative to the steps that the shortest keeps
 */
record Retrospective(CandidateModel candidate, List<Index> runs) {
    private static final int FEWEST_STEPS = 2;

    /** Returns the number of peels, if the model has enough time steps for them. */
    static int check(CandidateModel candidate, int peels) {
        int steps = candidate.study().records().times().observed().length;
        if (peels > 0 && steps - peels < FEWEST_STEPS) {
            throw new InputException(candidate.name() + " has " + steps + " time steps, and " + FEWEST_STEPS
                    + " must be left. Peel fewer.");
        }
        return peels;
    }

    /** Fits each peel. The run stops, with a warning, at the first that cannot be fitted. */
    static Retrospective of(ModelScores whole, int peels, ModelScorer scorer) {
        CandidateModel candidate = whole.candidate();
        TimeSteps times = candidate.study().records().times();
        int[] observed = times.observed();
        int[] base = Arrays.copyOf(observed, observed.length - peels);
        List<Index> runs =
                new ArrayList<>(List.of(run("all years", whole.index().over(base), times.lastObserved())));
        for (int peel = 1; peel <= peels; peel++) {
            int last = observed[observed.length - 1 - peel];
            String name = "to " + times.labels().get(last);
            try {
                CatchModel model = candidate.model().upTo(last);
                Fit fit = scorer.fit(
                        model,
                        whole.starts(),
                        candidate.name() + ", " + name,
                        scorer.progress().between((peel - 1.0) / peels, (double) peel / peels));
                runs.add(run(
                        name,
                        scorer.index().predict(candidate, model, fit, scorer).over(base),
                        last));
            } catch (InputException e) {
                scorer.notes()
                        .warn(candidate.name() + " cannot be fitted " + name + ", so the retrospective run"
                                + " stops there. " + e.getMessage());
                break;
            }
        }
        return new Retrospective(candidate, runs);
    }

    /** Names an index, and ends it at its last step with records. */
    private static Index run(String name, Index index, int last) {
        return new Index(
                name, index.values().subList(0, last + 1), index.relative().subList(0, last + 1));
    }

    /**
     * Returns Mohn's ρ: the mean, over the peels, of the share by which a peel's last value exceeds the whole fit's.
     */
    double rho() {
        double[] whole = runs.get(0).trend();
        return runs.stream()
                .skip(1)
                .map(Index::trend)
                .mapToDouble(peel -> peel[peel.length - 1] / whole[peel.length - 1] - 1)
                .average()
                .orElse(Double.NaN);
    }
}
