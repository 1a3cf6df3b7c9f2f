package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Anisotropy;

/** Turns the maximum of a likelihood into estimates, checks and draws. */
final class LikelihoodFit {
    private static final double Z = Normal.STANDARD.quantile(0.975);

    private final Problem problem;
    private final Workers workers;
    private final Optimum optimum;
    private final List<String> warnings = new ArrayList<>();
    private final List<ReportedParameter> unbounded = new ArrayList<>();
    private boolean converged;

    LikelihoodFit(Problem problem, Problem.Coefficients coefficients, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        optimum = Optimum.find(problem, coefficients, workers);
        converged = optimum.peak().settled();
        if (!converged) {
            warnings.add((optimum.peak().definite()
                            ? "The gradient is not zero at the end of the search."
                            : "The Hessian is not positive definite.")
                    + " The data may not tell two effects apart: simplify the model, or use method = \"laplace\".");
        }
    }

    Posterior posterior(int count, Seed seed) {
        return optimum.problem().borrow(approximation -> {
            double logLikelihood =
                    approximation.centre(optimum.theta(), optimum.peak().top().latent(), Approximation.TIGHT);
            double[] covariance = approximation.covariance();
            List<Estimate> estimates = estimates(approximation, covariance);
            List<Diagnostics.Measure> measures = List.of(
                    new Diagnostics.Measure("largest_gradient", Vectors.largest(approximation.gradient(covariance))),
                    new Diagnostics.Measure(
                            "hessian_positive_definite", optimum.peak().definite() ? 1 : 0));
            boolean loaded = problem.model() instanceof JointModel joint
                    && joint.members().stream().anyMatch(JointModel.Member::hasUnknownLoadings);
            Optional<List<Draw>> recentred =
                    loaded ? RecentredDraws.of(optimum, count, seed, workers) : Optional.empty();
            List<Draw> draws = UnboundedDirections.pin(
                    problem,
                    recentred.orElseGet(() -> byDeltaMethod(approximation, covariance, count, seed)),
                    unbounded.stream().mapToInt(ReportedParameter::position).toArray(),
                    approximation.mode());
            return Draw.gather(
                    draws,
                    1,
                    estimates,
                    new Diagnostics(converged, List.copyOf(warnings), logLikelihood, estimates.size(), measures));
        });
    }

    private List<Draw> byDeltaMethod(Approximation approximation, double[] covariance, int count, Seed seed) {
        double[] mean = approximation.mean(covariance);
        // Drawing only reads the factor, so the threads can share it.
        return workers
                .map((count + Approximation.BATCH - 1) / Approximation.BATCH, batch -> {
                    problem.progress().check();
                    UniformRandomProvider random = seed.child(batch).generator();
                    int size = Math.min(Approximation.BATCH, count - batch * Approximation.BATCH);
                    return Arrays.stream(approximation.noise(size, random))
                            .map(departure -> optimum.perturb(Vectors.plus(mean, 1, departure), random))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Estimate> estimates(Approximation approximation, double[] covariance) {
        double[] weakPrecision =
                problem.prior().precision(problem.values(optimum.theta())).values();
        List<Estimate> estimates = new ArrayList<>();

        for (ReportedParameter reported : ReportedParameter.of(problem.model())) {
            int position = reported.position();
            if (reported.latent()) {
                int diagonal = problem.pattern().start(position);
                double value = approximation.mode()[position];
                double error = Math.sqrt(covariance[diagonal] + optimum.frozenVariance(position));
                estimates.add(new Estimate(
                        reported.part(),
                        reported.name(),
                        new Summary(value, error, value - Z * error, value + Z * error)));
                if (!(error * error * weakPrecision[diagonal] < 1)) {
                    unbounded.add(reported);
                }
            } else {
                estimates.add(new Estimate(reported.part(), reported.name(), hyperparameter(reported)));
            }
        }
        if (!unbounded.isEmpty()) {
            converged = false;
            warnings.add("The likelihood does not bound "
                    + unbounded.stream().limit(5).map(ReportedParameter::name).collect(Collectors.joining(", "))
                    + ", as happens for a level with no catch or no zero."
                    + " Merge such levels, or use method = \"laplace\".");
        }
        return estimates;
    }

    /** The interval is normal on the unbounded scale, so it stays within the parameter's range. */
    private Summary hyperparameter(ReportedParameter reported) {
        Range range = problem.hyperparameters().get(reported.position()).range();
        double theta = optimum.theta()[reported.position()];
        double error = optimum.thetaError(reported.position());
        double value = range.value(theta);
        if (Double.isNaN(error)) {
            warnings.add(
                    Anisotropy.atLimit(reported.name(), value)
                            ? reported.name() + " ran to its limit, at which the field is over 50 times as long as"
                                    + " it is wide, so it has no standard error."
                                    + " The field is strongly stretched, and the records cannot say how"
                                    + " far. Use method = \"laplace\", whose prior bounds the stretch, or"
                                    + " in a delta model let the two parts share it."
                            : reported.name() + " is at a limit of its range, or has no bearing on the fit, so it"
                                    + " has no standard error. The model can do without it.");
        }
        return new Summary(
                value, error * range.jacobian(value), range.value(theta - Z * error), range.value(theta + Z * error));
    }
}
