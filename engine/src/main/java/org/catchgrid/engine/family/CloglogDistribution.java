package org.catchgrid.engine.family;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;

/**
 * Presence, 1, or absence, 0, with the complementary log-log link: {@code P(1) = 1 - exp(-λ)} for {@code λ = exp(η)}.
 * That is the chance that a Poisson count of mean {@code λ} is not zero.
 */
public record CloglogDistribution() implements Distribution, Density {
    /** Below this λ the closed forms cancel or underflow, and their series are exact to rounding. */
    private static final double RARE = 1e-5;

    /** Above this λ presence is certain, and λ² could overflow. */
    private static final double CERTAIN = 700;

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return List.of();
    }

    @Override
    public Density given(double[] parameters) {
        return this;
    }

    @Override
    public double kernel(double y, double size, double[] eta, Derivatives out) {
        double rate = Elementary.exp(eta[0]);
        if (y == 0) {
            out.set(-rate, -rate, -rate);
            return -rate;
        }
        if (rate < RARE) {
            double square = rate * rate;
            out.set(1 - rate / 2 + square / 12, square / 6 - rate / 2, square / 3 - rate / 2);
            return eta[0] - rate / 2 + square / 24;
        }
        if (rate > CERTAIN) {
            out.set(0, 0, 0);
            return 0;
        }
        double chance = -Elementary.expm1(-rate);
        double first = rate * Elementary.exp(-rate) / chance;
        double bend = 1 - first - rate;
        double second = first * bend;
        out.set(first, second, second * bend - first * (rate + second));
        return Math.log(chance);
    }

    @Override
    public double normaliser(double y, double size) {
        return 0;
    }

    @Override
    public double mean(double size, double[] eta) {
        return -Elementary.expm1(-Elementary.exp(eta[0]));
    }

    @Override
    public double variance(double size, double[] eta) {
        return mean(size, eta) * cdf(0, size, eta);
    }

    @Override
    public double cdf(double y, double size, double[] eta) {
        return y < 0 ? 0 : y < 1 ? Elementary.exp(-Elementary.exp(eta[0])) : 1;
    }

    @Override
    public double simulate(double size, double[] eta, UniformRandomProvider random) {
        return random.nextDouble() < mean(size, eta) ? 1 : 0;
    }
}
