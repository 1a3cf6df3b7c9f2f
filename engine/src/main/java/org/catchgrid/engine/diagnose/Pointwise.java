package org.catchgrid.engine.diagnose;

import java.util.List;
import java.util.function.IntFunction;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Derivatives;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.internal.ArrayMath;
import org.catchgrid.engine.internal.PackedRows;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.RunningVariance;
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

    /** Takes the rows together for each draw, so that the sums over the draws are loops that Java vectorises. */
    private void add(Fitted model, Posterior posterior, int[] draws, Progress progress) {
        int rows = model.to() - model.from();
        PackedRows design = new PackedRows(model.design());
        double[] linear = new double[model.design().rows()];
        double[][] logs = new double[draws.length][rows];
        double[] largest = Vectors.filled(rows, Double.NEGATIVE_INFINITY);
        RunningVariance spread = new RunningVariance(rows);
        for (int d = 0; d < draws.length; d++) {
            progress.check();
            design.multiply(posterior.latent()[draws[d]], linear);
            logDensities(model, model.densities(posterior.hyperparameters()[draws[d]]), linear, logs[d], largest);
            spread.add(logs[d]);
        }
        double[] sums = new double[rows];
        for (double[] own : logs) {
            ArrayMath.add(own, -1, largest);
            ArrayMath.exp(own, own);
            ArrayMath.add(sums, 1, own);
        }
        double[] variances = draws.length > 1 ? spread.variance() : new double[rows];
        for (int i = 0; i < rows; i++) {
            int record = model.response().records()[model.from() + i];
            logMean[record] += largest[i] + Math.log(sums[i] / draws.length);
            variance[record] += variances[i];
        }
    }

    /** Writes each row's log density under one draw, and raises each row's largest to that. */
    private static void logDensities(
            Fitted model, IntFunction<Density> densities, double[] linear, double[] logs, double[] largest) {
        Response response = model.response();
        double[] offset = response.offset();
        double[] y = response.y();
        double[] size = response.size();
        double[] power = response.power();
        double[] eta = model.newEta();
        Derivatives unused = new Derivatives();
        int from = model.from();
        for (int i = 0; i < logs.length; i++) {
            int row = from + i;
            for (int j = 0; j < eta.length; j++) {
                eta[j] = linear[eta.length * i + j] + offset[eta.length * row + j];
            }
            Density density = densities.apply(row);
            logs[i] = power[row]
                    * (density.kernel(y[row], size[row], eta, unused) + density.normaliser(y[row], size[row]));
            largest[i] = logs[i] > largest[i] ? logs[i] : largest[i];
        }
    }
}
