package org.catchgrid.engine.method;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.NormalDistribution;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.SymmetricPattern;

/** A model made ready for fitting: its pattern is analysed and its records are reduced, once. Shared by threads. */
final class Problem {
    private final LatentModel model;
    private final SymmetricPattern pattern;
    private final CholeskyPlan plan;
    private final LatentPrior prior;
    private final Likelihood.Source likelihood;
    private final Progress progress;
    private final Queue<Approximation> idle = new ConcurrentLinkedQueue<>();

    Problem(LatentModel model, Progress progress) {
        this.model = model;
        this.progress = progress;
        Response response = model.response();
        SparseRows design = model.design();
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(model.size());
        for (int e = 0; e < model.effects().size(); e++) {
            builder.addBlock(model.effects().get(e).term().pattern(), model.offset(e));
        }
        builder.addGram(design, response.predictors().size());
        pattern = builder.build();
        progress.check();
        plan = new CholeskyPlan(pattern);
        prior = new LatentPrior(model, pattern);
        likelihood = response.distribution() instanceof NormalDistribution
                ? new GaussianLikelihood(response, design, pattern)
                : new RecordLikelihood(response, design, pattern);
    }

    LatentModel model() {
        return model;
    }

    SymmetricPattern pattern() {
        return pattern;
    }

    LatentPrior prior() {
        return prior;
    }

    Progress progress() {
        return progress;
    }

    List<Hyperparameter> hyperparameters() {
        return model.parameters().stream()
                .map(LatentModel.Parameter::hyperparameter)
                .toList();
    }

    /** Returns the hyperparameters' values at the unbounded coordinates θ. */
    double[] values(double[] theta) {
        List<Hyperparameter> all = hyperparameters();
        return IntStream.range(0, theta.length)
                .mapToDouble(k -> all.get(k).range().value(theta[k]))
                .toArray();
    }

    /** Returns the likelihood for given values of all hyperparameters. */
    Likelihood likelihood(double[] values) {
        return likelihood.given(model.responseParameters(values));
    }

    boolean quadratic() {
        return likelihood.quadratic();
    }

    /** Returns about how many operations one Newton step takes. */
    double operations() {
        double constraints = prior.constraints().size();
        double corrections = constraints * (8.0 * plan.entries() + 4 * constraints * pattern.size());
        return plan.operations() + corrections + likelihood.operations();
    }

    ConstrainedGaussian newGaussian() {
        return new ConstrainedGaussian(pattern, plan.newFactor(), prior.constraints());
    }

    /** Lends a workspace. What it held before has no bearing on any result. */
    <T> T borrow(Function<Approximation, T> work) {
        Approximation spare = idle.poll();
        Approximation workspace = spare == null ? new Approximation(this) : spare;
        T result = work.apply(workspace);
        idle.add(workspace);
        return result;
    }
}
