package org.catchgrid.engine.family;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.NormalLog;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Uniform;

/**
 * The Tweedie with mean {@code μ = exp(η)} and variance {@code φ μ^power}, where {@code φ = dispersion / size} and
 * {@code 1 < power < 2}. It is the sum of a Poisson number of gammas, so it has an atom at zero.
 *
 * <p>Above zero the kernel is minus half the scaled deviance, which stays finite as the power nears either limit.
 *
 * @param typical about the mean of {@code y}; it sets the scale of the dispersion's prior and nothing else
 */
public record TweedieDistribution(double typical) implements Distribution {
    private static final Range POWERS = new Range(1, 2);

    /**
     * The prior sd of the log dispersion. The dispersion is in units of {@code y^(2 - power)}, so only a prior that is
     * flat in its log is free of units at every power. This one is nearly flat, and still proper.
     */
    private static final double VAGUE = 5;

    public TweedieDistribution {
        if (!(typical > 0 && Double.isFinite(typical))) {
            throw new IllegalArgumentException("The typical value must be above zero");
        }
    }

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        // At a power of 1.5, this gives a typical record a CV of 1.
        double dispersion = size * Math.sqrt(typical);
        NormalLog prior = new NormalLog(new Normal(Math.log(dispersion), VAGUE));
        return List.of(
                new Hyperparameter("dispersion", Range.POSITIVE, prior, dispersion, 3 * size * Math.pow(typical, 0.3)),
                new Hyperparameter("power", POWERS, new Uniform(POWERS), 1.5, 1.7));
    }

    @Override
    public Density given(double[] parameters) {
        double power = parameters[1];
        return new Given(parameters[0], power - 1, 2 - power, new TweedieSeries((2 - power) / (power - 1)));
    }

    /** The power is {@code 1 + low}, and {@code 2 - high}; each gamma has shape {@code high / low}. */
    private record Given(double dispersion, double low, double high, TweedieSeries series) implements Density {
        /** Returns the mean number of gammas at a log mean. */
        private double events(double logMean, double size) {
            return size * Elementary.exp(high * logMean) / (dispersion * high);
        }

        private double gammaScale(double logMean, double size) {
            return dispersion / size * low * Elementary.exp(low * logMean);
        }

        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            if (y == 0) {
                double value = -events(eta[0], size);
                out.set(high * value, high * high * value, high * high * high * value);
                return value;
            }
            double logY = Math.log(y);
            double scale = size * Elementary.exp(high * logY) / dispersion;
            double a = Elementary.expm1(low * (logY - eta[0]));
            double b = Elementary.expm1(high * (eta[0] - logY));
            double falling = scale * low * (1 + a);
            double rising = scale * high * (1 + b);
            out.set(scale * (a - b), -falling - rising, low * falling - high * rising);
            return -scale * (a / low + b / high);
        }

        @Override
        public double normaliser(double y, double size) {
            if (y == 0) {
                return 0;
            }
            double logY = Math.log(y);
            return series.logDensityAtMean(events(logY, size)) - logY;
        }

        @Override
        public double mean(double size, double[] eta) {
            return Elementary.exp(eta[0]);
        }

        @Override
        public double variance(double size, double[] eta) {
            return dispersion / size * Elementary.exp((1 + low) * eta[0]);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            return y < 0 ? 0 : series.cdf(events(eta[0], size), y / gammaScale(eta[0], size));
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            double count = Variates.poisson(events(eta[0], size), random);
            return gammaScale(eta[0], size) * Variates.gamma(count * high / low, random);
        }
    }
}
