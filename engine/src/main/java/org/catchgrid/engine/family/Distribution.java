package org.catchgrid.engine.family;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;

/** A distribution of one record's response, given one or two linear predictors and some parameters. */
public interface Distribution {
    /** Returns the number of linear predictors. */
    default int predictors() {
        return 1;
    }

    /** Lists the parameters, with default priors for a predictor whose values spread by about {@code spread}. */
    List<Hyperparameter> parameters(double spread);

    /** Fixes the parameters, in the order of {@link #parameters}. */
    Density given(double[] parameters);
}
