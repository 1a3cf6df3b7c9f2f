package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Draws from around the maximum of a likelihood whose predictors have loadings. There the delta method will not do: a
 * predictor is a loading times a field, the two move against each other along a curved ridge, and moving each along its
 * own tangent takes their product off that ridge. So θ is drawn from its normal approximation a few times, and at each
 * of those the coefficients and fields are found again, and drawn from theirs.
 */
final class RecentredDraws {
    private static final int MOST_POINTS = 40;

    private RecentredDraws() {}

    /** Returns the draws; empty if there is no mode at any of the points, as when a coefficient is unbounded. */
    static Optional<List<Draw>> of(Optimum optimum, int count, Seed seed, Workers workers) {
        Problem flat = new Problem(optimum.problem(), Problem.Coefficients.FLAT);
        UniformRandomProvider random = seed.child(0).generator();
        List<double[]> thetas = new ArrayList<>();
        while (thetas.size() < MOST_POINTS) {
            // Mirrored pairs take the linear part of the sampling error out of every mean.
            double[] z = Normals.draw(optimum.peak().axes().length, random);
            thetas.add(optimum.thetaNear(z));
            thetas.add(optimum.thetaNear(Vectors.times(-1, z)));
        }
        int each = (count + MOST_POINTS - 1) / MOST_POINTS;
        List<Draw> draws = new ArrayList<>();
        workers.map(
                        MOST_POINTS,
                        p -> drawAt(
                                flat,
                                thetas.get(p),
                                optimum.peak().top().latent(),
                                each,
                                seed.child(1).child(p)))
                .forEach(draws::addAll);
        if (draws.isEmpty()) {
            return Optional.empty();
        }
        // Draws of separately fitted parts are paired by position, so the order must carry no information.
        ListSampler.shuffle(random, draws);
        return Optional.of(IntStream.range(0, count)
                .mapToObj(d -> draws.get(d % draws.size()))
                .toList());
    }

    private static List<Draw> drawAt(Problem problem, double[] theta, double[] start, int count, Seed seed) {
        return problem.borrow(approximation -> {
            if (!Double.isFinite(approximation.centre(theta, start, Approximation.LOOSE))) {
                return List.of();
            }
            double[] mean = approximation.mean();
            UniformRandomProvider random = seed.generator();
            return Arrays.stream(approximation.noise(count, random))
                    .map(departure -> approximation.drawAt(Vectors.plus(mean, 1, departure)))
                    .toList();
        });
    }
}
