package org.catchgrid.engine.family;

import static org.apache.commons.math3.special.Gamma.regularizedGammaP;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.prior.Range;

/**
 * A gamma with mean {@code exp(η)} and shape {@code size / cv²}. The kernel depends on {@code y} and {@code η} only
 * through {@code y exp(-η)}.
 */
public record GammaDistribution() implements Distribution {
    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        double cv = spread * Math.sqrt(size);
        return List.of(new Hyperparameter("cv", Range.POSITIVE, PenalisedComplexity.forSpread(cv), 0.6 * cv, cv));
    }

    @Override
    public Density given(double[] parameters) {
        double shape = 1 / (parameters[0] * parameters[0]);
        return new Given(shape, Stirling.logPeak(shape));
    }

    /** The log of the peak is kept for a size of 1, which most records have. */
    private record Given(double shape, double logPeak) implements Density {
        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            double k = shape * size;
            double logRatio = Math.log(y) - eta[0];
            double ratio = Elementary.exp(logRatio);
            // A large shape would magnify the rounding of ratio - 1.
            double excess = Math.abs(logRatio) < 0.1 ? Elementary.expm1(logRatio) : ratio - 1;
            out.set(k * excess, -k * ratio, k * ratio);
            return k * (logRatio - excess);
        }

        @Override
        public double normaliser(double y, double size) {
            return (size == 1 ? logPeak : Stirling.logPeak(shape * size)) - Math.log(y);
        }

        @Override
        public double mean(double size, double[] eta) {
            return Elementary.exp(eta[0]);
        }

        @Override
        public double variance(double size, double[] eta) {
            return Elementary.exp(2 * eta[0]) / (shape * size);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            return y <= 0 ? 0 : regularizedGammaP(shape * size, shape * size * y * Elementary.exp(-eta[0]));
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            return Elementary.exp(eta[0]) * Variates.gamma(shape * size, random) / (shape * size);
        }
    }
}
