package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.sparse.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** A multivariate Student's t. Its tails are heavier than the exponential ones that a posterior of θ can have. */
final class MultivariateT {
    private static final int DEGREES = 4;

    /** A fitted scale is this share of the points' covariance. A half would match their variance, and be too peaked. */
    private static final double SCALE_PER_COVARIANCE = 0.8;

    /**
     * Points with less weight than this are skipped, to save time. In any one component of a mixture, most points are.
     */
    private static final double NEGLIGIBLE = 1e-4;

    private final double[] centre;
    private final double[][] scale;

    /** The lower Cholesky factor of the scale, row by row. */
    private final double[] root;

    private final double logPeak;

    /** Takes a positive definite scale matrix. */
    MultivariateT(double[] centre, double[][] scale) {
        this.centre = centre;
        this.scale = scale;
        int n = centre.length;
        DMatrixRMaj lower = new DMatrixRMaj(scale);
        if (!DecompositionFactory_DDRM.chol(true).decompose(lower)) {
            throw new FitException("The sampler could not measure the posterior's shape."
                    + " Simplify the formula, or give firmer priors.");
        }
        root = lower.getData();
        logPeak = Gamma.logGamma((DEGREES + n) / 2.0)
                - Gamma.logGamma(DEGREES / 2.0)
                - n * Math.log(DEGREES * Math.PI) / 2
                - IntStream.range(0, n)
                        .mapToDouble(k -> Math.log(root[k * n + k]))
                        .sum();
    }

    /** Returns the same shape about another centre. */
    MultivariateT about(double[] other) {
        return new MultivariateT(other, scale);
    }

    /** Returns this density with its correlations removed. */
    MultivariateT uncorrelated() {
        double[][] diagonal = new double[centre.length][centre.length];
        IntStream.range(0, centre.length).forEach(k -> diagonal[k][k] = scale[k][k]);
        return new MultivariateT(centre, diagonal);
    }

    /** Returns this density widened by a factor in one coordinate, as if independent noise were added to it. */
    MultivariateT stretched(int coordinate, double times) {
        double[][] wider = Arrays.stream(scale).map(double[]::clone).toArray(double[][]::new);
        wider[coordinate][coordinate] *= times * times;
        return new MultivariateT(centre, wider);
    }

    double[] draw(UniformRandomProvider random) {
        int n = centre.length;
        double[] chi = Normals.draw(DEGREES, random);
        double[] z = Vectors.times(Math.sqrt(DEGREES / Vectors.dot(chi, chi)), Normals.draw(n, random));
        double[] point = centre.clone();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                point[i] += root[i * n + j] * z[j];
            }
        }
        return point;
    }

    double logDensity(double[] point) {
        double[] z = Vectors.plus(point, -1, centre);
        TriangularSolver_DDRM.solveL(root, z, z.length);
        return logPeak - (DEGREES + z.length) / 2.0 * Math.log(1 + Vectors.dot(z, z) / DEGREES);
    }

    /**
     * Returns the density with the mean and the shape of some weighted points. The current scale is mixed in with the
     * weight of half a draw for each dimension, which keeps the new scale positive definite.
     *
     * @param weights each in units of one independent draw
     */
    MultivariateT updated(List<double[]> points, double[] weights) {
        int n = centre.length;
        double own = n / 2.0;
        double total = Vectors.sum(weights);
        if (!(total > 0)) {
            return this;
        }
        double[] mean = new double[n];
        for (int p = 0; p < weights.length; p++) {
            Vectors.add(mean, weights[p] / total, points.get(p));
        }
        double[][] next = Arrays.stream(scale)
                .map(row -> Vectors.times(own / (own + total), row))
                .toArray(double[][]::new);
        for (int p = 0; p < weights.length; p++) {
            if (weights[p] < NEGLIGIBLE) {
                continue;
            }
            double[] away = Vectors.plus(points.get(p), -1, mean);
            double weight = SCALE_PER_COVARIANCE * weights[p] / (own + total);
            for (int i = 0; i < n; i++) {
                Vectors.add(next[i], weight * away[i], away);
            }
        }
        return new MultivariateT(mean, next);
    }
}
