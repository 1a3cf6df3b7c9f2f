package org.catchgrid.engine.method;

import java.util.stream.IntStream;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Derivatives;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.SymmetricPattern;

/** The likelihood of any distribution, summed record by record. */
final class RecordLikelihood implements Likelihood.Source {
    /**
     * The step in θ for central differences; about the cube root of machine precision, which balances truncation error
     * against rounding error.
     */
    private static final double STEP = 1e-5;

    private final Response response;
    private final SparseRows design;
    private final int predictors;
    private final int count;
    private final double[] power;
    private final int[] groups;
    private final DistinctCatches distinct;

    /** For each record, and each pair {@code q <= p} of its design entries in turn, the pair's entry in the pattern. */
    private final int[] pairEntries;

    RecordLikelihood(Response response, SparseRows design, SymmetricPattern pattern) {
        this.response = response;
        this.design = design;
        predictors = response.predictors().size();
        count = response.y().length;
        power = response.power();
        groups = response.dispersion().ofRecord();
        distinct = new DistinctCatches(response);
        boolean separable = response.distribution().separable();
        IntStream.Builder entries = IntStream.builder();
        for (int row = 0; row < design.rows(); row += predictors) {
            for (int p = design.start(row); p < design.start(row + predictors); p++) {
                for (int q = design.start(row); q <= p; q++) {
                    // Such a pair has no entry. Its derivatives are zero, so any entry will do in its place.
                    boolean mixed = separable && p >= design.start(row + 1) && q < design.start(row + 1);
                    entries.add(mixed ? 0 : pattern.entry(design.column(p), design.column(q)));
                }
            }
        }
        pairEntries = entries.build().toArray();
    }

    @Override
    public Likelihood given(double[] parameters) {
        return new Given(parameters);
    }

    @Override
    public boolean quadratic() {
        return response.distribution().quadratic();
    }

    @Override
    public double operations() {
        return 4.0 * pairEntries.length + 100.0 * count;
    }

    /** Returns {@code A Σ Aᵀ} within each record: 3 values a record, indexed as second {@link Derivatives} are. */
    private double[] predictorCovariances(double[] covariance) {
        double[] result = new double[3 * count];
        int pair = 0;
        for (int record = 0; record < count; record++) {
            int start = design.start(record * predictors);
            int split = design.start(record * predictors + 1);
            for (int p = start; p < design.start((record + 1) * predictors); p++) {
                for (int q = start; q <= p; q++) {
                    int which = (p < split ? 0 : 1) + (q < split ? 0 : 1);
                    double product = design.value(p) * design.value(q) * covariance[pairEntries[pair++]];
                    result[3 * record + which] += q == p || which == 1 ? product : 2 * product;
                }
            }
        }
        return result;
    }

    private final class Given implements Likelihood {
        private final double[] parameters;
        private final Density[] densities;
        private final double constant;
        private final double[] eta = new double[predictors];
        private final Derivatives at = new Derivatives();

        /** The current record's negative second derivatives, times its power. */
        private final double[] weights = new double[3];

        Given(double[] parameters) {
            this.parameters = parameters;
            densities = IntStream.range(0, response.dispersion().count())
                    .mapToObj(group ->
                            response.distribution().given(response.dispersion().parametersOf(group, parameters)))
                    .toArray(Density[]::new);
            constant = response.logJacobian() + distinct.normaliser(densities);
        }

        /** Returns a record's kernel times its power, and leaves the kernel's own derivatives in {@code at}. */
        private double evaluate(int record, double[] x) {
            for (int a = 0; a < predictors; a++) {
                eta[a] = design.dot(record * predictors + a, x) + response.offset()[record * predictors + a];
            }
            return power[record]
                    * densities[groups[record]].kernel(response.y()[record], response.size()[record], eta, at);
        }

        @Override
        public double value(double[] x) {
            double sum = constant;
            for (int record = 0; record < count; record++) {
                sum += evaluate(record, x);
            }
            return sum;
        }

        @Override
        public double slope(double[] x, double[] gradient) {
            double sum = constant;
            for (int record = 0; record < count; record++) {
                sum += evaluate(record, x);
                for (int a = 0; a < predictors; a++) {
                    design.addRowTo(record * predictors + a, power[record] * at.first(a), gradient);
                }
            }
            return sum;
        }

        @Override
        public double expand(double[] x, double[] gradient, double[] curvature, boolean concave) {
            double sum = constant;
            int pair = 0;
            for (int record = 0; record < count; record++) {
                sum += evaluate(record, x);
                weigh(power[record], concave);
                int start = design.start(record * predictors);
                int split = design.start(record * predictors + 1);
                for (int p = start; p < design.start((record + 1) * predictors); p++) {
                    int a = p < split ? 0 : 1;
                    gradient[design.column(p)] += power[record] * at.first(a) * design.value(p);
                    double withFirst = weights[a] * design.value(p);
                    double withSecond = weights[a + 1] * design.value(p);
                    for (int q = start; q <= p; q++) {
                        curvature[pairEntries[pair++]] += (q < split ? withFirst : withSecond) * design.value(q);
                    }
                }
            }
            return sum;
        }

        /**
         * Sets {@link #weights}. If {@code concave}, a negative eigenvalue of that two-by-two matrix is raised to zero.
         */
        private void weigh(double times, boolean concave) {
            weights[0] = -times * at.second(0, 0);
            weights[1] = -times * at.second(0, 1);
            weights[2] = -times * at.second(1, 1);
            if (concave) {
                double radius = Math.hypot((weights[0] - weights[2]) / 2, weights[1]);
                double least = (weights[0] + weights[2]) / 2 - radius;
                if (least < 0) {
                    double greatest = least + 2 * radius;
                    double share = greatest > 0 ? greatest / (2 * radius) : 0;
                    weights[0] = share * (weights[0] - least);
                    weights[1] = share * weights[1];
                    weights[2] = share * (weights[2] - least);
                }
            }
        }

        @Override
        public double[] skew(double[] x, double[] covariance) {
            double[] variances = predictorCovariances(covariance);
            double[] skew = new double[x.length];
            for (int record = 0; record < count; record++) {
                evaluate(record, x);
                for (int a = 0; a < predictors; a++) {
                    double sum = 0;
                    for (int b = 0; b < predictors; b++) {
                        for (int c = 0; c < predictors; c++) {
                            sum += at.third(a, b, c) * variances[3 * record + b + c];
                        }
                    }
                    design.addRowTo(record * predictors + a, power[record] * sum, skew);
                }
            }
            return skew;
        }

        /**
         * Uses central differences. They are taken of closed forms within each record, so they need no factorisation.
         */
        @Override
        public double[] parameterGradient(double[] x, double[] covariance, double[] shift) {
            double[] gradient = new double[parameters.length];
            double[] variances = gradient.length == 0 ? gradient : predictorCovariances(covariance);
            for (int k = 0; k < gradient.length; k++) {
                double step = STEP * response.parameters().get(k).range().jacobian(parameters[k]);
                double above = moved(k, step).expected(x, variances, shift);
                gradient[k] = (above - moved(k, -step).expected(x, variances, shift)) / (2 * step);
            }
            return gradient;
        }

        private Given moved(int k, double step) {
            double[] other = parameters.clone();
            other[k] += step;
            return new Given(other);
        }

        private double expected(double[] x, double[] variances, double[] shift) {
            double sum = constant;
            for (int record = 0; record < count; record++) {
                sum += evaluate(record, x);
                for (int a = 0; a < predictors; a++) {
                    sum += power[record] * at.first(a) * design.dot(record * predictors + a, shift);
                    for (int b = 0; b < predictors; b++) {
                        sum += power[record] * at.second(a, b) * variances[3 * record + a + b] / 2;
                    }
                }
            }
            return sum;
        }
    }
}
