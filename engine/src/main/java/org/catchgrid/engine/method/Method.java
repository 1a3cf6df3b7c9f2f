package org.catchgrid.engine.method;

import java.util.List;

/** A way of fitting. The same job gives the same posteriors on any number of threads. */
public interface Method {
    /**
     * Fits a job's models, and gives each the same number of draws.
     *
     * @throws FitException if no posterior can be given at all; a doubtful one is returned, and says so
     * @throws java.util.concurrent.CancellationException if the progress asks to stop
     */
    List<Posterior> fit(Job job);
}
