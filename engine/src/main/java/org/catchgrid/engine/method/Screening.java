package org.catchgrid.engine.method;

import java.util.ArrayList;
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

    private final WarmStart end;
    private final Posterior posterior;
    private final double[] leaveOneOut;

    private Screening(LatentModel model, Optional<Screening> near, int draws, Seed seed, Progress progress) {
        Problem problem = new Problem(model, near.map(other -> other.end).orElse(WarmStart.NONE), progress);
        Objective.Point top = climb(new HyperPosterior(problem));
        double[] theta = top.theta();

        Approximation gaussian = problem.borrow(workspace -> workspace);
        gaussian.centre(theta, top.latent(), Approximation.LOOSE);
        double[] covariance = gaussian.covariance();
        leaveOneOut = model.response().predictors().size() == 1
                ? LeaveOneOut.logDensities(model, problem, problem.values(theta), gaussian, covariance)
                : new double[0];
        List<Draw> drawn = draw(gaussian, gaussian.mean(covariance), draws, seed.generator(), progress);
        List<Diagnostics.Measure> measures = List.of(new Diagnostics.Measure("log_posterior", top.value()));
        posterior = Draw.gather(
                drawn, 1, Draw.summarise(model, drawn), Draw.diagnose(problem, drawn, true, List.of(), measures));
        end = WarmStart.of(model, posterior);
    }

    private static Objective.Point climb(HyperPosterior density) {
        Problem problem = density.problem();
        double[] theta = problem.start().theta(problem);
        double[] latent = problem.start().latent(problem);
        Optional<ScoringSearch.End> scored = theta.length == 0
                ? Optional.empty()
                : ScoringSearch.climb(density, theta, latent, CLOSE_ENOUGH, point -> false);
        if (scored.isPresent() && scored.get().arrived()) {
            return scored.get().peak().top();
        }
        Objective.Point start = density.at(theta, problem.prior().mean());
        if (!start.defined()) {
            throw new FitException("The model could not be fitted from its starting point.");
        }
        return QuasiNewton.climb(density, start, QuasiNewton.firstInverse(start), CLOSE_ENOUGH);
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

    /** Draws come in mirrored pairs, which takes the linear part of the sampling error out of every mean. */
    private static List<Draw> draw(
            Approximation gaussian, double[] mean, int count, UniformRandomProvider random, Progress progress) {
        double[][] departures = gaussian.noise((count + 1) / 2, random);
        List<Draw> draws = new ArrayList<>();
        for (int d = 0; d < count; d++) {
            progress.check();
            draws.add(gaussian.drawAt(Vectors.plus(mean, d % 2 == 0 ? 1 : -1, departures[d / 2])));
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
