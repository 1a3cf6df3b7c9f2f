package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.catchgrid.engine.method.ConditionalDraws.Checked;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The nested Laplace approximation. It integrates over the hyperparameters by importance sampling, and at each sampled
 * θ draws {@code x} from a Gaussian whose mean is corrected for skewness. For a normal response its only error is that
 * of sampling; otherwise it checks its draws against the true density.
 *
 * @param draws how many joint draws to give; at least 2
 */
public record Laplace(int draws) implements Method {
    /** With fewer effective points than this, the spread of a hyperparameter is not known even to within 20%. */
    private static final double FEWEST_EFFECTIVE_POINTS = 20;

    /** Beyond this Pareto k, the true posterior has mass that the draws seldom reach (Yao and others, 2018). */
    private static final double GREATEST_K = 0.7;

    /**
     * Pareto k sees the shape of the ratios' tail and not its size, so it can be high by chance when the approximation
     * is all but exact. It is ignored if weighing the draws by their ratios would leave this share of them effective.
     */
    private static final double EQUAL_SHARE = 0.99;

    public Laplace {
        if (draws < 2) {
            throw new IllegalArgumentException("At least two draws are needed");
        }
    }

    @Override
    public List<Posterior> fit(Job job) {
        return job.each((problem, seed) -> fit(problem, seed, job.workers()));
    }

    private Posterior fit(Problem problem, Seed seed, Workers workers) {
        List<Peak> peaks = PeakSearch.find(new HyperPosterior(problem), workers);
        Objective.Point top = peaks.get(0).top();
        HyperPosterior posterior = new HyperPosterior(
                problem,
                peaks.size() == 1
                        ? NearbyFactor.withCovariance(problem, top.theta(), top.latent())
                        : NearbyFactor.NONE);
        HyperProposal proposal = new HyperProposal(posterior, peaks, workers);
        ConditionalDraws conditional = new ConditionalDraws(posterior, proposal, draws, seed.child(2));
        HyperSample sample = HyperSample.of(problem, proposal, conditional, seed.child(0), workers);

        UniformRandomProvider random = seed.child(1).generator();
        int[] counts = sample.allocate(draws, random);
        problem.progress().report("Drawing from the posterior", 0.95);
        List<Checked> checked = new ArrayList<>();
        workers.map(counts.length, i -> conditional.take(i, sample.points().get(i), counts[i]))
                .forEach(checked::addAll);
        // Draws of separately fitted parts are paired by position, so the order must carry no information.
        ListSampler.shuffle(random, checked);
        List<Draw> all = checked.stream().map(Checked::draw).toList();

        List<String> warnings = failures(peaks.get(0), sample);
        boolean converged = warnings.isEmpty();
        List<Diagnostics.Measure> measures = new ArrayList<>(List.of(
                new Diagnostics.Measure("largest_gradient", Vectors.largest(top.gradient())),
                new Diagnostics.Measure("modes", peaks.size()),
                new Diagnostics.Measure("integration_points", counts.length),
                new Diagnostics.Measure("effective_integration_points", sample.effectiveSize())));
        if (sample.power() < 1) {
            measures.add(new Diagnostics.Measure("weight_power", sample.power()));
        }
        if (!problem.quadratic()) {
            double[] logRatios = checked.stream().mapToDouble(Checked::logRatio).toArray();
            double k = ParetoTail.shape(logRatios);
            measures.add(new Diagnostics.Measure("pareto_k", k));
            if (!(k <= GREATEST_K) && !nearlyEqual(logRatios)) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The Laplace approximation is in doubt (Pareto k is %.2f, above %.1f)."
                                + " It will do for exploring; confirm the final model with method = \"mcmc\".",
                        k,
                        GREATEST_K));
            }
        }
        return Draw.gather(
                all,
                1,
                Draw.summarise(problem.model(), all),
                Draw.diagnose(problem, all, converged, warnings, measures));
    }

    private static boolean nearlyEqual(double[] logRatios) {
        return NormalisedWeights.effectiveCount(NormalisedWeights.ofLogs(logRatios)) > EQUAL_SHARE * logRatios.length;
    }

    private static List<String> failures(Peak peak, HyperSample sample) {
        List<String> failures = new ArrayList<>();
        if (!peak.settled()) {
            failures.add(
                    "The search for the best fit did not settle on a maximum. The data may not tell two effects apart:"
                            + " drop a random effect or field, give it a firmer prior, or use method = \"mcmc\".");
        }
        if (sample.effectiveSize() < Math.min(FEWEST_EFFECTIVE_POINTS, sample.weights().length)) {
            failures.add(String.format(
                    Locale.ROOT,
                    "The integration over the hyperparameters rests on only %.0f effective points, so the intervals are"
                            + " unreliable. Use method = \"mcmc\", or fewer blocks of years or random effects.",
                    sample.effectiveSize()));
        }
        return failures;
    }
}
