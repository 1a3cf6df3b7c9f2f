package org.catchgrid.engine.prior;

/**
 * The prior of a t distribution's degrees of freedom under which {@code 1 / (df - 2)} is exponential. That quantity is
 * zero for the normal, which the prior favours, and grows without limit as the variance ceases to exist.
 *
 * @param median of the degrees of freedom; above 2
 */
public record PenalisedTails(double median) implements Prior {
    /** The degrees of freedom for which a t distribution has a variance. */
    public static final Range RANGE = new Range(2, Double.POSITIVE_INFINITY);

    public PenalisedTails {
        if (!(median > 2 && Double.isFinite(median))) {
            throw new IllegalArgumentException("The median must be above 2.");
        }
    }

    private double rate() {
        return (median - 2) * Math.log(2);
    }

    @Override
    public double logDensity(double df) {
        return Math.log(rate()) - rate() / (df - 2) - 2 * Math.log(df - 2);
    }

    @Override
    public double slope(double df) {
        return (rate() / (df - 2) - 2) / (df - 2);
    }

    @Override
    public double quantile(double probability) {
        return 2 + rate() / Math.abs(Math.log(probability));
    }
}
