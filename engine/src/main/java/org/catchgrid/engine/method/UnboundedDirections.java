package org.catchgrid.engine.method;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Keeps draws at the optimum along the directions in which the likelihood is flat, as it is for a year with no catch.
 * The normal approximation has a standard error of thousands there, so half of its draws would overflow, though the
 * likelihood rules them out. With {@code d} the unbounded coefficients' departure from the optimum and {@code S} its
 * second moment over the draws, each draw loses {@code S (S + v I)⁻¹ d}. That is all of {@code d} in a flat direction,
 * and next to none in a well-measured one, such as the difference between two good years when the year with no catch is
 * the reference level.
 */
final class UnboundedDirections {
    /**
     * The {@code v} above, in squared units of the predictor: far above any measured variance, and far below a flat
     * one.
     */
    private static final double BORDER = 100;

    private UnboundedDirections() {}

    /**
     * Returns the draws with that done, if it mends the worst of their likelihoods.
     *
     * @param positions of the unbounded coefficients in the latent vector
     */
    static List<Draw> pin(Problem problem, List<Draw> draws, int[] positions, double[] optimum) {
        if (positions.length == 0) {
            return draws;
        }
        RealMatrix departures = MatrixUtils.createRealMatrix(draws.stream()
                .map(draw ->
                        Vectors.plus(Vectors.select(draw.latent(), positions), -1, Vectors.select(optimum, positions)))
                .toArray(double[][]::new));
        RealMatrix moments = departures.transpose().multiply(departures).scalarMultiply(1.0 / draws.size());
        // What is left of d is v (S + v I)⁻¹ d.
        RealMatrix left = new LUDecomposition(
                        moments.scalarMultiply(1 / BORDER).add(MatrixUtils.createRealIdentityMatrix(positions.length)),
                        0)
                .getSolver()
                .solve(departures.transpose());
        List<Draw> pinned = IntStream.range(0, draws.size())
                .mapToObj(d -> {
                    Draw draw = draws.get(d);
                    double[] latent = draw.latent().clone();
                    for (int j = 0; j < positions.length; j++) {
                        latent[positions[j]] = optimum[positions[j]] + left.getEntry(j, d);
                    }
                    return new Draw(
                            latent,
                            draw.values(),
                            problem.likelihood(draw.values()).value(latent));
                })
                .toList();
        // If a field makes up for the coefficient, as one of endless range does for the intercept, the draws were right
        // as they were.
        return worst(pinned) > worst(draws) ? pinned : draws;
    }

    private static double worst(List<Draw> draws) {
        return draws.stream()
                .mapToDouble(Draw::logLikelihood)
                .map(value -> Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value)
                .min()
                .orElseThrow();
    }
}
