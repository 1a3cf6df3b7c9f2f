package org.catchgrid.tools.study.analysis;

import org.catchgrid.engine.method.Laplace;
import org.catchgrid.engine.method.MaximumLikelihood;
import org.catchgrid.engine.method.Mcmc;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.RestrictedLikelihood;
import org.catchgrid.tools.study.declare.Arguments;

/** The methods that an analysis can name. */
public enum MethodName {
    LAPLACE,
    MCMC,
    ML,
    REML;

    private static final int DRAWS = 1000;

    /** Kept draws are a little correlated, and their effective number must pass 400 with room to spare. */
    private static final int LEAST_CHAIN_DRAWS = 1500;

    /** Makes the method, with an analysis's settings. */
    public Method create(Arguments analysis) {
        int draws = draws(analysis);
        return switch (this) {
            case LAPLACE -> new Laplace(draws);
            case MCMC -> new Mcmc(analysis.get(ModelKeys.CHAINS), draws, analysis.get(ModelKeys.ITERATIONS));
            case ML -> new MaximumLikelihood(draws);
            case REML -> new RestrictedLikelihood(draws);
        };
    }

    /** Returns about how many draws it keeps. */
    public int draws(Arguments analysis) {
        return Math.max(analysis.find(ModelKeys.DRAWS).orElse(DRAWS), this == MCMC ? LEAST_CHAIN_DRAWS : 0);
    }

    /** Tells whether it uses priors. */
    public boolean bayesian() {
        return this == LAPLACE || this == MCMC;
    }
}
