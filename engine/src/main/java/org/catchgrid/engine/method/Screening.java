package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.LatentStructure;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A quick fit for choosing among models, at about a tenth of the cost of {@link Laplace}. It climbs from one start to
 * near the posterior mode of the hyperparameters θ, and draws the latent values given that θ. Its draws leave out the
 * uncertainty of θ and it makes no checks, so it is not for results. Immutable.
 */
public final class Screening {
    /** Models are told apart by differences of several units of log density, so the search may stop this far short. */
    private static final double CLOSE_ENOUGH = 0.02;

    private final List<String> names;
    private final double[] theta;
    private final double[][] inverseHessian;
    private final Posterior posterior;
    private final double[] leaveOneOut;

    private Screening(LatentModel model, Optional<Screening> near, int draws, Seed seed, Progress progress) {
        Problem problem = new Problem(model, progress);
        HyperPosterior density = new HyperPosterior(problem);
        names = model.parameters().stream()
                .map(p -> p.part().label() + " " + p.hyperparameter().name())
                .toList();
        Objective.Point start = density.at(start(problem, near), problem.prior().mean());
        if (!start.defined()) {
            throw new FitException("The model could not be fitted from its starting point.");
        }
        inverseHessian = near.filter(other -> other.names.equals(names))
                .map(other ->
                        Arrays.stream(other.inverseHessian).map(double[]::clone).toArray(double[][]::new))
                .orElseGet(() -> QuasiNewton.firstInverse(start));
        Objective.Point top = QuasiNewton.climb(density, start, inverseHessian, CLOSE_ENOUGH);
        theta = top.theta();

        Approximation gaussian = problem.borrow(workspace -> workspace);
        gaussian.centre(theta, top.latent(), Approximation.LOOSE);
        leaveOneOut = model.response().predictors().size() == 1
                ? LeaveOneOut.logDensities(model, problem, problem.values(theta), gaussian)
                : new double[0];
        List<Draw> drawn = draw(gaussian, draws, seed.generator(), progress);
        List<Diagnostics.Measure> measures = List.of(new Diagnostics.Measure("log_posterior", top.value()));
        posterior = Draw.gather(
                drawn, 1, Draw.summarise(model, drawn), Draw.diagnose(problem, drawn, true, List.of(), measures));
    }

    /**
     * Fits a model.
     *
     * @param near a fit of a similar model, whose hyperparameters of the same names are the starting values
     * @param draws at least 2
     * @throws FitException if the model cannot be fitted
     */
    public static Screening of(LatentModel model, Optional<Screening> near, int draws, Seed seed, Progress progress) {
        return new Screening(model, near, draws, seed, progress);
    }

    /**
     * Returns about how many arithmetic operations one Newton step of a model takes, without fitting it. The time of
     * any method is roughly proportional to it.
     *
     * @throws FitException if the model does not fit in memory
     */
    public static double operations(LatentModel model, Progress progress) {
        return operations((LatentStructure) model, progress);
    }

    /** Returns the same for a model of either kind. */
    public static double operations(LatentStructure model, Progress progress) {
        return new Problem(model, progress).operations();
    }

    /**
     * Returns the mode of a model's latent values at its hyperparameters' starting values, which is a first look at its
     * fields.
     *
     * @throws FitException if there is none
     */
    public static double[] firstMode(LatentModel model, Progress progress) {
        Problem problem = new Problem(model, progress);
        Objective.Point point = new HyperPosterior(problem)
                .roughly(
                        PeakSearch.start(problem, Hyperparameter::start),
                        problem.prior().mean());
        if (!point.defined()) {
            throw new FitException("The model could not be fitted from its starting point.");
        }
        return point.latent();
    }

    private double[] start(Problem problem, Optional<Screening> near) {
        double[] start = new double[names.size()];
        for (int k = 0; k < start.length; k++) {
            Hyperparameter own = problem.hyperparameters().get(k);
            int known = near.isPresent() ? near.get().names.indexOf(names.get(k)) : -1;
            start[k] = known < 0 ? own.range().theta(own.start()) : near.orElseThrow().theta[known];
        }
        return start;
    }

    /** Draws come in mirrored pairs, which takes the linear part of the sampling error out of every mean. */
    private static List<Draw> draw(Approximation gaussian, int count, UniformRandomProvider random, Progress progress) {
        double[] mean = gaussian.mean();
        List<Draw> draws = new ArrayList<>();
        double[] departure = {};
        for (int d = 0; d < count; d++) {
            progress.check();
            departure = d % 2 == 0 ? gaussian.noise(random) : Vectors.times(-1, departure);
            draws.add(gaussian.drawAt(Vectors.plus(mean, 1, departure)));
        }
        return draws;
    }

    public Posterior posterior() {
        return posterior;
    }

    /**
     * Returns, for each row of the response, the log of its predictive density given all the other rows, on the scale
     * of the response. Empty if the distribution has two predictors. Do not change it.
     */
    public double[] leaveOneOut() {
        return leaveOneOut;
    }
}
