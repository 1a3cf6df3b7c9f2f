package org.catchgrid.engine.method;

import java.util.List;
import org.catchgrid.engine.sparse.Vectors;

/**
 * One joint draw.
 *
 * @param values of the hyperparameters, as they are reported
 * @param logLikelihood of the catches at this draw
 */
record Draw(double[] latent, double[] values, double logLikelihood) {
    /** Gathers draws into a posterior, with the deviance that they imply. */
    static Posterior gather(
            Problem problem,
            List<Draw> draws,
            boolean converged,
            List<String> warnings,
            List<Diagnostics.Measure> measures) {
        double[][] latent = draws.stream().map(Draw::latent).toArray(double[][]::new);
        double[][] values = draws.stream().map(Draw::values).toArray(double[][]::new);
        double atMeans = problem.likelihood(mean(values)).value(mean(latent));
        double average =
                draws.stream().mapToDouble(Draw::logLikelihood).average().orElseThrow();
        return new Posterior(
                latent,
                values,
                new Diagnostics(converged, List.copyOf(warnings), atMeans, 2 * (atMeans - average), measures));
    }

    private static double[] mean(double[][] rows) {
        double[] mean = new double[rows[0].length];
        for (double[] row : rows) {
            Vectors.add(mean, 1.0 / rows.length, row);
        }
        return mean;
    }
}
