package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Hamiltonian proposals for a long θ, where a random walk would crawl and independent draws would be refused. They
 * follow the gradient of the Laplace marginal, with the main peak's curvature as the mass. The path need only be
 * reversible and keep volume, so the chain that judges its end stays exact. One chain owns it.
 */
final class HyperTrajectory {
    private static final int MOST_LEAPS = 24;
    private static final double ACCEPTANCE = 0.85;

    private final HyperPosterior posterior;
    private final double[][] axes;

    /** The length of a step, in posterior standard deviations. It is fixed after warm-up. */
    private double leap = 0.4;

    /** Where the last path began and ended, so that the gradient at the chain's state is not worked out again. */
    private List<Objective.Point> known = List.of();

    /**
     * The end of a path.
     *
     * @param logMarginal there; negative infinity if the path left the posterior
     * @param correction the fall in kinetic energy, which adds to the log odds of acceptance
     */
    record End(double[] theta, double logMarginal, double correction) {}

    HyperTrajectory(HyperPosterior posterior, double[][] axes) {
        this.posterior = posterior;
        this.axes = axes;
    }

    /**
     * Follows a path from the chain's state.
     *
     * @param current centred at {@code theta}
     * @param spare is left centred at the end
     * @param centre centres {@code spare} at a θ, in a way that depends on that θ alone, and returns the log marginal
     */
    End follow(
            double[] theta,
            Approximation current,
            Approximation spare,
            ToDoubleFunction<double[]> centre,
            UniformRandomProvider random) {
        double[] first = known.stream()
                .filter(point -> Arrays.equals(point.theta(), theta))
                .findFirst()
                .map(Objective.Point::gradient)
                .orElseGet(() -> force(current, theta));
        known = List.of(new Objective.Point(theta, 0, first, new double[0]));
        // The step is sometimes much shorter, to get out of places where the posterior is narrower than at its peak.
        double step = leap * (random.nextDouble() < 0.15 ? 0.3 : random.nextDouble(0.7, 1.2));
        int leaps = (int) Math.min(MOST_LEAPS, Math.ceil(Math.PI * random.nextDouble(0.3, 0.9) / step));
        double[] momentum = Normals.draw(theta.length, random);
        double before = Vectors.dot(momentum, momentum) / 2;
        double[] at = theta.clone();
        double[] force = first;
        double marginal = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < leaps; i++) {
            Vectors.add(momentum, step / 2, force);
            for (int axis = 0; axis < axes.length; axis++) {
                Vectors.add(at, step * momentum[axis], axes[axis]);
            }
            marginal = centre.applyAsDouble(at);
            if (!Double.isFinite(marginal)) {
                return new End(at, Double.NEGATIVE_INFINITY, 0);
            }
            force = force(spare, at);
            Vectors.add(momentum, step / 2, force);
        }
        known = List.of(known.get(0), new Objective.Point(at, marginal, force, new double[0]));
        return new End(at, marginal, before - Vectors.dot(momentum, momentum) / 2);
    }

    private double[] force(Approximation approximation, double[] theta) {
        return QuasiNewton.multiply(axes, posterior.gradient(approximation, theta));
    }

    /** Tunes the step by the chance with which a path would be accepted if the Laplace approximation were exact. */
    void tune(double acceptance, double gain) {
        leap = Math.min(1, leap * Math.exp(gain * (acceptance - ACCEPTANCE)));
    }
}
