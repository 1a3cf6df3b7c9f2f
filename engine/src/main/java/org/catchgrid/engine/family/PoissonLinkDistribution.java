package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;

/**
 * A catch of {@code λ = exp(η₁)} groups on average, of mean weight {@code exp(η₀)}. It is above zero with probability
 * {@code p = 1 - exp(-λ)}, and then has mean {@code exp(η₀) λ / p}.
 *
 * @param positive its kernel must depend on {@code y exp(-η)} alone, so that dividing the catch by {@code λ / p} is the
 *     same as multiplying the mean
 */
record PoissonLinkDistribution(Distribution positive) implements Distribution {
    /** Below this many groups {@code 1 - λ / (exp(λ) - 1)} cancels, and its series is exact to rounding. */
    private static final double FEW = 0.1;

    @Override
    public int predictors() {
        return 2;
    }

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return positive.parameters(spread, size);
    }

    @Override
    public Density given(double[] parameters) {
        return new Given(positive.given(parameters));
    }

    /** Returns {@code 1 - λ / (exp(λ) - 1)} for few groups, by the series of Bernoulli numbers. */
    private static double meanSlope(double groups) {
        double s = groups * groups;
        return groups / 2 - s * (1.0 / 12 - s * (1.0 / 720 - s * (1.0 / 30_240 - s / 1_209_600)));
    }

    private record Given(Density positive) implements Density {
        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            double groups = Elementary.exp(eta[1]);
            if (y == 0) {
                Arrays.fill(out.second, 0);
                Arrays.fill(out.third, 0);
                out.first[0] = 0;
                out.first[1] = -groups;
                out.second[2] = -groups;
                out.third[3] = -groups;
                return -groups;
            }
            double p = -Elementary.expm1(-groups);
            double value = Math.log(p) + positive.kernel(y * (p / groups), size, eta, out);
            // s1 to s3 are the derivatives of log p, and m is that of the log mean, with respect to η₁.
            double s1 = groups * Elementary.exp(-groups) / p;
            double m = groups < FEW ? meanSlope(groups) : 1 - s1;
            double s2 = s1 * (m - groups);
            double s3 = s2 * (m - groups) - s1 * (groups + s2);
            double g1 = out.first[0];
            double g2 = out.second[0];
            double g3 = out.third[0];
            out.first[1] = s1 + g1 * m;
            out.second[1] = g2 * m;
            out.second[2] = (1 - g1) * s2 + g2 * m * m;
            out.third[1] = g3 * m;
            out.third[2] = g3 * m * m - g2 * s2;
            out.third[3] = (1 - g1) * s3 - 3 * g2 * m * s2 + g3 * m * m * m;
            return value;
        }

        @Override
        public double normaliser(double y, double size) {
            return y == 0 ? 0 : positive.normaliser(y, size);
        }

        @Override
        public double mean(double size, double[] eta) {
            return Elementary.exp(eta[1]) * positive.mean(size, eta);
        }

        @Override
        public double variance(double size, double[] eta) {
            double groups = Elementary.exp(eta[1]);
            double p = -Elementary.expm1(-groups);
            double weight = positive.mean(size, eta);
            return groups * groups / p * (positive.variance(size, eta) + (1 - p) * weight * weight);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            double groups = Elementary.exp(eta[1]);
            double p = -Elementary.expm1(-groups);
            return y < 0 ? 0 : Math.min(1, Elementary.exp(-groups) + p * positive.cdf(y * (p / groups), size, eta));
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            double groups = Elementary.exp(eta[1]);
            double p = -Elementary.expm1(-groups);
            return random.nextDouble() < p ? groups / p * positive.simulate(size, eta, random) : 0;
        }
    }
}
