package org.catchgrid.engine.method;

import java.util.List;
import java.util.Objects;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Precision;
import org.jspecify.annotations.Nullable;

/**
 * The Gaussian approximation to {@code x} given θ, at its mode, and the marginal likelihood that follows from it:
 * {@code log p(y | θ) ≈ ℓ(x) - rᵀQr/2 + (log det Q - log det H)/2}, with {@code r = x - μ} and {@code H = Q - ∇²ℓ}.
 * Both are exact for a normal response. A workspace: one thread owns it, and each {@link #centre} replaces the last.
 */
final class Approximation {
    /** A Newton decrement {@code gᵀH⁻¹g} for gradients and Hessians, which feel the mode's error at first order. */
    static final double TIGHT = 1e-13;

    /** A decrement that puts the mode within a hundredth of a posterior standard deviation. */
    static final double LOOSE = 1e-4;

    /** Below this decrement Newton's step is safe, and the gain that a line search would test is lost in rounding. */
    private static final double TRUSTED = 1e-5;

    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 50;

    private final Problem problem;
    private final ConstrainedGaussian gaussian;
    private double[] values = {};
    private Precision prior = new Precision(new double[0], 0);
    private @Nullable Likelihood likelihood;
    private double[] mode = {};

    Approximation(Problem problem) {
        this.problem = problem;
        gaussian = problem.newGaussian();
    }

    /**
     * Finds the mode by Newton's method.
     *
     * @param start meets the constraints; not changed
     * @return the log marginal likelihood, or negative infinity if there is no mode to be found at this θ
     */
    double centre(double[] theta, double[] start, double tolerance) {
        values = problem.values(theta);
        prior = problem.prior().precision(values);
        likelihood = problem.likelihood(values);
        mode = start;
        double last = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            problem.progress().check();
            double[] residual = Vectors.plus(mode, -1, problem.prior().mean());
            double[] gradient = Vectors.times(-1, problem.pattern().multiply(prior.values(), residual));
            double[] hessian = prior.values().clone();
            double joint = Vectors.dot(residual, gradient) / 2 + likelihood().expand(mode, gradient, hessian);
            if (!Double.isFinite(joint) || !gaussian.setPrecision(hessian)) {
                break;
            }
            double[] step = gaussian.solve(gradient);
            double decrement = Vectors.dot(gradient, step);
            if (problem.quadratic()) {
                mode = Vectors.plus(mode, 1, step);
                return marginal(logJoint(mode));
            }
            // A small decrement that has stopped falling has reached the floor that rounding sets.
            if (decrement < tolerance || (decrement < TRUSTED * TRUSTED && decrement > last / 2)) {
                return marginal(joint + decrement / 2);
            }
            last = decrement;
            if (!advance(step, joint, decrement)) {
                break;
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    private double marginal(double joint) {
        double value = joint + (prior.logDeterminant() - gaussian.logDeterminant()) / 2;
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }

    private boolean advance(double[] step, double joint, double decrement) {
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double[] trial = Vectors.plus(mode, length, step);
            if (decrement < TRUSTED || logJoint(trial) >= joint + 0.1 * length * decrement) {
                mode = trial;
                return true;
            }
            length /= 2;
        }
        return false;
    }

    private Likelihood likelihood() {
        return Objects.requireNonNull(likelihood, "The approximation has not been centred");
    }

    /** Returns {@code ℓ(x) - rᵀQr/2} at the current θ. */
    double logJoint(double[] x) {
        double[] residual = Vectors.plus(x, -1, problem.prior().mean());
        return likelihood().value(x) - Vectors.dot(residual, problem.pattern().multiply(prior.values(), residual)) / 2;
    }

    /** Returns the mode. Do not change it. */
    double[] mode() {
        return mode;
    }

    ConstrainedGaussian gaussian() {
        return gaussian;
    }

    /** Returns the mean of {@code x} given θ to second order: the mode, moved by the third-derivative correction. */
    double[] mean() {
        return problem.quadratic() ? mode : Vectors.plus(mode, 1, shift(gaussian.covariance()));
    }

    private double[] shift(double[] covariance) {
        return Vectors.times(0.5, gaussian.solve(likelihood().skew(mode, covariance)));
    }

    /**
     * Returns the exact gradient of the log marginal likelihood with respect to θ. The mode moves with θ, and
     * {@code log det H} moves with the mode; the shift carries that dependence.
     */
    double[] gradient() {
        double[] covariance = gaussian.covariance();
        double[] shift = shift(covariance);
        double[] gradient = problem.prior().gradient(values, mode, covariance, shift);
        double[] own = likelihood().parameterGradient(mode, covariance, shift);
        List<Hyperparameter> all = problem.hyperparameters();
        for (int k = 0; k < gradient.length; k++) {
            gradient[k] = (gradient[k] + (k < own.length ? own[k] : 0))
                    * all.get(k).range().jacobian(values[k]);
        }
        return gradient;
    }
}
