package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The nested Laplace approximation. It integrates over the hyperparameters by importance sampling, and at each sampled
 * θ draws {@code x} from a Gaussian whose mean is corrected for skewness. For a normal response its only error is that
 * of sampling.
 *
 * @param draws how many joint draws to give; at least 2
 */
public record Laplace(int draws) implements Method {
    /** With fewer effective points than this, the spread of a hyperparameter is not known even to a fifth. */
    private static final double FEWEST_EFFECTIVE_POINTS = 20;

    public Laplace {
        if (draws < 2) {
            throw new IllegalArgumentException("At least two draws are needed");
        }
    }

    @Override
    public Posterior fit(LatentModel model, Seed seed, Workers workers, Progress progress) {
        progress.report("Finding the best fit", 0);
        Problem problem = new Problem(model, progress);
        HyperPosterior posterior = new HyperPosterior(problem);
        List<Peak> peaks = PeakSearch.find(problem, posterior, workers);
        HyperProposal proposal = new HyperProposal(posterior, peaks, workers);
        HyperSample sample = HyperSample.of(posterior, proposal, seed.child(0), workers, progress.between(0.3, 0.7));

        UniformRandomProvider random = seed.child(1).generator();
        int[] counts = sample.allocate(draws, random);
        List<Draw> all = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        workers.map(counts.length, i -> {
                    progress.report("Drawing from the posterior", 0.7 + 0.3 * done.incrementAndGet() / counts.length);
                    return counts[i] == 0
                            ? List.<Draw>of()
                            : drawAt(
                                    problem,
                                    sample.points().get(i),
                                    counts[i],
                                    seed.child(2).child(i));
                })
                .forEach(all::addAll);
        // Draws of separately fitted parts are paired by position, so the order must carry no information.
        ListSampler.shuffle(random, all);

        List<String> warnings = doubts(peaks.get(0), sample);
        List<Diagnostics.Measure> measures = List.of(
                new Diagnostics.Measure(
                        "largest_gradient", Vectors.largest(peaks.get(0).top().gradient())),
                new Diagnostics.Measure("modes", peaks.size()),
                new Diagnostics.Measure("integration_points", counts.length),
                new Diagnostics.Measure("effective_integration_points", sample.effectiveSize()));
        return Draw.gather(problem, all, warnings.isEmpty(), warnings, measures);
    }

    private static List<Draw> drawAt(Problem problem, Objective.Point point, int count, Seed seed) {
        return problem.borrow(approximation -> {
            approximation.centre(point.theta(), point.latent(), Approximation.LOOSE);
            double[] mean = approximation.mean();
            double[] values = problem.values(point.theta());
            Likelihood likelihood = problem.likelihood(values);
            ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(seed.generator());
            List<Draw> drawn = new ArrayList<>();
            for (int d = 0; d < count; d++) {
                problem.progress().check();
                double[] noise =
                        normal.samples(approximation.gaussian().noiseSize()).toArray();
                double[] x = Vectors.plus(mean, 1, approximation.gaussian().colour(noise));
                drawn.add(new Draw(x, values, likelihood.value(x)));
            }
            return drawn;
        });
    }

    private static List<String> doubts(Peak peak, HyperSample sample) {
        List<String> doubts = new ArrayList<>();
        if (!peak.settled()) {
            doubts.add(
                    "The search for the best fit did not settle on a maximum. The data may not tell two effects apart:"
                            + " drop a random effect or field, or give it a firmer prior.");
        }
        if (sample.effectiveSize() < Math.min(FEWEST_EFFECTIVE_POINTS, sample.weights().length)) {
            doubts.add(String.format(
                    Locale.ROOT,
                    "The integration over the hyperparameters rests on only %.0f effective points, so the intervals are"
                            + " unreliable. Use fewer blocks of years or random effects, or give them firmer priors.",
                    sample.effectiveSize()));
        }
        return doubts;
    }
}
