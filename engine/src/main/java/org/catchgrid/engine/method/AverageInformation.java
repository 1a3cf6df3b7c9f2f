package org.catchgrid.engine.method;

import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.Vectors;

/**
 * An approximate curvature of the log posterior of θ, for the price of about one gradient however long θ is (Gilmour,
 * Thompson and Cullis, 1995). It is the mean of the observed and the expected information, in which the traces cancel,
 * so it needs only solves. {@link ModelInformation} and {@link JointInformation} work it out.
 *
 * @param matrix the negative Hessian in the unbounded coordinates
 * @param latentSlopes {@code [k]} is the derivative of the latent mode in coordinate {@code k}
 */
record AverageInformation(double[][] matrix, double[][] latentSlopes) {
    private static final double STEP = 1e-4;

    /** No coordinate counts as flatter than this, which is a standard deviation of about 3 in a log or a logit. */
    private static final double LEAST_CURVATURE = 0.1;

    /** Adds the priors' curvature to the likelihood's, which is changed. */
    static AverageInformation withPriors(
            HyperPosterior posterior, double[] theta, double[][] matrix, double[][] latentSlopes) {
        for (int k = 0; k < theta.length; k++) {
            double[] step = Vectors.times(STEP, Vectors.unit(theta.length, k));
            double fall = 2 * posterior.logPrior(theta)
                    - posterior.logPrior(Vectors.plus(theta, 1, step))
                    - posterior.logPrior(Vectors.plus(theta, -1, step));
            matrix[k][k] += Math.max(LEAST_CURVATURE, fall / (STEP * STEP));
        }
        return new AverageInformation(matrix, latentSlopes);
    }

    /** Factorises {@code Q} in a spare workspace. */
    static ConstrainedGaussian prior(Problem problem, double[] values, Approximation spare) {
        if (!spare.gaussian().setPrecision(problem.prior().precision(values).values())) {
            throw new FitException(
                    "The prior of a field is singular. Use fewer knots, or a firmer prior on its range.");
        }
        return spare.gaussian();
    }
}
