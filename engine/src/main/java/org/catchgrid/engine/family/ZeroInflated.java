package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;

/**
 * A structural zero with probability {@code π = 1 / (1 + exp(-η₁))}, and otherwise a count, which may be zero too.
 *
 * @param count a distribution on the whole numbers with the one predictor {@code η₀}
 */
public record ZeroInflated(Distribution count) implements Distribution {
    public ZeroInflated {
        if (count.predictors() != 1) {
            throw new IllegalArgumentException("The count distribution must have one predictor");
        }
    }

    @Override
    public int predictors() {
        return 2;
    }

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return count.parameters(spread, size);
    }

    @Override
    public Density given(double[] parameters) {
        return new Given(count.given(parameters));
    }

    private record Given(Density count) implements Density {
        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            double value = count.kernel(y, size, eta, out);
            if (y == 0) {
                value = either(value + count.normaliser(0, size), eta[1], out);
            } else {
                out.first[1] = 0;
                Arrays.fill(out.second, 1, 3, 0);
                Arrays.fill(out.third, 1, 4, 0);
            }
            // Both cases have the factor 1 - π.
            double e = Elementary.exp(-Math.abs(eta[1]));
            double zero = (eta[1] >= 0 ? 1 : e) / (1 + e);
            double variance = e / ((1 + e) * (1 + e));
            out.first[1] -= zero;
            out.second[2] -= variance;
            out.third[3] -= variance * (1 - 2 * zero);
            return value - Math.max(eta[1], 0) - Math.log(1 + e);
        }

        /** Returns {@code log(exp(k) + exp(logit))}, and turns the derivatives of {@code k} into its own. */
        private static double either(double k, double logit, Derivatives out) {
            double k1 = out.first[0];
            double k2 = out.second[0];
            double e = Elementary.exp(-Math.abs(k - logit));
            // The chance that this zero is a count, and its derivatives with respect to k.
            double w = (k >= logit ? 1 : e) / (1 + e);
            double w1 = e / ((1 + e) * (1 + e));
            double w2 = w1 * (1 - 2 * w);
            out.set(w * k1, w1 * k1 * k1 + w * k2, w2 * k1 * k1 * k1 + 3 * w1 * k1 * k2 + w * out.third[0]);
            out.first[1] = (k >= logit ? e : 1) / (1 + e);
            out.second[1] = -w1 * k1;
            out.second[2] = w1;
            out.third[1] = -w2 * k1 * k1 - w1 * k2;
            out.third[2] = w2 * k1;
            out.third[3] = -w2;
            return Math.max(k, logit) + Math.log(1 + e);
        }

        @Override
        public double normaliser(double y, double size) {
            return y == 0 ? 0 : count.normaliser(y, size);
        }

        @Override
        public double mean(double size, double[] eta) {
            return Logistic.probability(-eta[1]) * count.mean(size, eta);
        }

        @Override
        public double variance(double size, double[] eta) {
            double zero = Logistic.probability(eta[1]);
            double mean = count.mean(size, eta);
            return (1 - zero) * (count.variance(size, eta) + zero * mean * mean);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            double zero = Logistic.probability(eta[1]);
            return y < 0 ? 0 : zero + (1 - zero) * count.cdf(y, size, eta);
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            return random.nextDouble() < Logistic.probability(eta[1]) ? 0 : count.simulate(size, eta, random);
        }
    }
}
