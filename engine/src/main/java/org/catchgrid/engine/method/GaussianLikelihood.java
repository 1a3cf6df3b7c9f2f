package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A normal response, reduced in one pass over the records to {@code AᵀWA}, {@code AᵀWy} and {@code yᵀWy} for each
 * variance.
 */
final class GaussianLikelihood implements Likelihood.Source {
    /**
     * The residual sum of squares is found by subtraction, so its rounding error is about this share of {@code yᵀWy}.
     * That much is added to it. Otherwise a field that can pass through every record could make it negative, and the
     * density would be unbounded.
     */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    private final SymmetricPattern pattern;
    private final List<Sums> groups;
    private final double constant;

    /** The sums over the records that share one residual variance. */
    private final class Sums {
        private final double[] gram = new double[pattern.entries()];
        private final double[] cross = new double[pattern.size()];
        private double squares;
        private int count;

        void add(SparseRows design, int record, double y, double weight) {
            count++;
            squares += weight * y * y;
            design.addRowTo(record, weight * y, cross);
            pattern.addOuterProduct(design, record, weight, gram);
        }

        /** Returns {@code AᵀW(y - Ax)}. */
        double[] score(double[] x) {
            return Vectors.plus(cross, -1, pattern.multiply(gram, x));
        }

        double residualSquares(double[] x, double[] score) {
            return squares - Vectors.dot(x, cross) - Vectors.dot(x, score) + ROUNDING * squares;
        }
    }

    GaussianLikelihood(LatentModel model, SymmetricPattern pattern) {
        Response response = model.response();
        this.pattern = pattern;
        groups = Stream.generate(() -> new Sums())
                .limit(response.dispersion().count())
                .toList();
        model.eachPieceOfDesign((piece, first) -> {
            for (int row = 0; row < piece.rows(); row++) {
                int record = first + row;
                groups.get(response.dispersion().ofRecord()[record])
                        .add(piece, row, response.y()[record] - response.offset()[record], response.size()[record]);
            }
        });
        constant = response.logJacobian()
                + Arrays.stream(response.size())
                        .map(weight -> Math.log(weight) / 2 - Normal.LOG_ROOT_TWO_PI)
                        .sum();
    }

    @Override
    public Likelihood given(double[] parameters) {
        return new Given(parameters);
    }

    @Override
    public boolean quadratic() {
        return true;
    }

    @Override
    public double operations() {
        return 4.0 * groups.size() * pattern.entries();
    }

    private final class Given implements Likelihood {
        private final double[] sd;

        Given(double[] sd) {
            this.sd = sd;
        }

        @Override
        public double value(double[] x) {
            return slope(x, new double[x.length]);
        }

        @Override
        public double slope(double[] x, double[] gradient) {
            double sum = constant;
            for (int g = 0; g < sd.length; g++) {
                Sums sums = groups.get(g);
                double[] score = sums.score(x);
                Vectors.add(gradient, 1 / (sd[g] * sd[g]), score);
                sum -= sums.count * Math.log(sd[g]) + sums.residualSquares(x, score) / (2 * sd[g] * sd[g]);
            }
            return sum;
        }

        @Override
        public double expand(double[] x, double[] gradient, double[] curvature, boolean concave) {
            for (int g = 0; g < sd.length; g++) {
                Vectors.add(curvature, 1 / (sd[g] * sd[g]), groups.get(g).gram);
            }
            return slope(x, gradient);
        }

        @Override
        public double[] skew(double[] x, double[] covariance) {
            return new double[x.length];
        }

        @Override
        public double[] parameterGradient(double[] x, double[] covariance, double[] shift) {
            double[] gradient = new double[sd.length];
            for (int g = 0; g < sd.length; g++) {
                Sums sums = groups.get(g);
                double[] score = sums.score(x);
                // The shift is zero unless this response is joined to one that is not normal.
                double expected = sums.residualSquares(x, score)
                        + pattern.traceOfProduct(sums.gram, covariance)
                        - 2 * Vectors.dot(shift, score);
                gradient[g] = (expected / (sd[g] * sd[g]) - sums.count) / sd[g];
            }
            return gradient;
        }
    }
}
