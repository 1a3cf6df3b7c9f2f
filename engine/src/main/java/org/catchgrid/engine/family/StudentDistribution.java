package org.catchgrid.engine.family;

import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.PenalisedTails;

/** {@code y = η + t sd / sqrt(size)}, where {@code t} is Student's with {@code df > 2}; {@code sd} is the scale. */
public record StudentDistribution() implements Distribution {
    /** Above this the incomplete beta function loses more than the 1e-8 by which the normal CDF differs. */
    private static final double NEARLY_NORMAL = 2e7;

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return List.of(
                new NormalDistribution().parameters(spread, size).get(0),
                new Hyperparameter("df", PenalisedTails.RANGE, new PenalisedTails(10), 10, 4));
    }

    @Override
    public Density given(double[] parameters) {
        double half = parameters[1] / 2;
        // log Γ((df + 1) / 2) - log Γ(df / 2) - log sqrt(df / 2), which tends to zero.
        double logRatio =
                half * Elementary.log1p(0.5 / half) - 0.5 + Stirling.remainder(half + 0.5) - Stirling.remainder(half);
        return new Given(parameters[0], parameters[1], logRatio - Normal.LOG_ROOT_TWO_PI - Math.log(parameters[0]));
    }

    private record Given(double scale, double df, double logPeak) implements Density {
        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            double r = y - eta[0];
            double width = df * scale * scale / size;
            double inverse = 1 / (width + r * r);
            double weight = (df + 1) * inverse;
            out.set(
                    weight * r,
                    weight * (r * r - width) * inverse,
                    2 * weight * r * (r * r - 3 * width) * inverse * inverse);
            return -0.5 * (df + 1) * Elementary.log1p(r * r / width);
        }

        @Override
        public double normaliser(double y, double size) {
            return logPeak + 0.5 * Math.log(size);
        }

        @Override
        public double mean(double size, double[] eta) {
            return eta[0];
        }

        @Override
        public double variance(double size, double[] eta) {
            return scale * scale / size * df / (df - 2);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            double t = (y - eta[0]) * Math.sqrt(size) / scale;
            if (df > NEARLY_NORMAL) {
                return Normal.STANDARD.cdf(t);
            }
            // For small t, df / (df + t²) rounds to 1 and loses t, so the complementary form is used.
            double bothTails = t * t < 1
                    ? 1 - Beta.regularizedBeta(t * t / (df + t * t), 0.5, df / 2)
                    : Beta.regularizedBeta(df / (df + t * t), df / 2, 0.5);
            return t < 0 ? bothTails / 2 : 1 - bothTails / 2;
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            return eta[0] + scale / Math.sqrt(size) * TSampler.of(random, df).sample();
        }
    }
}
