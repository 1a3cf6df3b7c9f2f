package org.catchgrid.engine.method;

import java.util.List;

/**
 * Whether a fit converged, with its warnings and its measures of fit.
 *
 * @param converged false if the results should not be relied on
 * @param warnings each doubt with its remedy, in plain sentences
 * @param logLikelihood of the catches. For a Bayesian method, at the posterior means of the latent values and
 *     hyperparameters; otherwise the maximum, with the random effects integrated out
 * @param parameters for a Bayesian method the effective number: the mean deviance less the deviance at those means;
 *     otherwise the count of coefficients and hyperparameters
 * @param measures the method's own figures
 */
public record Diagnostics(
        boolean converged,
        List<String> warnings,
        double logLikelihood,
        double parameters,
        List<Diagnostics.Measure> measures) {
    /** A figure that a method reports about itself, under the name that results use. */
    public record Measure(String name, double value) {}
}
