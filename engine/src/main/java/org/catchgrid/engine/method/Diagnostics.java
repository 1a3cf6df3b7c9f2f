package org.catchgrid.engine.method;

import java.util.List;

/**
 * How a fit went.
 *
 * @param converged false if the draws should not be relied on
 * @param warnings each doubt with its remedy, in plain sentences
 * @param logLikelihood of the catches, at the posterior means of the latent values and hyperparameters
 * @param effectiveParameters the posterior mean deviance less the deviance at those means
 * @param measures the method's own figures
 */
public record Diagnostics(
        boolean converged,
        List<String> warnings,
        double logLikelihood,
        double effectiveParameters,
        List<Diagnostics.Measure> measures) {
    /** A figure that a method reports about itself, under the name that results use. */
    public record Measure(String name, double value) {}

    /** Returns the deviance information criterion. */
    public double dic() {
        return -2 * logLikelihood + 2 * effectiveParameters;
    }
}
