package org.catchgrid.engine.family;

import static org.apache.commons.math3.special.Beta.regularizedBeta;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.NormalLog;
import org.catchgrid.engine.prior.Range;

/**
 * A beta with mean {@code p = 1 / (1 + exp(-η))} and shapes {@code φ p} and {@code φ (1 - p)}, where {@code φ =
 * precision × size}. Its variance is {@code p (1 - p) / (1 + φ)}.
 */
public record BetaDistribution() implements Distribution {
    /** The prior sd of the log precision. It spans precisions from 0.2 to 500. */
    private static final double WIDE = 2;

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        double typical = 10 / size;
        NormalLog prior = new NormalLog(new Normal(Math.log(typical), WIDE));
        return List.of(new Hyperparameter("precision", Range.POSITIVE, prior, typical, typical / 4));
    }

    @Override
    public Density given(double[] parameters) {
        return new Given(parameters[0]);
    }

    private record Given(double precision) implements Density {
        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            double p = Logistic.probability(eta[0]);
            double q = Logistic.probability(-eta[0]);
            double failures = side(Math.log1p(-y), precision * size, q, p, out);
            double first = out.first[0];
            double second = out.second[0];
            double third = out.third[0];
            double successes = side(Math.log(y), precision * size, p, q, out);
            out.set(out.first[0] - first, out.second[0] + second, out.third[0] - third);
            return successes + failures;
        }

        /**
         * Returns the terms of the shape {@code a = φ p}, and writes their derivatives with respect to {@code logit p}.
         * The derivatives are those of {@code a log y - log Γ(a)}; what the value has besides cancels between the
         * sides.
         */
        private static double side(double logY, double phi, double p, double q, Derivatives out) {
            double a = phi * p;
            Polygamma psi = Polygamma.scaled(a);
            // dk is a^k times the derivative of order k in a, and ck is that of a in logit p, divided by a.
            double d1 = a * logY - psi.digamma();
            double d2 = -psi.trigamma();
            double d3 = -psi.tetragamma();
            double c2 = q * (q - p);
            double c3 = q * (1 - 6 * p * q);
            out.set(d1 * q, d2 * q * q + d1 * c2, d3 * q * q * q + 3 * d2 * q * c2 + d1 * c3);
            return Stirling.logPeak(a) + a * (logY - Math.log(p));
        }

        @Override
        public double normaliser(double y, double size) {
            return -Stirling.logPeak(precision * size) - Math.log(y) - Math.log1p(-y);
        }

        @Override
        public double mean(double size, double[] eta) {
            return Logistic.probability(eta[0]);
        }

        @Override
        public double variance(double size, double[] eta) {
            return Logistic.probability(eta[0]) * Logistic.probability(-eta[0]) / (1 + precision * size);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            if (y <= 0 || y >= 1) {
                return y <= 0 ? 0 : 1;
            }
            double phi = precision * size;
            return regularizedBeta(y, phi * Logistic.probability(eta[0]), phi * Logistic.probability(-eta[0]));
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            return Variates.beta(precision * size, eta[0], random);
        }
    }
}
