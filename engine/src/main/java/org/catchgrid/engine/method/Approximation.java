package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Normals;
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
    /**
     * The tolerance on the Newton decrement {@code gᵀH⁻¹g} for gradients and Hessians. It is tight because an error in
     * the mode changes those at first order.
     */
    static final double TIGHT = 1e-13;

    /** A decrement that puts the mode within a hundredth of a posterior standard deviation. */
    static final double LOOSE = 1e-4;

    /** Draws are best made this many at a time, which reads the factor once for them all. */
    static final int BATCH = 32;

    /** A decrement that leaves the curvature near enough to the mode's to make a good proposal. */
    private static final double NEAR = 0.5;

    /** Below this decrement Newton's step is safe, and the gain that a line search would test is lost in rounding. */
    private static final double TRUSTED = 1e-5;

    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 50;

    private final Problem problem;
    private final HeldLatentValues frozen;
    private final ConstrainedGaussian gaussian;
    private double[] values = {};
    private Precision prior = new Precision(new double[0], 0);
    private @Nullable Likelihood likelihood;
    private double[] mode = {};
    private double[] hessian = {};
    private double jointAtMode;

    /** The Newton step that was too small to take. */
    private double[] untaken = {};

    Approximation(Problem problem) {
        this.problem = problem;
        frozen = problem.frozen();
        gaussian = problem.newGaussian();
    }

    /**
     * Finds the mode by Newton's method. Where the likelihood curves the wrong way, as mixtures and heavy tails can, a
     * step uses only its concave part; the mode itself must be a true maximum.
     *
     * @param start meets the constraints, and gives any frozen values; not changed
     * @return the log marginal likelihood, or negative infinity if there is no mode to be found at this θ
     */
    double centre(double[] theta, double[] start, double tolerance) {
        return centre(theta, start, tolerance, null);
    }

    /**
     * Does the same, but first takes what steps it can with the factor of a θ nearby.
     *
     * @param nearby is only read, and may be this approximation's own
     */
    double centre(double[] theta, double[] start, double tolerance, @Nullable ConstrainedGaussian nearby) {
        values = problem.values(theta);
        if (!problem.admits(values)) {
            return Double.NEGATIVE_INFINITY;
        }
        prior = problem.prior().precision(values);
        likelihood = problem.likelihood(values);
        mode = start;
        double last = Double.POSITIVE_INFINITY;
        if (nearby != null && !problem.quadratic()) {
            coast(nearby, last, tolerance);
        }
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            problem.progress().check();
            double[] gradient = new double[mode.length];
            boolean definite = expand(gradient, false);
            if (!definite && (problem.quadratic() || !expand(gradient, true))) {
                break;
            }
            double[] step = gaussian.solve(frozen.mask(gradient));
            double decrement = Vectors.dot(gradient, step);
            if (problem.quadratic()) {
                mode = Vectors.plus(mode, 1, step);
                untaken = new double[step.length];
                return marginal(logJoint(mode));
            }
            // A small decrement that has stopped falling has reached the floor that rounding sets.
            if (definite && (decrement < tolerance || (decrement < TRUSTED * TRUSTED && decrement > last / 2))) {
                untaken = step;
                return marginal(jointAtMode + decrement / 2);
            }
            last = decrement;
            if (!advance(step, decrement)) {
                break;
            }
            coast(gaussian, decrement, tolerance);
        }
        return Double.NEGATIVE_INFINITY;
    }

    /**
     * As {@link #centre}, but cheaper: it stops early, and takes the last step without a new factor. Any Gaussian will
     * do for a sampler, since the value returned plus {@link #logRatio} is exact about any centre.
     */
    double centreNearly(double[] theta, double[] start) {
        double marginal = centre(theta, start, NEAR);
        if (Double.isFinite(marginal)) {
            mode = Vectors.plus(mode, 1, untaken);
        }
        return marginal;
    }

    /**
     * Takes the step that {@link #centre} left untaken, without a new factor. That step changes {@code -log det H / 2}
     * by {@code skewᵀ step / 2}, so the error that is left is of second order.
     *
     * @param covariance {@code Σ} at this θ or at one nearby
     * @return the log marginal likelihood
     */
    double finish(double[] covariance) {
        double change = problem.quadratic() ? 0 : Vectors.dot(likelihood().skew(mode, covariance), untaken) / 2;
        mode = Vectors.plus(mode, 1, untaken);
        untaken = new double[mode.length];
        return marginal(jointAtMode) + change;
    }

    /** Expands the log joint density at the current point, and tells whether its curvature could be factorised. */
    private boolean expand(double[] gradient, boolean concave) {
        Arrays.fill(gradient, 0);
        hessian = prior.values().clone();
        jointAtMode =
                problem.prior().slope(prior, mode, gradient) + likelihood().expand(mode, gradient, hessian, concave);
        return Double.isFinite(jointAtMode) && gaussian.setPrecision(frozen.mask(hessian, 1));
    }

    private double marginal(double joint) {
        jointAtMode = joint;
        double value = joint + (prior.logDeterminant() - gaussian.logDeterminant()) / 2;
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }

    private boolean advance(double[] step, double decrement) {
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double[] trial = Vectors.plus(mode, length, step);
            if (decrement < TRUSTED || logJoint(trial) >= jointAtMode + 0.1 * length * decrement) {
                mode = trial;
                return true;
            }
            length /= 2;
        }
        return false;
    }

    /**
     * Takes further Newton steps with an existing factor, for as long as they converge fast. Each costs only one solve,
     * and usually only one more factorisation is then needed.
     */
    private void coast(ConstrainedGaussian factor, double decrement, double tolerance) {
        double last = decrement;
        double[] before = mode;
        double jointBefore = Double.NEGATIVE_INFINITY;
        for (int left = problem.stepsForAFactor(); left > 0; left--) {
            double[] gradient = new double[mode.length];
            double joint = likelihood().slope(mode, gradient) + problem.prior().slope(prior, mode, gradient);
            if (!(joint >= jointBefore || (last < TRUSTED && Double.isFinite(joint)))) {
                mode = before;
                return;
            }
            double[] step = factor.solve(frozen.mask(gradient));
            double next = Vectors.dot(gradient, step);
            // The last step is not checked by a later pass, so it is taken only if it is small enough to be safe.
            if (!(next < last / 2) || next < tolerance / 10 || (left == 1 && next >= TRUSTED)) {
                return;
            }
            before = mode;
            jointBefore = joint;
            mode = Vectors.plus(mode, 1, step);
            last = next;
        }
    }

    private Likelihood likelihood() {
        return Objects.requireNonNull(likelihood, "The approximation has not been centred");
    }

    private double logJoint(double[] x) {
        return likelihood().value(x) + problem.prior().slope(prior, x, new double[x.length]);
    }

    /** Returns the mode. Do not change it. */
    double[] mode() {
        return mode;
    }

    ConstrainedGaussian gaussian() {
        return gaussian;
    }

    /** Returns a draw of the latent values, with the current hyperparameters. */
    Draw drawAt(double[] x) {
        return new Draw(x, values, likelihood().value(x));
    }

    /** Returns some draws of {@code x} minus the Gaussian's centre. */
    double[][] noise(int count, UniformRandomProvider random) {
        double[][] normals = new double[count][];
        Arrays.setAll(normals, d -> Normals.draw(gaussian.noiseSize(), random));
        return Arrays.stream(gaussian.colour(normals)).map(frozen::mask).toArray(double[][]::new);
    }

    /**
     * Returns what gives the log of the true density over the Gaussian one, which is 0 if the approximation is exact.
     * With {@code d} for a draw's departure from the Gaussian's centre, the prior and the Gaussian differ by a term
     * that is linear in {@code d}, and by {@code dᵀ(H - Q)d / 2}.
     */
    ToDoubleFunction<Draw> logRatioAbout(double[] centre) {
        if (problem.quadratic()) {
            return draw -> 0;
        }
        double[] slope = new double[centre.length];
        double constant = problem.prior().slope(prior, centre, slope) - jointAtMode;
        double[] ofRecords = Vectors.plus(hessian, -1, prior.values());
        return draw -> {
            double[] d = Vectors.plus(draw.latent(), -1, centre);
            return draw.logLikelihood()
                    + constant
                    + Vectors.dot(d, slope)
                    + Vectors.dot(d, problem.pattern().multiply(ofRecords, d)) / 2;
        };
    }

    /** Returns that log ratio for the Gaussian about the mode, and writes its gradient in the departure. */
    double logRatio(double[] departure, double[] gradient) {
        double[] x = Vectors.plus(mode, 1, departure);
        System.arraycopy(problem.pattern().multiply(hessian, departure), 0, gradient, 0, x.length);
        double quadratic = Vectors.dot(departure, gradient) / 2;
        return quadratic + likelihood().slope(x, gradient) + problem.prior().slope(prior, x, gradient) - jointAtMode;
    }

    /** Returns the mean of {@code x} given θ to second order: the mode, moved by the third-derivative correction. */
    double[] mean() {
        return problem.quadratic()
                ? mode
                : Vectors.plus(mode, 1, shift(likelihood().skew(mode, covariance())));
    }

    /** As {@link #mean()}, with the {@code Σ} of a θ nearby, which saves a selected inverse. */
    double[] mean(double[] covariance) {
        return Vectors.plus(mode, 1, shift(likelihood().skew(mode, covariance)));
    }

    /** Returns {@code Σ} on the model's pattern. */
    double[] covariance() {
        return frozen.mask(gaussian.covariance(), 0);
    }

    private double[] shift(double[] skew) {
        return Vectors.times(0.5, gaussian.solve(frozen.mask(skew)));
    }

    /**
     * Returns the exact gradient of the log marginal likelihood with respect to θ, followed by that with respect to any
     * frozen values. The mode depends on those, and {@code log det H} on the mode. The third-derivative {@code shift}
     * accounts for that.
     */
    double[] gradient() {
        return gradient(covariance());
    }

    /** As {@link #gradient()}, for a caller that has {@link #covariance()} already. */
    double[] gradient(double[] covariance) {
        double[] skew = likelihood().skew(mode, covariance);
        double[] shift = shift(skew);
        double[] gradient = problem.prior().gradient(values, mode, covariance, shift);
        double[] own = likelihood().parameterGradient(mode, covariance, shift);
        List<Hyperparameter> all = problem.hyperparameters();
        for (int k = 0; k < gradient.length; k++) {
            gradient[k] = (gradient[k] + (k < own.length ? own[k] : 0))
                    * all.get(k).range().jacobian(values[k]);
        }
        if (frozen.select(mode).length == 0) {
            return gradient;
        }
        double[] direct =
                Vectors.plus(Vectors.times(0.5, skew), -1, problem.pattern().multiply(hessian, shift));
        likelihood().slope(mode, direct);
        return Vectors.join(gradient, frozen.select(direct));
    }
}
