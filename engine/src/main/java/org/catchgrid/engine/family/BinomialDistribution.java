package org.catchgrid.engine.family;

import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;

/** {@code y} successes in {@code size} trials, each with probability {@code 1 / (1 + exp(-η))}. */
public record BinomialDistribution() implements Distribution, Density {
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
        double x = eta[0];
        double e = Elementary.exp(-Math.abs(x));
        double likelier = 1 / (1 + e);
        double p = x >= 0 ? likelier : e * likelier;
        double q = x >= 0 ? e * likelier : likelier;
        out.set(y * q - (size - y) * p, -size * p * q, -size * p * q * (q - p));
        return (x >= 0 ? y - size : y) * x - size * Elementary.log1p(e);
    }

    @Override
    public double normaliser(double y, double size) {
        return size == 1 ? 0 : CombinatoricsUtils.binomialCoefficientLog((int) size, (int) y);
    }

    @Override
    public double mean(double size, double[] eta) {
        return size * Logistic.probability(eta[0]);
    }

    @Override
    public double variance(double size, double[] eta) {
        return size * Logistic.probability(eta[0]) * Logistic.probability(-eta[0]);
    }

    @Override
    public double cdf(double y, double size, double[] eta) {
        double k = Math.floor(y);
        if (k < 0 || k >= size) {
            return k < 0 ? 0 : 1;
        }
        return Beta.regularizedBeta(Logistic.probability(-eta[0]), size - k, k + 1);
    }

    @Override
    public double simulate(double size, double[] eta, UniformRandomProvider random) {
        return Variates.binomial((long) size, Logistic.probability(eta[0]), random);
    }
}
