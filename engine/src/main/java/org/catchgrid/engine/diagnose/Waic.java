package org.catchgrid.engine.diagnose;

import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/** The widely applicable information criterion (Watanabe 2010). */
public final class Waic {
    private Waic() {}

    /** Returns the WAIC of a fit to the given number of records, on the scale of the catch. */
    public static double of(Fit fit, int records, Workers workers, Progress progress) {
        Pointwise own = Pointwise.of(fit.models(), fit.posteriors(), records, workers, progress);
        double logJacobian = fit.models().stream()
                .mapToDouble(model -> model.response().logJacobian())
                .sum();
        return -2 * (Vectors.sum(own.logMean()) + logJacobian - Vectors.sum(own.variance()));
    }
}
