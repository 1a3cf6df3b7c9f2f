package org.catchgrid.engine.method;

import java.util.Optional;
import org.catchgrid.engine.sparse.ConstrainedGaussian;

/**
 * The Gaussian approximation at one θ, kept so that evaluations near it cost less. Steps with its factor bring the
 * latent values so near their mode that one new factor is enough. Threads only read it.
 *
 * @param covariance {@code Σ} on the model's pattern, if it is to stand for that at every θ nearby
 */
record NearbyFactor(Optional<ConstrainedGaussian> gaussian, Optional<double[]> covariance) {
    static final NearbyFactor NONE = new NearbyFactor(Optional.empty(), Optional.empty());

    /**
     * A decrement that leaves the log marginal likelihood good to a few hundredths, once the last step is allowed for.
     */
    private static final double ROUGH = 0.5;

    /** Factorises at a point, unless the model's factor is so cheap that nothing would be gained. */
    static NearbyFactor at(Problem problem, double[] theta, double[] latent) {
        return of(problem, theta, latent, false);
    }

    /**
     * Does the same, and keeps the covariance of a large model too. The correction for skewness needs that, and it
     * costs twice what a factor does. In a large model it changes little over the posterior of θ.
     */
    static NearbyFactor withCovariance(Problem problem, double[] theta, double[] latent) {
        return of(problem, theta, latent, problem.large());
    }

    private static NearbyFactor of(Problem problem, double[] theta, double[] latent, boolean shareCovariance) {
        if (problem.quadratic() || (problem.stepsForAFactor() == 0 && !shareCovariance)) {
            return NONE;
        }
        Approximation own = problem.take();
        if (own.centre(theta, latent, ROUGH) == Double.NEGATIVE_INFINITY) {
            return NONE;
        }
        return new NearbyFactor(
                Optional.of(own.gaussian()), shareCovariance ? Optional.of(own.covariance()) : Optional.empty());
    }

    /** Centres an approximation as {@link Approximation#centre} does. */
    double centre(Approximation approximation, double[] theta, double[] latent, double tolerance) {
        return approximation.centre(theta, latent, tolerance, gaussian.orElse(null));
    }

    /** Centres an approximation well enough to weigh θ by, and to draw from. Returns the log marginal likelihood. */
    double centreRoughly(Approximation approximation, double[] theta, double[] latent) {
        double marginal = centre(approximation, theta, latent, covariance.isPresent() ? ROUGH : Approximation.LOOSE);
        return marginal > Double.NEGATIVE_INFINITY && covariance.isPresent()
                ? approximation.finish(covariance.get())
                : marginal;
    }

    /** Returns the mean of the latent values under an approximation that has been centred. */
    double[] mean(Approximation approximation) {
        return covariance.map(approximation::mean).orElseGet(approximation::mean);
    }
}
