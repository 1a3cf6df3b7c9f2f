package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Learns a proposal for θ before the chains start. Profiles along a peak's axes miss a curved ridge or a funnel, such
 * as a field's range and sd make, and a chain sticks wherever its proposal is too thin.
 *
 * <p>This is adaptive multiple importance sampling. Each round draws from a mixture fitted to all the earlier points.
 * Its target is the posterior raised to a power below 1, which spreads the points out along the ridges.
 */
final class ProposalLearner {
    private static final int ROUNDS = 18;
    private static final int POINTS_PER_DIMENSION = 20;

    /** Learning ends after this many rounds if the profiles' {@link #inefficiency} is then under a limit. */
    private static final int ROUNDS_IF_PROFILES_SERVE = 4;

    private static final double SERVING_INEFFICIENCY = 2;

    /**
     * The learned density's share of the draws: while learning; afterwards if the axis profiles proved poor; and
     * afterwards if they proved good.
     */
    private static final double EXPLORING_SHARE = 0.9;

    private static final double LEADING_SHARE = 0.75;
    private static final double BACKING_SHARE = 0.2;

    private final HyperPosterior posterior;
    private final HyperProposal profiles;
    private final UniformRandomProvider random;
    private final Workers workers;
    private final List<ChainProposal> used = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();
    private final List<double[]> transformed = new ArrayList<>();

    /** At each point, the log posterior, and the log of the sum of the densities of all the proposals used. */
    private double[] heights = {};

    private double[] coverage = {};

    private ProposalLearner(HyperPosterior posterior, HyperProposal profiles, Seed seed, Workers workers) {
        this.posterior = posterior;
        this.profiles = profiles;
        this.workers = workers;
        random = seed.generator();
    }

    static ChainProposal learn(HyperPosterior posterior, HyperProposal profiles, Seed seed, Workers workers) {
        int dimensions = posterior.problem().hyperparameters().size();
        // Along one axis the profile is the posterior itself. A long θ would need too many points to learn from.
        return dimensions < 2 || posterior.problem().manyParameters()
                ? new ChainProposal(profiles)
                : new ProposalLearner(posterior, profiles, seed, workers).run(dimensions);
    }

    private ChainProposal run(int dimensions) {
        // The more dimensions, the nearer the power must be to 1 for its draws to fall where the posterior is.
        double power = Math.max(0.4, 1 - 1.5 / Math.sqrt(dimensions));
        for (int round = 1; round <= ROUNDS; round++) {
            explore(
                    round == 1 ? new ChainProposal(profiles) : fitted(power, EXPLORING_SHARE),
                    POINTS_PER_DIMENSION * dimensions);
            if (round == ROUNDS_IF_PROFILES_SERVE && inefficiency() < SERVING_INEFFICIENCY) {
                return fitted(power, BACKING_SHARE);
            }
        }
        return fitted((1 + power) / 2, LEADING_SHARE);
    }

    private void explore(ChainProposal proposal, int count) {
        Arrays.setAll(coverage, i -> NormalisedWeights.logSum(coverage[i], proposal.logDensity(points.get(i))));
        used.add(proposal);
        List<double[]> batch =
                Stream.generate(() -> proposal.draw(random)).limit(count).toList();
        points.addAll(batch);
        batch.forEach(theta -> transformed.add(profiles.tailTransform().apply(theta)));
        coverage = Vectors.join(
                coverage, batch.stream().mapToDouble(this::coverageAt).toArray());
        List<Double> measured = workers.map(count, i -> height(batch.get(i)));
        heights = Vectors.join(
                heights, measured.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private double coverageAt(double[] theta) {
        return NormalisedWeights.logSum(
                used.stream().mapToDouble(each -> each.logDensity(theta)).toArray());
    }

    private double height(double[] theta) {
        return profiles.reaches(theta)
                ? posterior.roughly(theta, profiles.latentNear(theta)).value()
                : Double.NEGATIVE_INFINITY;
    }

    /**
     * Returns the points' log importance weights. Their target is a power of the posterior density in the coordinates
     * of {@link TailTransform}.
     */
    private double[] logWeights(double power) {
        double[] logs = new double[heights.length];
        Arrays.setAll(
                logs,
                i -> power * heights[i] + (1 - power) * TailTransform.logJacobian(transformed.get(i)) - coverage[i]);
        return logs;
    }

    private ChainProposal fitted(double power, double share) {
        return new ChainProposal(
                profiles,
                MultivariateTMixture.fit(
                        transformed, NormalisedWeights.ofLogs(logWeights(power)), profiles.shape(), random),
                share);
    }

    /**
     * Returns the posterior mean of the ratio of the posterior density to the profiles' density. It is 1 if the two are
     * the same.
     */
    private double inefficiency() {
        double[] logs = logWeights(1);
        double[] ratios = new double[logs.length];
        Arrays.setAll(ratios, i -> logs[i] + heights[i] - profiles.logDensity(points.get(i)));
        // The weights add up to the posterior's mass times the number of points in a round.
        return Math.exp(NormalisedWeights.logSum(ratios) - 2 * NormalisedWeights.logSum(logs))
                * points.size()
                / used.size();
    }
}
