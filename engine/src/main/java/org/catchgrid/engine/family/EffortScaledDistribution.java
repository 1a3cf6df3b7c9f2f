package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Truncated;

/**
 * Another distribution, with its dispersion multiplied by {@code size^effort_power}. Here the size is a record's effort
 * over a typical one. The power is the last parameter.
 *
 * @param base its own size must divide its dispersion
 */
public record EffortScaledDistribution(Distribution base) implements Distribution {
    private static final Range POWERS = new Range(-5, 5);

    @Override
    public int predictors() {
        return base.predictors();
    }

    @Override
    public boolean separable() {
        return base.separable();
    }

    @Override
    public boolean quadratic() {
        return base.quadratic();
    }

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        Hyperparameter power =
                new Hyperparameter("effort_power", POWERS, new Truncated(Normal.STANDARD, POWERS), 0, -0.5);
        return Stream.concat(base.parameters(spread, 1).stream(), Stream.of(power))
                .toList();
    }

    @Override
    public Density given(double[] parameters) {
        int last = parameters.length - 1;
        return new Given(base.given(Arrays.copyOf(parameters, last)), parameters[last]);
    }

    /** Returns what divides the dispersion at an effort, which is relative to the typical one. */
    static double weight(double effort, double power) {
        return Elementary.exp(-power * Math.log(effort));
    }

    private record Given(Density base, double power) implements Density {
        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            return base.kernel(y, weight(size, power), eta, out);
        }

        @Override
        public double normaliser(double y, double size) {
            return base.normaliser(y, weight(size, power));
        }

        @Override
        public double mean(double size, double[] eta) {
            return base.mean(weight(size, power), eta);
        }

        @Override
        public double variance(double size, double[] eta) {
            return base.variance(weight(size, power), eta);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            return base.cdf(y, weight(size, power), eta);
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            return base.simulate(weight(size, power), eta, random);
        }
    }
}
