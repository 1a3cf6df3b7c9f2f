package org.catchgrid.tools.commands.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.domain.Study;

/**
 * One model fitted again without its last time steps, on the same ground.
 *
 * @param runs the whole fit and then each peel, all relative to the steps that the shortest keeps
 */
record Retrospective(CandidateModel candidate, List<Index> runs) {
    private static final int FEWEST_STEPS = 2;

    /** Returns the number of peels, if the model has enough time steps for them. */
    static int check(CandidateModel candidate, int peels) {
        int steps = candidate.study().records().times().size();
        if (peels > 0 && steps - peels < FEWEST_STEPS) {
            throw new InputException(candidate.name() + " has " + steps + " time steps, and " + FEWEST_STEPS
                    + " must be left. Peel fewer.");
        }
        return peels;
    }

    /** Fits each peel. The run stops, with a warning, at the first that cannot be fitted. */
    static Retrospective of(
            CandidateModel candidate, double[][] whole, int peels, IntervalLevel level, ModelScorer scorer) {
        Study study = candidate.study();
        List<String> times = study.records().times().labels();
        int[] timeOf = study.records().timeOfRecord();
        int[] base = IntStream.range(0, times.size() - peels).toArray();
        List<Index> runs = new ArrayList<>(List.of(Index.of("all years", whole, base, level)));
        for (int peel = 1; peel <= peels; peel++) {
            int kept = times.size() - peel;
            String name = "to " + times.get(kept - 1);
            try {
                CatchModel model = candidate
                        .model()
                        .forRecords(IntStream.range(0, timeOf.length)
                                .filter(record -> timeOf[record] < kept)
                                .toArray());
                runs.add(Index.of(
                        name,
                        scorer.draws(
                                model,
                                scorer.fit(
                                        model,
                                        candidate.name() + ", " + name,
                                        scorer.progress().between((peel - 1.0) / peels, (double) peel / peels))),
                        base,
                        level));
            } catch (InputException e) {
                scorer.notes()
                        .warn(candidate.name() + " cannot be fitted " + name + ", so the retrospective run"
                                + " stops there. " + e.getMessage());
                break;
            }
        }
        return new Retrospective(candidate, runs);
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
