package org.catchgrid.engine.family;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.internal.Elementary;
import org.catchgrid.engine.prior.Hyperparameter;

/**
 * A count that is known to be above zero. Its predictor is that of the count before truncation.
 *
 * @param count a distribution on the whole numbers with one predictor
 */
public record ZeroTruncated(Distribution count) implements Distribution {
    /** Below this chance of a count above zero, the terms are added one by one, and not found by subtraction. */
    private static final double RARE = 0.01;

    /** A probability that cannot change a sum near 1. */
    private static final double NEGLIGIBLE = 1e-17;

    public ZeroTruncated {
        if (count.predictors() != 1) {
            throw new IllegalArgumentException("The count distribution must have one predictor");
        }
    }

    @Override
    public List<Hyperparameter> parameters(double spread, double size) {
        return count.parameters(spread, size);
    }

    @Override
    public Density given(double[] parameters) {
        return new Given(count.given(parameters));
    }

    private record Given(Density count) implements Density {
        private double chanceOfAny(double size, double[] eta) {
            return -Elementary.expm1(count.logDensity(0, size, eta));
        }

        @Override
        public double kernel(double y, double size, double[] eta, Derivatives out) {
            double logAny = Complement.log(count.kernel(0, size, eta, out) + count.normaliser(0, size), out);
            double first = out.first[0];
            double second = out.second[0];
            double third = out.third[0];
            double value = count.kernel(y, size, eta, out) - logAny;
            out.set(out.first[0] - first, out.second[0] - second, out.third[0] - third);
            return value;
        }

        @Override
        public double normaliser(double y, double size) {
            return y == 0 ? Double.NEGATIVE_INFINITY : count.normaliser(y, size);
        }

        @Override
        public double mean(double size, double[] eta) {
            return count.mean(size, eta) / chanceOfAny(size, eta);
        }

        @Override
        public double variance(double size, double[] eta) {
            double whole = count.mean(size, eta);
            double any = chanceOfAny(size, eta);
            // Where nearly every count is 1, rounding could leave nothing, or less.
            return Math.max(Math.ulp(1.0), (count.variance(size, eta) - whole * whole * (1 - any) / any) / any);
        }

        @Override
        public double cdf(double y, double size, double[] eta) {
            if (y < 1) {
                return 0;
            }
            double any = chanceOfAny(size, eta);
            if (any > RARE) {
                return Math.max(0, 1 - (1 - count.cdf(y, size, eta)) / any);
            }
            double sum = 0;
            double term = 1;
            for (int j = 1; j <= y && term > NEGLIGIBLE; j++) {
                term = Elementary.exp(logDensity(j, size, eta));
                sum += term;
            }
            return Math.min(1, sum);
        }

        @Override
        public double simulate(double size, double[] eta, UniformRandomProvider random) {
            double y = 0;
            if (chanceOfAny(size, eta) > RARE) {
                while (y == 0) {
                    y = count.simulate(size, eta, random);
                }
                return y;
            }
            double left = random.nextDouble();
            double term;
            do {
                y++;
                term = Elementary.exp(logDensity(y, size, eta));
                left -= term;
            } while (left > 0 && term > NEGLIGIBLE);
            return y;
        }
    }
}
