package org.catchgrid.engine.family;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.prior.Hyperparameter;

/**
 * A response that is above zero with probability {@code 1 / (1 + exp(-η₁))}, and then follows another distribution with
 * predictor {@code η₀}. The size weighs both: it multiplies the log chance, and divides the other's dispersion.
 */
record JointDeltaDistribution(Distribution positive) implements Distribution {
    private static final BinomialDistribution PRESENCE = new BinomialDistribution();

    @Override
    public int predictors() {
        return 2;
    }

    @Override
    public boolean separable() {
        return true;
    }

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return positive.parameters(spread, size);
    }

    @Override
    public Density given(double[] parameters) {
        return new Given(positive.given(parameters));
    }

    private record Given(Density positive) implements Density {
        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            double value = PRESENCE.kernel(y > 0 ? size : 0, size, new double[] {eta[1]}, out);
            out.first[1] = out.first[0];
            out.second[2] = out.second[0];
            out.third[3] = out.third[0];
            out.second[1] = 0;
            out.third[1] = 0;
            out.third[2] = 0;
            out.set(0, 0, 0);
            return y > 0 ? value + positive.kernel(y, size, eta, out) : value;
        }

        @Override
        public double normaliser(double y, double size) {
            return y > 0 ? positive.normaliser(y, size) : 0;
        }

        @Override
        public double mean(double size, double[] eta) {
            return Logistic.probability(eta[1]) * positive.mean(size, eta);
        }

        @Override
        public double variance(double size, double[] eta) {
            double mean = positive.mean(size, eta);
            return Logistic.probability(eta[1])
                    * (positive.variance(size, eta) + Logistic.probability(-eta[1]) * mean * mean);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            return y < 0
                    ? 0
                    : Math.min(
                            1,
                            Logistic.probability(-eta[1]) + Logistic.probability(eta[1]) * positive.cdf(y, size, eta));
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            return random.nextDouble() < Logistic.probability(eta[1]) ? positive.simulate(size, eta, random) : 0;
        }
    }
}
