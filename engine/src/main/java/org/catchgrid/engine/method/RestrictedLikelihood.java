package org.catchgrid.engine.method;

import java.util.List;

/**
 * REML: integrates out the coefficients too, under a flat density, and maximises over the hyperparameters. Its
 * likelihoods compare only between models with the same fixed effects.
 *
 * @param draws how many to take from the normal approximation around the optimum
 */
public record RestrictedLikelihood(int draws) implements Method {
    public RestrictedLikelihood {
        if (draws < 1) {
            throw new IllegalArgumentException("At least one draw is needed");
        }
    }

    @Override
    public List<Posterior> fit(Job job) {
        return job.each((problem, seed) ->
                new LikelihoodFit(problem, Problem.Coefficients.FLAT, job.workers()).posterior(draws, seed));
    }
}
