package org.catchgrid.engine.method;

import org.catchgrid.engine.sparse.Vectors;

/**
 * The log likelihood as a function of the latent vector, for fixed parameters of the distribution. One thread owns it.
 */
interface Likelihood {
    /** Makes likelihoods for one model; shared by threads. */
    interface Source {
        Likelihood given(double[] parameters);

        /** Tells whether the log likelihood is quadratic in x, so that x given θ is exactly Gaussian. */
        boolean quadratic();

        /** Returns about how many operations one {@link Likelihood#expand} takes. */
        double operations();
    }

    /** Returns the log likelihood of the catches, with every constant. */
    double value(double[] x);

    /**
     * Returns {@link #value} at the mean of the predictors over some draws of the latent values and the
     * hyperparameters.
     */
    default double atMean(double[][] latent, double[][] hyperparameters) {
        return value(Vectors.mean(latent));
    }

    /**
     * Returns {@link #value}, adds its gradient to {@code gradient}, and adds its negative Hessian to
     * {@code curvature}, on the model's pattern.
     *
     * @param concave whether to count each record's curvature only in the directions in which it is concave
     */
    double expand(double[] x, double[] gradient, double[] curvature, boolean concave);

    /** Returns {@link #value}, and adds its gradient to {@code gradient}. */
    double slope(double[] x, double[] gradient);

    /** Returns {@code s[a] = Σ ∂³ℓ/∂x[a]∂x[b]∂x[c] × Σ[b, c]}, given {@code Σ} on the model's pattern. */
    double[] skew(double[] x, double[] covariance);

    /**
     * Returns the derivatives of {@code ℓ + tr(Σ ∇²ℓ)/2 + shiftᵀ∇ℓ} with respect to the distribution's parameters, with
     * {@code x}, {@code Σ} and the shift held fixed. That is how those parameters enter the gradient of the Laplace
     * approximation.
     */
    double[] parameterGradient(double[] x, double[] covariance, double[] shift);
}
