package org.catchgrid.engine.method;

import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/** A normal response, reduced in one pass over the records to {@code AᵀWA}, {@code AᵀWy} and {@code yᵀWy}. */
final class GaussianLikelihood implements Likelihood.Source {
    private final SymmetricPattern pattern;
    private final double[] gram;
    private final double[] cross;
    private final double squares;
    private final int count;
    private final double constant;

    GaussianLikelihood(Response response, SparseRows design, SymmetricPattern pattern) {
        this.pattern = pattern;
        gram = new double[pattern.entries()];
        cross = new double[pattern.size()];
        count = design.rows();
        double sumOfSquares = 0;
        double logWeights = 0;
        for (int record = 0; record < count; record++) {
            double weight = response.size()[record];
            double y = response.y()[record];
            sumOfSquares += weight * y * y;
            logWeights += Math.log(weight);
            design.addRowTo(record, weight * y, cross);
            for (int p = design.start(record); p < design.start(record + 1); p++) {
                for (int q = design.start(record); q <= p; q++) {
                    gram[pattern.entry(design.column(p), design.column(q))] +=
                            weight * design.value(p) * design.value(q);
                }
            }
        }
        squares = sumOfSquares;
        constant = response.logJacobian() + logWeights / 2 - count * Normal.LOG_ROOT_TWO_PI;
    }

    @Override
    public Likelihood given(double[] parameters) {
        return new Given(parameters[0]);
    }

    @Override
    public boolean quadratic() {
        return true;
    }

    @Override
    public double operations() {
        return 4.0 * gram.length;
    }

    private double residualSquares(double[] x, double[] gramTimesX) {
        return squares - 2 * Vectors.dot(x, cross) + Vectors.dot(x, gramTimesX);
    }

    private final class Given implements Likelihood {
        private final double sd;
        private final double precision;

        Given(double sd) {
            this.sd = sd;
            precision = 1 / (sd * sd);
        }

        @Override
        public double value(double[] x) {
            return constant - count * Math.log(sd) - precision * residualSquares(x, pattern.multiply(gram, x)) / 2;
        }

        @Override
        public double expand(double[] x, double[] gradient, double[] curvature) {
            Vectors.add(gradient, precision, Vectors.plus(cross, -1, pattern.multiply(gram, x)));
            Vectors.add(curvature, precision, gram);
            return value(x);
        }

        @Override
        public double[] skew(double[] x, double[] covariance) {
            return new double[x.length];
        }

        @Override
        public double[] parameterGradient(double[] x, double[] covariance, double[] shift) {
            double expected = residualSquares(x, pattern.multiply(gram, x)) + pattern.traceOfProduct(gram, covariance);
            return new double[] {(precision * expected - count) / sd};
        }
    }
}
