package org.catchgrid.engine.family;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.prior.PenalisedVariance;
import org.catchgrid.engine.prior.Range;

/**
 * {@code y} successes in {@code size} trials, whose shared chance is beta with mean {@code p = 1 / (1 + exp(-η))} and
 * precision {@code 1 / s}, where {@code s} is the overdispersion. With {@code R(n, a) = Σ_{j < n} log(1 + j a)}, its
 * log probability is the binomial's plus
 *
 * <pre>R(y, s / p) + R(size - y, s / (1 - p)) - R(size, s)</pre>
 *
 * <p>Each term falls to zero with {@code s}, so the binomial is reached smoothly.
 */
public record BetaBinomialDistribution() implements Distribution {
    private static final BinomialDistribution BINOMIAL = new BinomialDistribution();

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        PenalisedVariance prior = new PenalisedVariance(new PenalisedComplexity(1, 0.05));
        return List.of(new Hyperparameter("overdispersion", Range.POSITIVE, prior, 0.2, 0.02));
    }

    @Override
    public Density given(double[] parameters) {
        return new Given(parameters[0]);
    }

    private record Given(double overdispersion) implements Density {
        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            double p = Logistic.probability(eta[0]);
            double q = Logistic.probability(-eta[0]);
            double value = BINOMIAL.kernel(y, size, eta, out);
            return value + added(y, p, q, 1, out) + added(size - y, q, p, -1, out);
        }

        /** Returns {@code R(count, s / p)}, and adds its derivatives. {@code sign} is that of the slope of p in η. */
        private double added(double count, double p, double q, int sign, Derivatives out) {
            if (count < 2 || overdispersion == 0) {
                return 0;
            }
            double first = out.first[0];
            double second = out.second[0];
            double third = out.third[0];
            RisingFactorial.derivatives(count, overdispersion / p, q, out);
            out.set(first + sign * out.first[0], second + out.second[0], third + sign * out.third[0]);
            return RisingFactorial.log(count, overdispersion / p);
        }

        @Override
        public double normaliser(double y, double size) {
            return BINOMIAL.normaliser(y, size) - RisingFactorial.log(size, overdispersion);
        }

        @Override
        public double mean(double size, double[] eta) {
            return BINOMIAL.mean(size, eta);
        }

        @Override
        public double variance(double size, double[] eta) {
            return BINOMIAL.variance(size, eta) * (1 + size * overdispersion) / (1 + overdispersion);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            if (y >= size) {
                return 1;
            }
            double p = Logistic.probability(eta[0]);
            double q = Logistic.probability(-eta[0]);
            double logTerm = logDensity(0, size, eta);
            double sum = 0;
            for (int j = 0; j <= y; j++) {
                sum += Elementary.exp(logTerm);
                logTerm += Math.log(
                        (size - j) * (p + j * overdispersion) / ((j + 1) * (q + (size - j - 1) * overdispersion)));
            }
            return Math.min(1, sum);
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            return overdispersion == 0
                    ? BINOMIAL.simulate(size, eta, random)
                    : Variates.binomial((long) size, Variates.beta(1 / overdispersion, eta[0], random), random);
        }
    }
}
