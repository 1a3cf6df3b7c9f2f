package org.catchgrid.engine.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Derivatives;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The density of each catch under a posterior, on the scale of the responses. A record that a family splits between two
 * responses has the product of the two.
 *
 * @param logMean the log of the mean, over the draws, of each record's density; 0 for a record that was not scored
 * @param variance the variance, over the draws, of its log
 */
public record Pointwise(double[] logMean, double[] variance) {
    private static final double MOST_EVALUATIONS = 5e6;
    private static final int ROWS_A_PIECE = 4096;

    /**
     * Scores some records, which need not be those that were fitted.
     *
     * @param scored for each posterior, its model at those records
     * @param records how many catches there are in all
     */
    public static Pointwise of(
            List<LatentModel> scored, List<Posterior> posteriors, int records, Workers workers, Progress progress) {
        Pointwise sums = new Pointwise(new double[records], new double[records]);
        // The responses' posteriors are independent, so log means add, and so do variances.
        for (int m = 0; m < scored.size(); m++) {
            Fitted model = new Fitted(scored.get(m));
            Posterior posterior = posteriors.get(m);
            int rows = model.response().y().length;
            int[] draws = Fitted.thinned(posterior.draws(), rows, MOST_EVALUATIONS);
            workers.map((rows + ROWS_A_PIECE - 1) / ROWS_A_PIECE, piece -> {
                sums.add(
                        model,
                        posterior,
                        draws,
                        piece * ROWS_A_PIECE,
                        Math.min(rows, (piece + 1) * ROWS_A_PIECE),
                        progress);
                return piece;
            });
        }
        return sums;
    }

    private void add(Fitted model, Posterior posterior, int[] draws, int from, int to, Progress progress) {
        Response response = model.response();
        List<IntFunction<Density>> densities = Arrays.stream(draws)
                .mapToObj(draw -> model.densities(posterior.hyperparameters()[draw]))
                .toList();
        double[] eta = model.newEta();
        double[] logs = new double[draws.length];
        Derivatives unused = new Derivatives();
        for (int row = from; row < to; row++) {
            progress.check();
            double y = response.y()[row];
            double size = response.size()[row];
            double largest = Double.NEGATIVE_INFINITY;
            for (int d = 0; d < draws.length; d++) {
                Density density = densities.get(d).apply(row);
                model.eta(row, posterior.latent()[draws[d]], eta);
                logs[d] = response.power()[row] * (density.kernel(y, size, eta, unused) + density.normaliser(y, size));
                largest = Math.max(largest, logs[d]);
            }
            double sum = 0;
            for (double log : logs) {
                sum += Math.exp(log - largest);
            }
            logMean[response.records()[row]] += largest + Math.log(sum / logs.length);
            variance[response.records()[row]] += StatUtils.variance(logs);
        }
    }

    /** Returns the widely applicable information criterion of a fit (Watanabe 2010), on the scale of the catch. */
    public static double waic(Fit fit, int records, Workers workers, Progress progress) {
        Pointwise own = of(fit.models(), fit.posteriors(), records, workers, progress);
        double logJacobian = fit.models().stream()
                .mapToDouble(model -> model.response().logJacobian())
                .sum();
        return -2 * (Vectors.sum(own.logMean) + logJacobian - Vectors.sum(own.variance));
    }
}
