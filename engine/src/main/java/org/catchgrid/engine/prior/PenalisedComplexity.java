package org.catchgrid.engine.prior;

/**
 * The penalised-complexity prior of a standard deviation (Simpson and others, 2017): exponential, with {@code P(sd >
 * limit) = probability}. It favours leaving the effect out, and scales with the data's units through {@code limit}.
 */
public record PenalisedComplexity(double limit, double probability) implements Prior {
    public PenalisedComplexity {
        if (!(limit > 0 && Double.isFinite(limit) && probability > 0 && probability < 1)) {
            throw new IllegalArgumentException("The limit must be above 0, and the probability between 0 and 1.");
        }
    }

    /** Returns the default for an effect on a predictor whose values spread by about {@code spread}. */
    public static PenalisedComplexity forSpread(double spread) {
        return new PenalisedComplexity(2 * spread, 0.05);
    }

    private double rate() {
        return -Math.log(probability) / limit;
    }

    @Override
    public double logDensity(double sd) {
        return Math.log(rate()) - rate() * sd;
    }

    @Override
    public double slope(double sd) {
        return -rate();
    }

    @Override
    public double quantile(double share) {
        return -Math.log1p(-share) / rate();
    }
}
