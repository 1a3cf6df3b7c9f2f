package org.catchgrid.engine.method;

import java.util.List;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.LatentStructure;

/**
 * Equally weighted joint draws of a model's unknowns. The arrays are not changed.
 *
 * @param latent {@code [draw][position in x]}
 * @param hyperparameters {@code [draw][parameter]}, on the scale on which they are reported
 * @param logLikelihoods of the catches, at each draw
 * @param chains how many runs of equal length the draws make; 1 for independent draws
 */
public record Posterior(
        double[][] latent,
        double[][] hyperparameters,
        double[] logLikelihoods,
        int chains,
        List<Estimate> estimates,
        Diagnostics diagnostics) {
    public int draws() {
        return latent.length;
    }

    /** Returns the draws of each of its model's coefficients and hyperparameters, named with their part in front. */
    public List<Trace> traces(LatentModel model) {
        return traces((LatentStructure) model);
    }

    /** Returns the same for a model of either kind. */
    public List<Trace> traces(LatentStructure model) {
        return ReportedParameter.of(model).stream()
                .map(reported -> reported.trace(latent, hyperparameters))
                .toList();
    }
}
