package org.catchgrid.engine.family;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;

/**
 * {@code log y ~ N(η - v/2, v)} with {@code v = sd² / size}, so that the mean of {@code y} is {@code exp(η)}. The
 * kernel depends on {@code y} and {@code η} only through {@code y exp(-η)}.
 */
public record LognormalDistribution() implements Distribution {
    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return new NormalDistribution().parameters(spread, size);
    }

    @Override
    public Density given(double[] parameters) {
        return new Given(new NormalDistribution().given(parameters), parameters[0] * parameters[0] / 2);
    }

    private record Given(Density normal, double halfVariance) implements Density {
        /** Returns the transform of {@code y} that is normal about {@code η}. */
        private double centred(double y, double size) {
            return Math.log(y) + halfVariance / size;
        }

        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            return normal.kernel(centred(y, size), size, eta, out);
        }

        @Override
        public double normaliser(double y, double size) {
            return normal.normaliser(centred(y, size), size) - Math.log(y);
        }

        @Override
        public double mean(double size, double[] eta) {
            return Elementary.exp(eta[0]);
        }

        @Override
        public double variance(double size, double[] eta) {
            return Elementary.exp(2 * eta[0]) * Elementary.expm1(2 * halfVariance / size);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            return y <= 0 ? 0 : normal.cdf(centred(y, size), size, eta);
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            return Elementary.exp(normal.simulate(size, eta, random) - halfVariance / size);
        }
    }
}
