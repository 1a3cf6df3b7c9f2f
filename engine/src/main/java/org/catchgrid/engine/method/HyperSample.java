package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;

/**
 * The posterior of θ as weighted points: importance sampling from the proposal, on a randomly shifted Sobol sequence
 * or, if the points are few, on {@link MirroredUniforms}. Both cover it more evenly than independent draws would.
 *
 * @param weights add up to 1
 * @param power to which the importance ratios were raised: below 1 only if θ is long, and the ratios too uneven to use
 *     whole
 */
record HyperSample(List<Objective.Point> points, double[] weights, double power) {
    /** The least and the most points in a first sample. A sharp peak is close to Gaussian, and needs fewer. */
    private static final int FEWEST_IF_SHARP = 32;

    private static final int FEWEST = 64;
    private static final int MOST_IF_SHARP = 64;
    private static final int MOST = 256;

    /** Between those limits, a model gets as many points as fit in this many operations. */
    private static final double BUDGET = 2e9;

    /** While the weights are uneven the sample grows by half, until it is this many times its first size. */
    private static final int MOST_GROWTH = 8;

    /** Up to this many points are mirrored, and beyond it a Sobol sequence is as even. */
    private static final int MOST_MIRRORED = 64;

    /** Half the first sample must be effective, and at least this many points. */
    private static final double LEAST_EFFECTIVE = 24;

    /** Ratios that are still uneven at this power span over 100 in the log, and the proposal is of no use. */
    private static final double LEAST_POWER = 0.01;

    /** Evaluates the posterior at the points. Several threads call it at once. */
    interface Evaluator {
        /** Evaluates one point, of a sample that will have at least some number of them. */
        Objective.Point at(int number, double[] theta, int points);
    }

    static HyperSample of(Problem problem, HyperProposal proposal, Evaluator evaluator, Seed seed, Workers workers) {
        boolean many = problem.manyParameters();
        int planned = planned(problem, proposal);
        IntFunction<List<double[]>> uniforms = uniforms(proposal.uniforms(), planned, many, seed.generator());
        double enough = many && problem.large() ? LEAST_EFFECTIVE : Math.max(LEAST_EFFECTIVE, planned / 2.0);
        List<Objective.Point> points = new ArrayList<>();
        Progress progress = problem.progress().between(0.3, 0.95);
        AtomicInteger done = new AtomicInteger();
        double expected = planned;
        while (true) {
            int first = points.size();
            List<double[]> batch = uniforms.apply(first == 0 ? planned : 2 * (first / 4));
            points.addAll(workers.map(batch.size(), i -> {
                progress.report("Integrating over the hyperparameters", Math.min(1, done.incrementAndGet() / expected));
                return evaluator.at(first + i, proposal.theta(batch.get(i)), first + batch.size());
            }));
            HyperSample sample = weigh(points, proposal, 1);
            if (planned == 1 || sample.effectiveSize() >= enough) {
                return sample;
            }
            if (points.size() >= MOST_GROWTH * planned || (many && problem.costly())) {
                return many ? tempered(points, proposal, LEAST_EFFECTIVE) : sample;
            }
        }
    }

    private static int planned(Problem problem, HyperProposal proposal) {
        if (problem.hyperparameters().isEmpty()) {
            return 1;
        }
        boolean sharp = proposal.sharp();
        int fewest = sharp && !problem.manyParameters() ? FEWEST_IF_SHARP : FEWEST;
        int affordable = Integer.highestOneBit((int) (BUDGET / problem.operations()));
        return Math.max(fewest, Math.min(affordable, sharp ? MOST_IF_SHARP : MOST));
    }

    /**
     * The first few points of a Sobol sequence are alike in many of its later coordinates, so a long θ gets random
     * ones.
     */
    private static IntFunction<List<double[]>> uniforms(
            int dimensions, int planned, boolean many, UniformRandomProvider random) {
        if (many) {
            return several(() ->
                    shifted(new double[dimensions], random.doubles(dimensions).toArray()));
        }
        if (planned <= MOST_MIRRORED && planned > 2 * dimensions) {
            return count -> MirroredUniforms.of(count, dimensions, random);
        }
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimensions);
        double[] shift = random.doubles(dimensions).toArray();
        return several(() -> shifted(sobol.nextVector(), shift));
    }

    private static IntFunction<List<double[]>> several(Supplier<double[]> one) {
        return count -> Stream.generate(one).limit(count).toList();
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
