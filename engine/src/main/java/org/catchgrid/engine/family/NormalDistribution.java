package org.catchgrid.engine.family;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.prior.Range;

/** {@code y ~ N(η, sd² / size)}. */
public record NormalDistribution() implements Distribution {
    @Override
    public boolean quadratic() {
        return true;
    }

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        double sd = spread * Math.sqrt(size);
        return List.of(
                new Hyperparameter("sd(residual)", Range.POSITIVE, PenalisedComplexity.forSpread(sd), 0.7 * sd, sd));
    }

    @Override
    public Density given(double[] parameters) {
        return new Given(parameters[0], -Math.log(parameters[0]) - Normal.LOG_ROOT_TWO_PI);
    }

    /** {@code height} is the log density at the mean, for a size of 1. */
    private record Given(double sd, double height) implements Density {
        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            double precision = size / (sd * sd);
            double residual = y - eta[0];
            out.set(precision * residual, -precision, 0);
            return -0.5 * precision * residual * residual;
        }

        @Override
        public double normaliser(double y, double size) {
            return size == 1 ? height : height + 0.5 * Math.log(size);
        }

        @Override
        public double mean(double size, double[] eta) {
            return eta[0];
        }

        @Override
        public double variance(double size, double[] eta) {
            return sd * sd / size;
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            return new Normal(eta[0], sd / Math.sqrt(size)).cdf(y);
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            return eta[0] + sd / Math.sqrt(size) * Variates.normal(random);
        }
    }
}
