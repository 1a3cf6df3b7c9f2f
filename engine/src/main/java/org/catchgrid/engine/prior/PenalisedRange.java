package org.catchgrid.engine.prior;

/**
 * The penalised-complexity prior of a field's range in two dimensions (Fuglstad and others, 2019): {@code 1 / range} is
 * exponential, with {@code P(range < limit) = probability}. It favours a long range, which is the simpler field.
 */
public record PenalisedRange(double limit, double probability) implements Prior {
    public PenalisedRange {
        if (!(limit > 0 && Double.isFinite(limit) && probability > 0 && probability < 1)) {
            throw new IllegalArgumentException("The limit must be above 0, and the probability between 0 and 1.");
        }
    }

    private double rate() {
        return -Math.log(probability) * limit;
    }

    @Override
    public double logDensity(double range) {
        return Math.log(rate() / (range * range)) - rate() / range;
    }

    @Override
    public double slope(double range) {
        return (rate() / range - 2) / range;
    }

    @Override
    public double quantile(double share) {
        return -rate() / Math.log(share);
    }
}
