package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.LatentStructure;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.SymmetricPattern;

/**
 * A model made ready for fitting: its sparsity pattern is analysed and its likelihood is set up, once. Shared by
 * threads.
 */
final class Problem {
    /** What is done with the coefficients. */
    enum Coefficients {
        /** Integrated over under their priors. */
        WITH_PRIORS,
        /** Integrated over under a flat density, as REML does. */
        FLAT,
        /** Held at given values, as maximum likelihood does. */
        FROZEN
    }

    /** The operations in one Newton step above which a model counts as costly. That many take about 3 ms. */
    private static final double COSTLY = 5e6;

    /** At this many operations a step, the integration over θ takes most of a run unless it is kept short. */
    private static final double LARGE = 1e7;

    /** Beyond about this many dimensions, few draws from a product of axis profiles fall where the posterior is. */
    private static final int MANY = 12;

    /** At this many operations for one step along every coordinate, measuring the curvature would take a minute. */
    private static final double UNWIELDY = 1e10;

    private final LatentStructure model;
    private final SymmetricPattern pattern;
    private final CholeskyPlan plan;
    private final Likelihood.Source likelihood;
    private final Progress progress;
    private final WarmStart start;
    private final LatentPrior prior;
    private final HeldLatentValues frozen;
    private final List<Hyperparameter> hyperparameters;
    private final Queue<Approximation> idle = new ConcurrentLinkedQueue<>();

    Problem(LatentStructure model, Progress progress) {
        this(model, WarmStart.NONE, progress);
    }

    Problem(LatentStructure model, WarmStart start, Progress progress) {
        this.start = start;
        this.model = model;
        this.progress = progress;
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(model.size());
        model.blocks().forEach(block -> builder.addBlock(block.term().pattern(), block.offset()));
        Function<SymmetricPattern, Likelihood.Source> source = model instanceof JointModel joint
                ? JointLikelihood.prepare(joint, builder, progress)
                : Likelihoods.prepare((LatentModel) model, builder, progress);
        pattern = builder.build();
        progress.check();
        plan = RecentPlans.of(pattern);
        refuseIfTooLarge(plan);
        likelihood = source.apply(pattern);
        prior = new LatentPrior(model, pattern, Coefficients.WITH_PRIORS);
        frozen = new HeldLatentValues(new int[0], pattern);
        hyperparameters = model.parameters().stream()
                .map(LatentModel.Parameter::hyperparameter)
                .toList();
    }

    /**
     * Makes the same problem with its coefficients treated otherwise. The symbolic factorisation and the sums over the
     * records are shared.
     */
    Problem(Problem other, Coefficients coefficients) {
        model = other.model;
        pattern = other.pattern;
        plan = other.plan;
        likelihood = other.likelihood;
        progress = other.progress;
        start = other.start;
        hyperparameters = other.hyperparameters;
        prior = new LatentPrior(model, pattern, coefficients);
        frozen = new HeldLatentValues(coefficients == Coefficients.FROZEN ? other.coefficients() : new int[0], pattern);
    }

    LatentStructure model() {
        return model;
    }

    SymmetricPattern pattern() {
        return pattern;
    }

    LatentPrior prior() {
        return prior;
    }

    HeldLatentValues frozen() {
        return frozen;
    }

    Progress progress() {
        return progress;
    }

    WarmStart start() {
        return start;
    }

    List<Hyperparameter> hyperparameters() {
        return hyperparameters;
    }

    /** Returns the positions of the coefficients in the latent vector. */
    int[] coefficients() {
        return ReportedParameter.of(model).stream()
                .filter(ReportedParameter::latent)
                .mapToInt(ReportedParameter::position)
                .toArray();
    }

    /** Returns the hyperparameters' values at the unbounded coordinates θ. */
    double[] values(double[] theta) {
        double[] values = new double[theta.length];
        Arrays.setAll(values, k -> hyperparameters.get(k).range().value(theta[k]));
        return values;
    }

    /** Tells whether values lie strictly within their ranges. Far out in θ, rounding puts them on the limits. */
    boolean admits(double[] values) {
        return IntStream.range(0, values.length)
                .allMatch(k -> hyperparameters.get(k).range().holds(values[k]));
    }

    /** Returns the likelihood for given values of all hyperparameters. */
    Likelihood likelihood(double[] values) {
        return likelihood.given(model instanceof LatentModel single ? single.responseParameters(values) : values);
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

    /** Tells whether an evaluation is expensive enough for shortcuts that give up a few digits. */
    boolean costly() {
        return operations() > COSTLY;
    }

    /** Tells whether the peak is to be found by a {@link ScoringSearch}, whose curvature is approximate. */
    boolean scored() {
        return costly() && model instanceof LatentModel && !hyperparameters.isEmpty();
    }

    /** Tells whether the factor is so dear that θ should be integrated over with as few of them as will do. */
    boolean large() {
        return plan.operations() > LARGE;
    }

    /** Tells whether θ is too long for a proposal that draws all of it afresh, as it is with many loadings. */
    boolean manyParameters() {
        return model instanceof JointModel && hyperparameters.size() > MANY;
    }

    /** Tells whether θ is so long, and the model so dear, that no evaluation can be spared for each coordinate. */
    boolean unwieldy() {
        return manyParameters() && hyperparameters.size() * operations() > UNWIELDY;
    }

    /** Returns how many steps with an old factor cost less than half of what a new factor does. */
    int stepsForAFactor() {
        return (int) (plan.operations() / (2 * (4 * plan.entries() + likelihood.operations())));
    }

    ConstrainedGaussian newGaussian() {
        return new ConstrainedGaussian(pattern, plan.newFactor(), prior.constraints());
    }

    /** Gives a workspace away for good. */
    Approximation take() {
        Approximation spare = idle.poll();
        return spare == null ? new Approximation(this) : spare;
    }

    /** Lends a workspace. What it held before has no bearing on any result. */
    <T> T borrow(Function<Approximation, T> work) {
        Approximation workspace = take();
        T result = work.apply(workspace);
        idle.add(workspace);
        return result;
    }

    /**
     * Refuses a model whose factor and selected inverse would not fit in the heap. Every method needs at least those.
     */
    private static void refuseIfTooLarge(CholeskyPlan plan) {
        long needed = 2 * Double.BYTES * plan.entries();
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new FitException(
                    "The model needs at least " + (needed >> 20) + " MB of memory, and Java has " + (heap >> 20)
                            + " MB. Use larger cells, fewer knots, or a field for blocks of years, or give Java"
                            + " more with -Xmx.");
        }
    }
}
