package org.catchgrid.engine.method;

import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.LatentStructure;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Term;

/** The precision of a Gaussian on the vectors that meet some constraints. The array is not changed. */
public record Curvature(SymmetricPattern pattern, double[] values, List<SumToZero> constraints) {
    /**
     * Returns {@code Q - ∇²ℓ} at the posterior means. If that is not positive definite, as can be so for mixtures and
     * heavy tails, each record counts only where it is concave.
     */
    public static Curvature of(LatentModel model, Posterior posterior, Progress progress) {
        return of((LatentStructure) model, posterior, progress);
    }

    /** Returns the same for a model of either kind. */
    public static Curvature of(LatentStructure model, Posterior posterior, Progress progress) {
        Problem problem = new Problem(model, progress);
        double[] parameters = Vectors.mean(posterior.hyperparameters());
        double[] latent = Vectors.mean(posterior.latent());
        double[] prior = problem.prior().precision(parameters).values();
        Likelihood likelihood = problem.likelihood(parameters);
        double[] values = prior.clone();
        likelihood.expand(latent, new double[latent.length], values, false);
        if (!problem.newGaussian().setPrecision(values)) {
            values = prior.clone();
            likelihood.expand(latent, new double[latent.length], values, true);
        }
        return new Curvature(problem.pattern(), values, problem.prior().constraints());
    }

    /** Returns a term's prior precision. */
    public static Curvature of(Term term, double[] parameters) {
        return new Curvature(term.pattern(), term.precision(parameters).values(), term.constraints());
    }

    /** Returns the precision of independent values with one standard deviation. */
    public static Curvature independent(int size, double sd) {
        return new Curvature(SymmetricPattern.diagonal(size), Vectors.filled(size, 1 / (sd * sd)), List.of());
    }

    /** Factorises the precision, given a plan of its pattern; empty if it is not positive definite. */
    public Optional<ConstrainedGaussian> gaussian(CholeskyPlan plan) {
        ConstrainedGaussian gaussian = new ConstrainedGaussian(pattern, plan.newFactor(), constraints);
        return gaussian.setPrecision(values) ? Optional.of(gaussian) : Optional.empty();
    }
}
