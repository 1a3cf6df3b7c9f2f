package org.catchgrid.calibration;

import java.util.List;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;

/** Records that were drawn from the prior, with their models and the truth behind them. */
interface Simulation {
    List<LatentModel> models();

    /** Returns what fits its models by a method. */
    Method method(Method plain);

    /** Returns the truth as a posterior with one draw, so that it is reported by the same names as a fit. */
    Fit truth();

    Fit fitted(List<Posterior> posteriors);

    /** Returns the mean index over all cells in each year. */
    List<Trace> index(Fit fit);
}
