package org.catchgrid.engine.family;

import static org.apache.commons.math3.special.Gamma.logGamma;
import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;

/** A count with mean and variance {@code exp(η)}. The size is not used. */
public record PoissonDistribution() implements Distribution, Density {
    private static final MemoisedFunction LOG_FACTORIAL = new MemoisedFunction(y -> logGamma(y + 1));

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
        double mean = Elementary.exp(eta[0]);
        out.set(y - mean, -mean, -mean);
        return y * eta[0] - mean;
    }

    @Override
    public double normaliser(double y, double size) {
        return y < 2 ? 0 : -LOG_FACTORIAL.at(y);
    }

    @Override
    public double mean(double size, double[] eta) {
        return Elementary.exp(eta[0]);
    }

    @Override
    public double variance(double size, double[] eta) {
        return mean(size, eta);
    }

    @Override
    public double cdf(double y, double size, double[] eta) {
        return y < 0 ? 0 : regularizedGammaQ(Math.floor(y) + 1, Elementary.exp(eta[0]));
    }

    @Override
    public double simulate(double size, double[] eta, UniformRandomProvider random) {
        return Variates.poisson(Elementary.exp(eta[0]), random);
    }
}
