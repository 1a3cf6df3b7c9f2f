package org.catchgrid.engine.diagnose;

import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Derivatives;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * What each row of a response says of one of its predictors, as means over the posterior. The sum of some rows' scores
 * over the sum of their information is about the shift of that predictor which would fit them best. Under the true
 * model a score has mean zero, whatever the family.
 *
 * @param records which of the catches the rows are
 * @param expected the mean of the response
 * @param score the derivative of the log density
 * @param square the square of that
 * @param information the expected negative second derivative
 */
public record RecordScores(int[] records, double[] expected, double[] score, double[] square, double[] information) {
    private static final double MOST_EVALUATIONS = 2e6;
    private static final int FEWEST_DRAWS = 10;
    private static final int MOST_DRAWS = 200;

    /** Works them out for one of a model's parts. */
    public static RecordScores of(LatentModel model, Posterior posterior, Part part, Seed seed, Workers workers) {
        Response response = model.response();
        int rows = response.y().length;
        int predictor =
                response.predictors().stream().map(Predictor::part).toList().indexOf(part);
        int[] draws = Vectors.evenly(
                posterior.draws(), (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, MOST_EVALUATIONS / rows)));
        RecordScores made = new RecordScores(
                response.records(), new double[rows], new double[rows], new double[rows], new double[rows]);
        Fitted.inPieces(
                model,
                workers,
                piece -> made.add(
                        piece,
                        posterior,
                        draws,
                        predictor,
                        seed.child(piece.from()).generator()));
        return made;
    }

    /** The information is taken at a simulated response, so that it does not go with the score. */
    private void add(Fitted piece, Posterior posterior, int[] draws, int predictor, UniformRandomProvider random) {
        Response response = piece.response();
        double[] eta = piece.newEta();
        Derivatives slopes = new Derivatives();
        for (int draw : draws) {
            IntFunction<Density> densities = piece.densities(posterior.hyperparameters()[draw]);
            for (int row = piece.from(); row < piece.to(); row++) {
                Density density = densities.apply(row);
                double size = response.size()[row];
                double power = response.power()[row];
                density.kernel(response.y()[row], size, piece.eta(row, posterior.latent()[draw], eta), slopes);
                double own = power * slopes.first(predictor);
                expected[row] += density.mean(size, eta) / draws.length;
                score[row] += own / draws.length;
                square[row] += own * own / draws.length;
                density.kernel(density.simulate(size, eta, random), size, eta, slopes);
                information[row] -= power * slopes.second(predictor, predictor) / draws.length;
            }
        }
    }
}
