package org.catchgrid.engine.diagnose;

import java.util.List;
import java.util.function.IntFunction;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Derivatives;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.internal.PackedRows;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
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
record Pointwise(double[] logMean, double[] variance) {
    private static final double MOST_EVALUATIONS = 5e6;

    /**
     * Scores some records, which need not be those that were fitted.
     *
     * @param scored for each posterior, its model at those records
     * @param records how many catches there are in all
     */
    static Pointwise of(
            List<LatentModel> scored, List<Posterior> posteriors, int records, Workers workers, Progress progress) {
        Pointwise sums = new Pointwise(new double[records], new double[records]);
        // The responses' posteriors are independent, so log means add, and so do variances.
        for (int m = 0; m < scored.size(); m++) {
            Posterior posterior = posteriors.get(m);
            int[] draws =
                    Fitted.thinned(posterior.draws(), scored.get(m).response().y().length, MOST_EVALUATIONS);
            Fitted.inPieces(scored.get(m), workers, piece -> sums.add(piece, posterior, draws, progress));
        }
        return sums;
    }

    private void add(Fitted model, Posterior posterior, int[] draws, Progress progress) {
        Response response = model.response();
        double[] eta = model.newEta();
        PackedRows design = new PackedRows(model.design());
        double[] linear = new double[model.design().rows()];
        double[][] logs = new double[model.to() - model.from()][draws.length];
        Derivatives unused = new Derivatives();
        for (int d = 0; d < draws.length; d++) {
            progress.check();
            IntFunction<Density> densities = model.densities(posterior.hyperparameters()[draws[d]]);
            design.multiply(posterior.latent()[draws[d]], linear);
            for (int i = 0; i < logs.length; i++) {
                int row = model.from() + i;
                for (int j = 0; j < eta.length; j++) {
                    eta[j] = linear[eta.length * i + j] + response.offset()[eta.length * row + j];
                }
                Density density = densities.apply(row);
                double y = response.y()[row];
                double size = response.size()[row];
                logs[i][d] =
                        response.power()[row] * (density.kernel(y, size, eta, unused) + density.normaliser(y, size));
            }
        }
        for (int i = 0; i < logs.length; i++) {
            add(response.records()[model.from() + i], logs[i]);
        }
    }

    private void add(int record, double[] logs) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            largest = log > largest ? log : largest;
        }
        double mean = Vectors.sum(logs) / logs.length;
        double sum = 0;
        double squares = 0;
        for (double log : logs) {
            sum += Elementary.exp(log - largest);
            squares += (log - mean) * (log - mean);
        }
        logMean[record] += largest + Math.log(sum / logs.length);
        variance[record] += squares / Math.max(1, logs.length - 1);
    }
}
