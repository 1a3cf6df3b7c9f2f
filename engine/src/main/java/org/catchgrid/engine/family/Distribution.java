package org.catchgrid.engine.family;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;

/** A distribution of one record's response, given one or two linear predictors and some parameters. */
public interface Distribution {
    /** Returns the number of linear predictors. */
    default int predictors() {
        return 1;
    }

    /**
     * Tells whether the log density is a sum of one term for each predictor, so that every mixed derivative is zero.
     */
    default boolean separable() {
        return false;
    }

    /** Tells whether the log density is exactly quadratic in the predictors, so that Laplace's method is exact. */
    default boolean quadratic() {
        return false;
    }

    /**
     * Lists the parameters, the one for dispersion first, with default priors.
     *
     * @param spread about how widely the first predictor's values spread
     * @param size the mean of the records' sizes
     */
    List<Hyperparameter> parameters(double spread, double size);

    /** Fixes the parameters, in the order of {@link #parameters}. */
    Density given(double[] parameters);
}
