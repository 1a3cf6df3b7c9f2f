package org.catchgrid.engine.method;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Range;

/**
 * {@code log p(y | θ) + log p(θ)}, as a density of the unbounded coordinates θ.
 *
 * @param nearby makes evaluations cheaper
 */
record HyperPosterior(Problem problem, NearbyFactor nearby) implements Objective {
    HyperPosterior(Problem problem) {
        this(problem, NearbyFactor.NONE);
    }

    @Override
    public Objective.Point at(double[] theta, double[] latent) {
        return problem.borrow(approximation -> {
            double marginal = nearby.centre(approximation, theta, latent, Approximation.TIGHT);
            if (marginal == Double.NEGATIVE_INFINITY) {
                return new Objective.Point(theta, marginal, new double[theta.length], latent);
            }
            return new Objective.Point(
                    theta, marginal + logPrior(theta), gradient(approximation, theta), approximation.mode());
        });
    }

    @Override
    public Objective near(Objective.Point point) {
        return new HyperPosterior(problem, NearbyFactor.at(problem, point.theta(), point.latent()));
    }

    /** Returns the gradient, given an approximation that is centred at θ. */
    double[] gradient(Approximation approximation, double[] theta) {
        return gradient(approximation, theta, approximation.covariance());
    }

    /** Returns the same, given that approximation's covariance too. */
    double[] gradient(Approximation approximation, double[] theta, double[] covariance) {
        double[] gradient = approximation.gradient(covariance);
        double[] values = problem.values(theta);
        List<Hyperparameter> all = problem.hyperparameters();
        for (int k = 0; k < values.length; k++) {
            Range range = all.get(k).range();
            gradient[k] +=
                    all.get(k).prior().slope(values[k]) * range.jacobian(values[k]) + range.logJacobianSlope(values[k]);
        }
        return gradient;
    }

    /** Evaluates the density alone, less precisely and at a fraction of the cost. The point has no gradient. */
    Objective.Point roughly(double[] theta, double[] latent) {
        return problem.borrow(approximation -> roughly(approximation, theta, latent));
    }

    /** Does the same in a given workspace, and leaves that centred. */
    Objective.Point roughly(Approximation approximation, double[] theta, double[] latent) {
        double value = nearby.centreRoughly(approximation, theta, latent) + logPrior(theta);
        return new Objective.Point(
                theta, Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value, new double[0], approximation.mode());
    }

    double logPrior(double[] theta) {
        double sum = 0;
        double[] values = problem.values(theta);
        List<Hyperparameter> all = problem.hyperparameters();
        for (int k = 0; k < values.length; k++) {
            sum += all.get(k).prior().logDensity(values[k])
                    + Math.log(all.get(k).range().jacobian(values[k]));
        }
        return sum;
    }

    @Override
    public boolean costly() {
        return problem.costly();
    }
}
