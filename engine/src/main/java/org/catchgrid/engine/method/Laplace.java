package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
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

    /** A draw, and the log of its true density over the density that it was drawn from. */
    private record Checked(Draw draw, double logRatio) {}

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
        HyperPosterior posterior = new HyperPosterior(problem);
        List<Peak> peaks = PeakSearch.find(posterior, workers);
        HyperProposal proposal = new HyperProposal(posterior, peaks, workers);
        HyperSample sample = HyperSample.of(
                posterior, proposal, seed.child(0), workers, problem.progress().between(0.3, 0.7));

        UniformRandomProvider random = seed.child(1).generator();
        int[] counts = sample.allocate(draws, random);
        Optional<double[]> covariance = sharedCovariance(problem, peaks);
        List<Checked> checked = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        workers.map(counts.length, i -> {
                    problem.progress()
                            .report("Drawing from the posterior", 0.7 + 0.3 * done.incrementAndGet() / counts.length);
                    return counts[i] == 0
                            ? List.<Checked>of()
                            : drawAt(
                                    problem,
                                    sample.points().get(i),
                                    covariance,
                                    counts[i],
                                    seed.child(2).child(i));
                })
                .forEach(checked::addAll);
        // Draws of separately fitted parts are paired by position, so the order must carry no information.
        ListSampler.shuffle(random, checked);
        List<Draw> all = checked.stream().map(Checked::draw).toList();

        List<String> warnings = failures(peaks.get(0), sample);
        boolean converged = warnings.isEmpty();
        List<Diagnostics.Measure> measures = new ArrayList<>(List.of(
                new Diagnostics.Measure(
                        "largest_gradient", Vectors.largest(peaks.get(0).top().gradient())),
                new Diagnostics.Measure("modes", peaks.size()),
                new Diagnostics.Measure("integration_points", counts.length),
                new Diagnostics.Measure("effective_integration_points", sample.effectiveSize())));
        if (sample.power() < 1) {
            measures.add(new Diagnostics.Measure("weight_power", sample.power()));
        }
        if (!problem.quadratic()) {
            double k = ParetoTail.shape(
                    checked.stream().mapToDouble(Checked::logRatio).toArray());
            measures.add(new Diagnostics.Measure("pareto_k", k));
            if (!(k <= GREATEST_K)) {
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

    /**
     * The correction for skewness needs the latent covariance, which costs twice what a factor does. In a large model
     * it changes little over the posterior of θ, so that at the peak serves every point.
     */
    private static Optional<double[]> sharedCovariance(Problem problem, List<Peak> peaks) {
        if (!problem.large() || problem.quadratic() || peaks.size() > 1) {
            return Optional.empty();
        }
        Objective.Point top = peaks.get(0).top();
        return Optional.of(problem.borrow(approximation -> {
            approximation.centre(top.theta(), top.latent(), Approximation.LOOSE);
            return approximation.covariance().clone();
        }));
    }

    private static List<Checked> drawAt(
            Problem problem, Objective.Point point, Optional<double[]> covariance, int count, Seed seed) {
        return problem.borrow(approximation -> {
            approximation.centre(point.theta(), point.latent(), Approximation.LOOSE);
            double[] mean = covariance.map(approximation::mean).orElseGet(approximation::mean);
            UniformRandomProvider random = seed.generator();
            List<Checked> drawn = new ArrayList<>();
            for (int d = 0; d < count; d++) {
                problem.progress().check();
                double[] departure = approximation.noise(random);
                Draw draw = approximation.drawAt(Vectors.plus(mean, 1, departure));
                drawn.add(new Checked(draw, problem.quadratic() ? 0 : approximation.logRatio(draw, departure)));
            }
            return drawn;
        });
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
