package org.catchgrid.engine.method;

import java.util.Arrays;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The {@link AverageInformation} of a model of one response. Let {@code c[k]} be the derivative in coordinate {@code k}
 * of the log joint density's gradient in {@code x}, so that the mode moves by {@code Σ c[k]}. The information is then
 * {@code (P[j, k] - c[j]ᵀ Σ c[k]) / 2}. Between two parameters of the terms, {@code P = c[j]ᵀ Q⁻¹ c[k]}. Between two of
 * the family, it is {@code -2 ∂²ℓ} with {@code x} held. Between one of each it is zero.
 */
final class ModelInformation {
    /** The step in θ for second differences of the log likelihood. */
    private static final double STEP = 1e-2;

    private final Problem problem;
    private final double[] theta;
    private final double[] x;
    private final int ofFamily;
    private final double[][] pushes;
    private final double[][] direct;

    private ModelInformation(Problem problem, double[] theta, double[] x) {
        this.problem = problem;
        this.theta = theta;
        this.x = x;
        ofFamily = ((LatentModel) problem.model()).responseParameters(theta).length;
        pushes = new double[theta.length][];
        direct = new double[theta.length][theta.length];
    }

    /** Measures it, given an approximation that is centred at θ. */
    static AverageInformation at(HyperPosterior posterior, double[] theta, Approximation approximation) {
        ModelInformation parts = new ModelInformation(posterior.problem(), theta, approximation.mode());
        parts.differenceFamily();
        parts.solvePriors();
        double[][] slopes = approximation.gaussian().solve(parts.pushes);
        double[][] matrix = new double[theta.length][theta.length];
        for (int j = 0; j < theta.length; j++) {
            for (int k = 0; k <= j; k++) {
                matrix[j][k] = (parts.direct[j][k] - Vectors.dot(parts.pushes[j], slopes[k])) / 2;
                matrix[k][j] = matrix[j][k];
            }
        }
        return AverageInformation.withPriors(posterior, theta, matrix, slopes);
    }

    private void differenceFamily() {
        double centre = ofFamily == 0 ? 0 : likelihood(theta).value(x);
        double[] above = new double[ofFamily];
        for (int j = 0; j < ofFamily; j++) {
            double[] up = new double[x.length];
            double[] down = new double[x.length];
            above[j] = likelihood(moved(theta, j, STEP)).slope(x, up);
            double below = likelihood(moved(theta, j, -STEP)).slope(x, down);
            pushes[j] = Vectors.times(1 / (2 * STEP), Vectors.plus(up, -1, down));
            direct[j][j] = 2 * (2 * centre - above[j] - below) / (STEP * STEP);
            for (int k = 0; k < j; k++) {
                double both = likelihood(moved(moved(theta, j, STEP), k, STEP)).value(x);
                direct[j][k] = 2 * (above[j] + above[k] - centre - both) / (STEP * STEP);
            }
        }
    }

    private static double[] moved(double[] from, int k, double step) {
        return Vectors.plus(from, step, Vectors.unit(from.length, k));
    }

    private Likelihood likelihood(double[] at) {
        return problem.likelihood(problem.values(at));
    }

    private void solvePriors() {
        double[] values = problem.values(theta);
        for (int k = ofFamily; k < theta.length; k++) {
            double unit = problem.hyperparameters().get(k).range().jacobian(values[k]);
            pushes[k] = Vectors.times(-unit, problem.prior().pull(values, k, x));
        }
        if (ofFamily == theta.length) {
            return;
        }
        double[][] carried = problem.borrow(spare -> {
            ConstrainedGaussian prior = AverageInformation.prior(problem, values, spare);
            return prior.solve(Arrays.copyOfRange(pushes, ofFamily, theta.length));
        });
        for (int j = ofFamily; j < theta.length; j++) {
            for (int k = ofFamily; k <= j; k++) {
                direct[j][k] = Vectors.dot(pushes[j], carried[k - ofFamily]);
            }
        }
    }
}
