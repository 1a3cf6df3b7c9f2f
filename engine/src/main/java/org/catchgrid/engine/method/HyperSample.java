package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;

/**
 * The posterior of θ as weighted points: importance sampling from the proposal, on a randomly shifted Sobol sequence,
 * which covers it more evenly than independent draws would.
 *
 * @param weights add up to 1
 * @param power to which the importance ratios were raised: below 1 only if θ is long, and the ratios too uneven to use
 *     whole
 */
record HyperSample(List<Objective.Point> points, double[] weights, double power) {
    private static final int FEWEST_POINTS = 64;
    private static final int MOST_POINTS = 256;

    /** Large models get fewer points: as many as fit in this many operations. */
    private static final double BUDGET = 2e10;

    /** While the weights are uneven the sample is doubled, up to this many times. */
    private static final int MOST_DOUBLINGS = 3;

    /**
     * A large model stops at this many effective points. Its θ is well known, and adds little to the index's variance.
     */
    private static final double ENOUGH_FOR_LARGE = 24;

    /** Ratios that are still uneven at this power span over 100 in the log, and the proposal is of no use. */
    private static final double LEAST_POWER = 0.01;

    static HyperSample of(
            HyperPosterior posterior, HyperProposal proposal, Seed seed, Workers workers, Progress progress) {
        boolean large = posterior.problem().large();
        int planned = proposal.uniforms() == 1 ? 1 : large ? FEWEST_POINTS : MOST_POINTS;
        while (planned > FEWEST_POINTS && planned * posterior.problem().operations() > BUDGET) {
            planned /= 2;
        }
        boolean many = posterior.problem().manyParameters();
        Supplier<double[]> uniforms = uniforms(proposal.uniforms(), many, seed.generator());
        List<Objective.Point> points = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        double expected = planned;
        for (int doubling = 0; ; doubling++) {
            List<double[]> batch = Stream.generate(() -> proposal.theta(uniforms.get()))
                    .limit(Math.max(planned, points.size()))
                    .toList();
            points.addAll(workers.map(batch.size(), i -> {
                progress.report("Integrating over the hyperparameters", Math.min(1, done.incrementAndGet() / expected));
                return posterior.roughly(batch.get(i), proposal.latentNear(batch.get(i)));
            }));
            HyperSample sample = weigh(points, proposal, 1);
            double enough = large ? Math.min(planned / 2.0, ENOUGH_FOR_LARGE) : planned / 2.0;
            if (sample.effectiveSize() >= enough) {
                return sample;
            }
            if (doubling == MOST_DOUBLINGS || (many && posterior.problem().costly())) {
                return many ? tempered(points, proposal, Math.min(enough, ENOUGH_FOR_LARGE)) : sample;
            }
        }
    }

    /**
     * The first few points of a Sobol sequence are alike in many of its later coordinates, so a long θ gets random
     * ones.
     */
    private static Supplier<double[]> uniforms(int count, boolean many, UniformRandomProvider random) {
        if (many) {
            return () -> shifted(new double[count], random.doubles(count).toArray());
        }
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(count);
        double[] shift = random.doubles(count).toArray();
        return () -> shifted(sobol.nextVector(), shift);
    }

    /**
     * In many dimensions, small errors in the proposal add up until one point holds all the weight. Raising the ratios
     * to a power below 1 moves the sample from the proposal toward the posterior only as far as leaves enough effective
     * points.
     */
    private static HyperSample tempered(List<Objective.Point> points, HyperProposal proposal, double enough) {
        HyperSample sample = weigh(points, proposal, 1);
        while (sample.effectiveSize() < enough && sample.power() > LEAST_POWER) {
            sample = weigh(points, proposal, 0.9 * sample.power());
        }
        return sample;
    }

    private static double[] shifted(double[] uniforms, double[] shift) {
        Arrays.setAll(uniforms, k -> Math.max(Math.ulp(1.0), (uniforms[k] + shift[k]) % 1));
        return uniforms;
    }

    private static HyperSample weigh(List<Objective.Point> points, HyperProposal proposal, double power) {
        double[] logs = points.stream()
                .mapToDouble(p -> power * (p.value() - proposal.logDensity(p.theta())))
                .toArray();
        return new HyperSample(List.copyOf(points), NormalisedWeights.ofLogs(logs), power);
    }

    /** Returns how many equally weighted points would be as precise. */
    double effectiveSize() {
        return NormalisedWeights.effectiveCount(weights);
    }

    /** Shares draws among the points in proportion to their weights, by systematic resampling. */
    int[] allocate(int draws, UniformRandomProvider random) {
        int[] counts = new int[weights.length];
        int last = IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .max()
                .orElseThrow();
        double offset = random.nextDouble();
        int point = 0;
        double reach = weights[0];
        for (int draw = 0; draw < draws; draw++) {
            while (point < last && reach <= (draw + offset) / draws) {
                reach += weights[++point];
            }
            counts[point]++;
        }
        return counts;
    }
}
