package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Climbs the posterior of one costly model's θ by Newton steps with the {@link AverageInformation}, which takes about a
 * third of the evaluations that BFGS needs to learn the curvature. Each evaluation is cheaper too. The latent mode is
 * predicted, improved with the last factor, and found only as precisely as the step deserves, so one new factor usually
 * serves. A step that is refused pays for no gradient. One thread owns a search.
 */
final class ScoringSearch {
    private static final int MOST_STEPS = 60;
    private static final int MOST_SHORTENINGS = 6;

    /** Coordinates are logs and logits, so no step changes a parameter by more than a factor of e. */
    private static final double LONGEST_STEP = 1;

    /** After a step that gains less than this in log density, BFGS corrects the curvature and it is not made anew. */
    private static final double NEAR = 2;

    /** The Newton decrement that is left in the latent mode, as a share of the gain that a step in θ promises. */
    private static final double SLACK = 0.01;

    private static final double ROUGHEST = 1;

    private final HyperPosterior posterior;
    private final Approximation workspace;
    private Objective.Point point;
    private double[] covariance = {};
    private double[][] inverse = {};
    private double[][] latentSlopes = {};

    /**
     * Where a search ended.
     *
     * @param arrived false if it was still promised a gain, but could not make one
     */
    record End(Peak peak, boolean arrived) {
        boolean settled() {
            return arrived && peak.settled();
        }
    }

    private ScoringSearch(HyperPosterior posterior, Approximation workspace, double[] theta, double[] latent) {
        this.posterior = posterior;
        this.workspace = workspace;
        point = new Objective.Point(theta, Double.NEGATIVE_INFINITY, new double[theta.length], latent);
    }

    /**
     * Climbs until the next step promises less than some gain in log density.
     *
     * @param known says of a point that it is on a peak that has been found already
     * @return empty if the climb reaches a known peak, if the posterior is not defined at the start, or if the average
     *     information is not, as under a singular prior
     */
    static Optional<End> climb(
            HyperPosterior posterior,
            double[] theta,
            double[] latent,
            double leastGain,
            Predicate<Objective.Point> known) {
        return posterior.problem().borrow(workspace -> {
            ScoringSearch search = new ScoringSearch(posterior, workspace, theta, latent);
            try {
                return search.begin() ? search.climb(leastGain, known) : Optional.empty();
            } catch (FitException noInformation) {
                return Optional.empty();
            }
        });
    }

    private boolean begin() {
        if (workspace.centre(point.theta(), point.latent(), SLACK) == Double.NEGATIVE_INFINITY) {
            return false;
        }
        covariance = workspace.covariance();
        arrive(point.theta(), workspace.finish(covariance) + posterior.logPrior(point.theta()));
        return point.defined();
    }

    private Optional<End> climb(double leastGain, Predicate<Objective.Point> known) {
        double gained = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            if (known.test(point)) {
                return Optional.empty();
            }
            if (gained > NEAR) {
                Peak rough = Peak.of(point, ModelInformation.at(posterior, point.theta(), workspace));
                inverse = rough.covariance();
                latentSlopes = rough.latentSlopes();
            }
            if (Vectors.dot(QuasiNewton.multiply(inverse, point.gradient()), point.gradient()) / 2 < leastGain) {
                return Optional.of(end(true));
            }
            Objective.Point from = point;
            if (!advance(boundedStep()) || !point.defined()) {
                point = from;
                break;
            }
            gained = point.value() - from.value();
            if (gained <= NEAR) {
                QuasiNewton.update(
                        inverse,
                        Vectors.plus(point.theta(), -1, from.theta()),
                        Vectors.plus(from.gradient(), -1, point.gradient()));
            }
        }
        return Optional.of(end(false));
    }

    private End end(boolean arrived) {
        return new End(Peak.withCovariance(point, inverse, latentSlopes), arrived);
    }

    /**
     * Returns Newton's step. A coordinate that would go too far is held at the limit and the rest are found again,
     * since shortening them all would let one ill-known parameter hold up the others.
     */
    private double[] boundedStep() {
        double[] newton = QuasiNewton.multiply(inverse, point.gradient());
        double[] step = newton.clone();
        double[][] free = Arrays.stream(inverse).map(double[]::clone).toArray(double[][]::new);
        for (int held = 0; held < step.length && Vectors.largest(step) > LONGEST_STEP * (1 + 1e-9); held++) {
            int k = 0;
            while (Math.abs(step[k]) < Vectors.largest(step)) {
                k++;
            }
            double[] column = free[k].clone();
            Vectors.add(step, (Math.copySign(LONGEST_STEP, step[k]) - step[k]) / column[k], column);
            for (int i = 0; i < free.length; i++) {
                Vectors.add(free[i], -column[i] / column[k], column);
            }
        }
        double[] shortened = Vectors.times(Math.min(1, LONGEST_STEP / Vectors.largest(newton)), newton);
        return Vectors.dot(step, point.gradient()) >= Vectors.dot(shortened, point.gradient()) ? step : shortened;
    }

    /** Moves to a higher point along an uphill step, if one can be found. */
    private boolean advance(double[] whole) {
        double[] step = whole;
        boolean factorised = true;
        for (int attempt = 0; attempt <= MOST_SHORTENINGS; attempt++) {
            double[] theta = Vectors.plus(point.theta(), 1, step);
            double[] latent = Peak.moved(point.latent(), latentSlopes, step);
            double tolerance = Math.min(ROUGHEST, SLACK * Vectors.dot(step, point.gradient()) / 2);
            double marginal = factorised
                    ? workspace.centre(theta, latent, tolerance, workspace.gaussian())
                    : workspace.centre(theta, point.latent(), tolerance);
            factorised = marginal > Double.NEGATIVE_INFINITY;
            double value = factorised ? workspace.finish(covariance) + posterior.logPrior(theta) : marginal;
            // The values are good to about the tolerance, and no better.
            if (value > point.value() - tolerance) {
                covariance = workspace.covariance();
                arrive(theta, value);
                return true;
            }
            step = Vectors.times(1.0 / 3, step);
        }
        return false;
    }

    private void arrive(double[] theta, double value) {
        point = new Objective.Point(theta, value, posterior.gradient(workspace, theta, covariance), workspace.mode());
    }
}
