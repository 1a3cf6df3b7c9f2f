package org.catchgrid.engine.method;

import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One Markov chain, whose state is θ and standard normal noise {@code z}. The latent values are {@code x = mode(θ) +
 * B(θ) z}, where {@code B Bᵀ} is the Laplace covariance. The target is {@code N(z) × p(θ) × Laplace marginal × true
 * density of x over the Gaussian one}, under which {@code (θ, x)} follows the exact posterior however poor the
 * approximation is; a good one makes θ and {@code z} nearly independent.
 *
 * <p>A move of θ keeps {@code z}, so the whole field moves with it. A move of {@code z} is Hamiltonian: the Gaussian
 * part of the dynamics is an exact rotation, and only the departure from it is integrated in steps. One thread owns a
 * chain at a time.
 */
final class Chain {
    private static final int WARM_UP = 200;
    private static final int WARM_UP_IF_GAUSSIAN = 60;
    private static final int MOST_STARTS = 100;
    private static final int MOST_LEAPS = 64;
    private static final double HAMILTONIAN_ACCEPTANCE = 0.85;
    private static final double WALK_ACCEPTANCE = 0.3;

    private final HyperPosterior posterior;
    private final ChainProposal proposal;
    private final UniformRandomProvider random;
    private final boolean gaussian;
    /** Moves θ if it is long; otherwise it is drawn afresh, or takes a random walk. */
    private final @Nullable HyperTrajectory trajectory;

    private Approximation current;
    private Approximation spare;
    private double[] theta = {};
    private double logMarginal = Double.NEGATIVE_INFINITY;
    private double[] noise = {};
    private Ratio ratio = new Ratio(0, new double[0]);

    /**
     * The tuning, which is fixed after warm-up: the angle of one Hamiltonian step, the scale of a random-walk step in
     * θ, and the share of θ's proposals that are independent of its current value.
     */
    private double leap = 0.5;

    private double walk = 1;
    private double freshShare = 0.5;

    /** The log of the true density over the Gaussian one, and its gradient in the noise. */
    private record Ratio(double value, double[] gradient) {}

    /** Starts from a draw of the axis profiles, which are wider than the posterior, and warms up. */
    Chain(HyperPosterior posterior, ChainProposal proposal, Seed seed) {
        this.posterior = posterior;
        this.proposal = proposal;
        random = seed.generator();
        gaussian = posterior.problem().quadratic();
        trajectory = posterior.problem().manyParameters()
                ? new HyperTrajectory(posterior, proposal.profiles().axes())
                : null;
        current = new Approximation(posterior.problem());
        spare = new Approximation(posterior.problem());
        start();
        warmUp();
    }

    private void start() {
        for (int attempt = 0; !Double.isFinite(logMarginal + ratio.value()); attempt++) {
            if (attempt == MOST_STARTS) {
                throw new FitException(
                        "The sampler found nowhere to start. Simplify the formula, or give firmer priors.");
            }
            theta = proposal.profiles().draw(random);
            logMarginal = centre(current, theta);
            // The noise is scaled down. At full size it can start where the likelihood is so steep that the chain takes
            // long to leave.
            noise = Vectors.times(
                    1.0 / (2 + attempt), Normals.draw(current.gaussian().noiseSize(), random));
            ratio = Double.isFinite(logMarginal) ? ratio(current, noise) : ratio;
        }
    }

    /** Tunes by stochastic approximation, with decreasing step sizes so that the settings converge. */
    private void warmUp() {
        int length = gaussian ? WARM_UP_IF_GAUSSIAN : WARM_UP;
        double fresh = 0;
        for (int i = 0; i < length; i++) {
            double gain = 2 / Math.pow(i + 4, 0.7);
            leap = Math.max(
                    Math.PI / 2 / MOST_LEAPS,
                    Math.min(Math.PI / 2, leap * Math.exp(gain * (moveNoise() - HAMILTONIAN_ACCEPTANCE))));
            if (trajectory != null) {
                trajectory.tune(moveAlong(trajectory), gain);
            } else if (i % 2 == 0) {
                fresh += moveTheta(true) / (length / 2.0);
            } else {
                walk *= Math.exp(gain * (moveTheta(false) - WALK_ACCEPTANCE));
            }
        }
        freshShare = Math.max(0.2, Math.min(0.9, 3 * fresh));
    }

    /** Runs for some iterations, and returns where the chain then is. */
    Draw advance(int iterations) {
        for (int i = 0; i < iterations; i++) {
            if (trajectory == null) {
                moveTheta(random.nextDouble() < freshShare);
            } else {
                moveAlong(trajectory);
            }
            moveNoise();
        }
        return current.drawAt(Vectors.plus(current.mode(), 1, current.gaussian().colour(noise)));
    }

    /** The search for the mode starts from a point that depends on θ alone, so the map from noise to x does too. */
    private double centre(Approximation approximation, double[] at) {
        if (!proposal.profiles().reaches(at)) {
            return Double.NEGATIVE_INFINITY;
        }
        return approximation.centreNearly(at, proposal.profiles().latentNear(at)) + posterior.logPrior(at);
    }

    private Ratio ratio(Approximation approximation, double[] z) {
        if (gaussian) {
            return ratio;
        }
        double[] gradient = new double[approximation.mode().length];
        double value = approximation.logRatio(approximation.gaussian().colour(z), gradient);
        return new Ratio(value, approximation.gaussian().colourTransposed(gradient));
    }

    private static double acceptance(double logOdds) {
        return Double.isNaN(logOdds) ? 0 : Math.min(1, Math.exp(logOdds));
    }

    /** Proposes θ independently or by a random walk, and returns the probability of accepting it. */
    private double moveTheta(boolean fresh) {
        if (theta.length == 0) {
            return 1;
        }
        double[] next = fresh
                ? proposal.draw(random)
                : Vectors.plus(theta, walk, proposal.profiles().stride(random));
        double nextMarginal = centre(spare, next);
        boolean corrected = fresh && Double.isFinite(nextMarginal);
        return judge(next, nextMarginal, corrected ? proposal.logDensity(theta) - proposal.logDensity(next) : 0);
    }

    /**
     * Proposes the end of a Hamiltonian path, and returns the chance of accepting it that the path's own error leaves.
     */
    private double moveAlong(HyperTrajectory path) {
        HyperTrajectory.End end = path.follow(theta, current, spare, at -> centre(spare, at), random);
        double chance = acceptance(end.logMarginal() - logMarginal + end.correction());
        judge(end.theta(), end.logMarginal(), end.correction());
        return chance;
    }

    /**
     * Accepts or refuses a θ at which the spare approximation is centred, and returns the probability of accepting it.
     */
    private double judge(double[] next, double nextMarginal, double correction) {
        if (!Double.isFinite(nextMarginal)) {
            return 0;
        }
        Ratio nextRatio = ratio(spare, noise);
        double chance = acceptance(nextMarginal + nextRatio.value() - logMarginal - ratio.value() + correction);
        if (random.nextDouble() < chance) {
            Approximation left = current;
            current = spare;
            spare = left;
            theta = next;
            logMarginal = nextMarginal;
            ratio = nextRatio;
        }
        return chance;
    }

    /**
     * Makes a Hamiltonian move of the noise. It rotates by about a quarter circle, which would give independent noise
     * if the posterior were Gaussian.
     */
    private double moveNoise() {
        posterior.problem().progress().check();
        double[] momentum = Normals.draw(noise.length, random);
        if (gaussian) {
            noise = momentum;
            return 1;
        }
        // The step is sometimes much shorter, to pass through regions too narrow for the usual one.
        double longest = leap * (random.nextDouble() < 0.15 ? 0.3 : random.nextDouble(0.7, 1.2));
        double turn = Math.PI / 2 * random.nextDouble(0.85, 1.3);
        int leaps = (int) Math.min(MOST_LEAPS, Math.ceil(turn / longest));
        double angle = Math.min(longest, turn / leaps);
        double before = energy(noise, momentum, ratio);
        double[] z = noise;
        Ratio at = ratio;
        for (int i = 0; i < leaps && Double.isFinite(at.value()); i++) {
            Vectors.add(momentum, angle / 2, at.gradient());
            double[] turned = Vectors.plus(Vectors.times(Math.cos(angle), z), Math.sin(angle), momentum);
            momentum = Vectors.plus(Vectors.times(Math.cos(angle), momentum), -Math.sin(angle), z);
            z = turned;
            at = ratio(current, z);
            Vectors.add(momentum, angle / 2, at.gradient());
        }
        double chance = acceptance(before - energy(z, momentum, at));
        if (random.nextDouble() < chance) {
            noise = z;
            ratio = at;
        }
        return chance;
    }

    private static double energy(double[] z, double[] momentum, Ratio at) {
        return (Vectors.dot(z, z) + Vectors.dot(momentum, momentum)) / 2 - at.value();
    }
}
