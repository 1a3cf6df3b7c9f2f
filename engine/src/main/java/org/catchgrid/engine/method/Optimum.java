package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The maximum of a likelihood without priors, with the normal approximation around it.
 *
 * @param likelihood with any hyperparameter that ran to a limit held there
 */
record Optimum(MarginalLikelihood likelihood, Peak peak) {
    /**
     * A hyperparameter is at a limit if taking θ this much further out changes the log likelihood by less than
     * {@link #FLAT}.
     */
    private static final double FURTHER = 3;

    private static final double FLAT = 1e-3;

    /**
     * Searches from every peak of the posterior under the default priors, which keep those starts away from the limits.
     */
    static Optimum find(Problem problem, Problem.Coefficients coefficients, Workers workers) {
        List<Peak> peaks = PeakSearch.all(new HyperPosterior(problem), workers);
        problem.progress().report("Maximising the likelihood", 0.3);
        record End(Peak start, MarginalLikelihood likelihood, Objective.Point point) {}
        End best = workers
                .map(peaks.size(), p -> {
                    MarginalLikelihood likelihood = MarginalLikelihood.around(problem, peaks.get(p), coefficients);
                    return new End(peaks.get(p), likelihood, likelihood.climbFrom(peaks.get(p)));
                })
                .stream()
                .filter(end -> end.point().defined())
                .max(Comparator.comparingDouble(end -> end.point().value()))
                .orElseThrow(
                        () -> new FitException("The likelihood has no maximum that can be found. A coefficient may be"
                                + " infinite, as for a level with no catch or no zero."
                                + " Merge such levels, or use method = \"laplace\"."));
        Objective.Point top = best.point();
        int count = problem.hyperparameters().size();
        List<Boolean> held =
                workers.map(count, k -> !wellKnown(best.start(), top, k) && atLimit(best.likelihood(), top, k));
        int[] free = IntStream.range(0, count).filter(k -> !held.get(k)).toArray();
        MarginalLikelihood reduced = best.likelihood().keeping(free, top.theta());
        double[] coordinates = Vectors.join(
                Vectors.select(top.theta(), free), Arrays.copyOfRange(top.theta(), count, top.theta().length));
        problem.progress().report("Measuring the standard errors", 0.6);
        return new Optimum(
                reduced,
                Peak.at(reduced, free.length == count ? top : reduced.at(coordinates, top.latent()), workers)
                        .polished(reduced));
    }

    /**
     * Tells whether a parameter was well known with its prior and has hardly moved without it, and so is not at a
     * limit.
     */
    private static boolean wellKnown(Peak start, Objective.Point top, int k) {
        return start.settled()
                && start.sd(k) < Peak.SHARP
                && Math.abs(top.theta()[k] - start.top().theta()[k]) < Peak.SHARP;
    }

    private static boolean atLimit(MarginalLikelihood likelihood, Objective.Point top, int k) {
        double[] further = top.theta().clone();
        further[k] += Math.copySign(FURTHER, further[k] - likelihood.theta()[k]);
        return Math.abs(likelihood.at(further, top.latent()).value() - top.value()) < FLAT;
    }

    Problem problem() {
        return likelihood.problem();
    }

    double[] theta() {
        return likelihood.thetaAt(peak.top().theta());
    }

    /** Returns the standard error of a hyperparameter's unbounded coordinate; NaN if it is at a limit. */
    double thetaError(int parameter) {
        int k = Arrays.binarySearch(likelihood.free(), parameter);
        return k < 0 ? Double.NaN : peak.sd(k);
    }

    /**
     * Returns the variance of a frozen coefficient, which the search's curvature gives; 0 for any other latent value.
     */
    double frozenVariance(int position) {
        int j = Arrays.binarySearch(likelihood.positions(), position);
        if (j < 0) {
            return 0;
        }
        double[] slopes = Vectors.join(
                new double[likelihood.free().length],
                Arrays.stream(likelihood.directions()).mapToDouble(d -> d[j]).toArray());
        return Arrays.stream(peak.axes())
                .mapToDouble(axis -> Math.pow(Vectors.dot(axis, slopes), 2))
                .sum();
    }

    /**
     * Draws the searched parameters from their normal approximation, and moves the latent values with them to first
     * order. That is the generalised delta method.
     *
     * @param latent a draw given the optimum, which is changed
     */
    Draw perturb(double[] latent, UniformRandomProvider random) {
        double[] centre = peak.top().theta();
        double[] change = change(Normals.draw(centre.length, random));
        for (int k = 0; k < change.length; k++) {
            Vectors.add(latent, change[k], peak.latentSlopes()[k]);
        }
        double[] values = problem().values(likelihood.thetaAt(Vectors.plus(centre, 1, change)));
        return new Draw(latent, values, problem().likelihood(values).value(latent));
    }

    /** Returns the θ that lies some standard errors along each of the peak's axes. */
    double[] thetaNear(double[] z) {
        return likelihood.thetaAt(Vectors.plus(peak.top().theta(), 1, change(z)));
    }

    /** The normal approximation is trusted only nearby, so a hyperparameter changes by at most a factor of e. */
    private double[] change(double[] z) {
        double[] change = Vectors.plus(peak.theta(z), -1, peak.top().theta());
        for (int k = 0; k < likelihood.free().length; k++) {
            change[k] = Math.max(-1, Math.min(1, change[k]));
        }
        return change;
    }
}
