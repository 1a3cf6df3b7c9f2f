package org.catchgrid.engine.method;

import java.util.List;
import java.util.function.Function;
import org.catchgrid.engine.model.LatentStructure;
import org.catchgrid.engine.sparse.Vectors;

/**
 * One joint draw of the latent values and the hyperparameters.
 *
 * @param values of the hyperparameters, as they are reported
 * @param logLikelihood of the catches at this draw
 */
record Draw(double[] latent, double[] values, double logLikelihood) {
    /** Gathers draws into a posterior with the given estimates. */
    static Posterior gather(List<Draw> draws, int chains, List<Estimate> estimates, Diagnostics diagnostics) {
        return new Posterior(
                rows(draws, Draw::latent),
                rows(draws, Draw::values),
                draws.stream().mapToDouble(Draw::logLikelihood).toArray(),
                chains,
                estimates,
                diagnostics);
    }

    /** Summarises each reported parameter's draws. */
    static List<Estimate> summarise(LatentStructure model, List<Draw> draws) {
        double[][] latent = rows(draws, Draw::latent);
        double[][] values = rows(draws, Draw::values);
        return ReportedParameter.of(model).stream()
                .map(r -> new Estimate(
                        r.part(), r.name(), Summary.of(r.trace(latent, values).draws())))
                .toList();
    }

    /** Returns a Bayesian method's diagnostics, with the deviance that the draws imply. */
    static Diagnostics diagnose(
            Problem problem,
            List<Draw> draws,
            boolean converged,
            List<String> warnings,
            List<Diagnostics.Measure> measures) {
        double atMeans = problem.likelihood(Vectors.mean(rows(draws, Draw::values)))
                .atMean(rows(draws, Draw::latent), rows(draws, Draw::values));
        double average =
                draws.stream().mapToDouble(Draw::logLikelihood).average().orElseThrow();
        return new Diagnostics(converged, List.copyOf(warnings), atMeans, 2 * (atMeans - average), measures);
    }

    private static double[][] rows(List<Draw> draws, Function<Draw, double[]> row) {
        return draws.stream().map(row).toArray(double[][]::new);
    }
}
