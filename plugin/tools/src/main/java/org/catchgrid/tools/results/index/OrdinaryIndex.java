package org.catchgrid.tools.results.index;

import java.util.Optional;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Fitter;

/** The index that a model of preferential sampling would give from the catches alone, to stand beside its own. */
public final class OrdinaryIndex {
    /** Its name among the indices. */
    public static final String NAME = "mean_ordinary";

    private OrdinaryIndex() {}

    /**
     * Fits a model again without the counts of its sets. It is empty for a model that has none.
     *
     * @param seed that of the model's own fit, so that the result is what the analysis gives without the option
     */
    public static Optional<Index> of(
            CatchModel model, IndexPlan plan, Fitter fitter, Seed seed, Workers workers, Progress progress) {
        return model.withoutFleet().map(ordinary -> {
            Fit fit = fitter.aside()
                    .fit(ordinary, new Job(ordinary.models(), seed, workers, progress), "For " + NAME + " only: ");
            return plan.index(NAME, Indices.meanDraws(ordinary, fit, workers, progress.between(1, 1)));
        });
    }
}
