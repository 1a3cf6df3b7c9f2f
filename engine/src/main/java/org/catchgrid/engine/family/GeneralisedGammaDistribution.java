package org.catchgrid.engine.family;

import static org.apache.commons.math3.special.Gamma.regularizedGammaP;
import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Truncated;

/**
 * The generalised gamma of Prentice (1974), with mean {@code exp(η)}. Here {@code log y = location + σ w}, where
 * {@code σ = sd / sqrt(size)}, and {@code exp(Q w)} is gamma with mean 1 and shape {@code 1 / Q²}. A shape {@code Q} of
 * 0 is the lognormal, {@code Q = σ} is the gamma, and a negative one has a heavier upper tail than either. The kernel
 * depends on {@code y} and {@code η} only through {@code y exp(-η)}.
 *
 * <p>The variance is infinite unless {@code σ Q > -1/2}, and the mean unless {@code σ Q > -1}. Past {@link #HEAVIEST}
 * the location is held as far from {@code η} as it is there, and {@link Density#mean} is infinite. The density stays
 * proper, so that a search can end on such values and be told that they have no mean.
 */
public record GeneralisedGammaDistribution() implements Distribution {
    /** The least {@code σ Q} that is taken to have a mean. Nearly all of that mean is from catches never seen. */
    private static final double HEAVIEST = -0.99;

    private static final Range SHAPES = new Range(-5, 5);

    /** Within this of zero the closed forms cancel, and {@link #TERMS} terms of their series are exact to rounding. */
    private static final double SMALL = 0.1;

    private static final int TERMS = 15;

    /** Below this shape the incomplete gamma function loses more than the 1e-8 of Wilson and Hilferty's normal. */
    private static final double NEARLY_LOGNORMAL = 1e-3;

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return List.of(
                new NormalDistribution().parameters(spread, size).get(0),
                new Hyperparameter("shape", SHAPES, new Truncated(Normal.STANDARD, SHAPES), 0, 0.5));
    }

    @Override
    public Density given(double[] parameters) {
        double shape = parameters[1];
        return new Given(
                parameters[0],
                shape,
                lift(parameters[0], shape),
                -Normal.LOG_ROOT_TWO_PI - Stirling.remainder(1 / (shape * shape)));
    }

    /** Returns {@code η} less the location. */
    private static double lift(double sigma, double shape) {
        return logMoment(sigma * shape > HEAVIEST ? sigma : HEAVIEST / shape, shape);
    }

    /**
     * Returns {@code log E exp(s w) = log Γ(k + s / Q) - log Γ(k) - (s / Q) log k}, where {@code k = 1 / Q²}. The large
     * terms are cancelled algebraically, so it passes smoothly through {@code s² / 2} at {@code Q = 0}.
     */
    private static double logMoment(double s, double shape) {
        double t = s * shape;
        double log = Elementary.log1p(t);
        // This is ((1 + t) log(1 + t) - t) / t².
        double half = 0;
        if (Math.abs(t) < SMALL) {
            for (int n = TERMS; n >= 0; n--) {
                half = 1.0 / ((n + 1) * (n + 2)) - t * half;
            }
        } else {
            half = ((1 + t) * log - t) / (t * t);
        }
        double k = 1 / (shape * shape);
        return s * s * half - log / 2 + Stirling.remainder(k * (1 + t)) - Stirling.remainder(k);
    }

    /** Returns {@code (exp(x) - 1 - x) / x²}. */
    private static double bend(double x) {
        if (!(Math.abs(x) < SMALL)) {
            return (Elementary.expm1(x) - x) / (x * x);
        }
        double sum = 1;
        for (int n = TERMS; n > 2; n--) {
            sum = 1 + x * sum / n;
        }
        return sum / 2;
    }

    /** {@code unitLift} is the {@link #lift} at a size of 1, and {@code height} the log density of {@code w} at 0. */
    private record Given(double sd, double shape, double unitLift, double height) implements Density {
        private double sigma(double size) {
            return sd / Math.sqrt(size);
        }

        private double location(double size, double[] eta) {
            return eta[0] - (size == 1 ? unitLift : lift(sigma(size), shape));
        }

        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            double sigma = sigma(size);
            double w = (Math.log(y) - location(size, eta)) / sigma;
            double x = shape * w;
            double bend = bend(x);
            double curvature = Elementary.exp(x) / (sigma * sigma);
            out.set(w * (1 + x * bend) / sigma, -curvature, curvature * shape / sigma);
            return -w * w * bend;
        }

        @Override
        public double normaliser(double y, double size) {
            return height - Math.log(sigma(size) * y);
        }

        @Override
        public double mean(double size, double[] eta) {
            return sigma(size) * shape > HEAVIEST ? Elementary.exp(eta[0]) : Double.POSITIVE_INFINITY;
        }

        @Override
        public double variance(double size, double[] eta) {
            double sigma = sigma(size);
            return 2 * sigma * shape > -1
                    ? Elementary.exp(2 * eta[0])
                            * Elementary.expm1(logMoment(2 * sigma, shape) - 2 * logMoment(sigma, shape))
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            if (y <= 0) {
                return 0;
            }
            double w = (Math.log(y) - location(size, eta)) / sigma(size);
            if (Math.abs(shape) < NEARLY_LOGNORMAL) {
                double third = shape * w / 3;
                return Normal.STANDARD.cdf(w * (1 + third * bend(third)) + shape / 3);
            }
            double k = 1 / (shape * shape);
            // The incomplete gamma function fails at infinity, and has reached its limit long before exp(100).
            double gamma = k * Elementary.exp(Math.min(100, shape * w));
            return shape > 0 ? regularizedGammaP(k, gamma) : regularizedGammaQ(k, gamma);
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            double k = 1 / (shape * shape);
            double w = Math.abs(shape) < NEARLY_LOGNORMAL
                    ? Variates.normal(random) - shape / 2
                    : Math.log(Variates.gamma(k, random) / k) / shape;
            return Elementary.exp(location(size, eta) + sigma(size) * w);
        }
    }
}
