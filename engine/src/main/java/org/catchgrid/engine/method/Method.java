package org.catchgrid.engine.method;

import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;

/** A way of fitting a model. The same model and seed give the same posterior on any number of threads. */
public interface Method {
    /**
     * Fits a model.
     *
     * @throws FitException if no posterior can be given at all; a doubtful one is returned, and says so
     * @throws CancellationException if the progress asks to stop
     */
    Posterior fit(LatentModel model, Seed seed, Workers workers, Progress progress);
}
