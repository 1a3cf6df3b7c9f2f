package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The Laplace likelihood without priors, over the free hyperparameters and then any frozen coefficients. The
 * coefficients are measured along directions in which they are nearly independent, so the search does not depend on the
 * covariates' units.
 *
 * @param theta the values of the hyperparameters that are not free
 * @param free which hyperparameters vary
 * @param positions of the frozen coefficients in the latent vector
 * @param origin those coefficients when their coordinates are zero
 * @param directions {@code [j]} is the change in them for a unit of coordinate {@code j}; it is zero before entry
 *     {@code j}
 * @param nearby makes evaluations cheaper
 */
record MarginalLikelihood(
        Problem problem,
        double[] theta,
        int[] free,
        int[] positions,
        double[] origin,
        double[][] directions,
        NearbyFactor nearby)
        implements Objective {
    /**
     * A unit of a coefficient's coordinate is this many standard errors, so that one step of the search can cover a
     * few.
     */
    private static final double ERRORS_A_UNIT = 4;

    /** Sets the likelihood up around a peak of the posterior. */
    static MarginalLikelihood around(Problem withPriors, Peak peak, Problem.Coefficients coefficients) {
        Objective.Point top = peak.top();
        int[] positions = coefficients == Problem.Coefficients.FROZEN ? withPriors.coefficients() : new int[0];
        double[][] columns = withPriors.borrow(approximation -> {
            approximation.centre(top.theta(), top.latent(), Approximation.LOOSE);
            return Arrays.stream(positions)
                    .mapToObj(position -> Vectors.select(
                            approximation.gaussian().solve(Vectors.unit(top.latent().length, position)), positions))
                    .toArray(double[][]::new);
        });
        DMatrixRMaj root = positions.length == 0 ? new DMatrixRMaj(0, 0) : new DMatrixRMaj(columns);
        if (positions.length > 0 && !DecompositionFactory_DDRM.chol(false).decompose(root)) {
            throw new FitException(
                    "The coefficients are too nearly collinear to estimate. Centre the covariates, or use poly().");
        }
        double[][] directions = new double[positions.length][positions.length];
        for (int j = 0; j < positions.length; j++) {
            for (int i = j; i < positions.length; i++) {
                directions[j][i] = ERRORS_A_UNIT * root.get(j, i);
            }
        }
        int[] all = IntStream.range(0, top.theta().length).toArray();
        return new MarginalLikelihood(
                new Problem(withPriors, coefficients),
                top.theta(),
                all,
                positions,
                Vectors.select(top.latent(), positions),
                directions,
                NearbyFactor.NONE);
    }

    /** Maximises from the peak that this was set up around, with that peak's curvature as the first Hessian. */
    Objective.Point climbFrom(Peak peak) {
        Objective.Point start =
                at(Vectors.join(theta, new double[positions.length]), peak.top().latent());
        int n = start.theta().length;
        double[][] inverse = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int axis = 0; axis < free.length && i < free.length; axis++) {
                Vectors.add(inverse[i], peak.axes()[axis][i], Arrays.copyOf(peak.axes()[axis], n));
            }
            inverse[i][i] += i < free.length ? 0 : 1 / (ERRORS_A_UNIT * ERRORS_A_UNIT);
        }
        return start.defined() ? QuasiNewton.climb(near(start), start, inverse) : start;
    }

    /** Returns all the hyperparameters' unbounded coordinates at a point of the search. */
    double[] thetaAt(double[] coordinates) {
        double[] all = theta.clone();
        for (int k = 0; k < free.length; k++) {
            all[free[k]] = coordinates[k];
        }
        return all;
    }

    /** Returns this likelihood with only some of its hyperparameters free, and the rest held as they are at a point. */
    MarginalLikelihood keeping(int[] stillFree, double[] coordinates) {
        return new MarginalLikelihood(problem, thetaAt(coordinates), stillFree, positions, origin, directions, nearby);
    }

    @Override
    public MarginalLikelihood near(Objective.Point point) {
        NearbyFactor factor = NearbyFactor.at(problem, thetaAt(point.theta()), point.latent());
        return new MarginalLikelihood(problem, theta, free, positions, origin, directions, factor);
    }

    @Override
    public Objective.Point at(double[] coordinates, double[] latent) {
        double[] coefficients = origin.clone();
        for (int j = 0; j < positions.length; j++) {
            Vectors.add(coefficients, coordinates[free.length + j], directions[j]);
        }
        double[] start = latent.clone();
        for (int j = 0; j < positions.length; j++) {
            start[positions[j]] = coefficients[j];
        }
        return problem.borrow(approximation -> {
            double value = nearby.centre(approximation, thetaAt(coordinates), start, Approximation.TIGHT);
            if (value == Double.NEGATIVE_INFINITY) {
                return new Objective.Point(coordinates, value, new double[coordinates.length], latent);
            }
            double[] gradient = approximation.gradient();
            double[] ofCoefficients =
                    QuasiNewton.multiply(directions, Arrays.copyOfRange(gradient, theta.length, gradient.length));
            return new Objective.Point(
                    coordinates,
                    value,
                    Vectors.join(Vectors.select(gradient, free), ofCoefficients),
                    approximation.mode());
        });
    }

    @Override
    public boolean costly() {
        return problem.costly();
    }
}
