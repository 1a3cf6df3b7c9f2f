package org.catchgrid.engine.method;

import java.util.List;

/**
 * Integrates out the random effects and fields by the Laplace approximation, and maximises over the coefficients and
 * hyperparameters, as glmmTMB and sdmTMB do. Priors only guide the search to its start.
 *
 * @param draws how many to take from the normal approximation around the optimum
 */
public record MaximumLikelihood(int draws) implements Method {
    public MaximumLikelihood {
        if (draws < 1) {
            throw new IllegalArgumentException("At least one draw is needed");
        }
    }

    @Override
    public List<Posterior> fit(Job job) {
        return job.each((problem, seed) ->
                new LikelihoodFit(problem, Problem.Coefficients.FROZEN, job.workers()).posterior(draws, seed));
    }
}
