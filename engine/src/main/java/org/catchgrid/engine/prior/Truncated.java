package org.catchgrid.engine.prior;

/** A normal prior cut to the values that a hyperparameter can take. */
public record Truncated(Normal normal, Range range) implements Prior {
    public Truncated {
        if (!(normal.cdf(range.upper()) > normal.cdf(range.lower()))) {
            throw new IllegalArgumentException("The prior gives no weight to the values that the parameter can take.");
        }
    }

    private double mass() {
        return normal.cdf(range.upper()) - normal.cdf(range.lower());
    }

    @Override
    public double logDensity(double value) {
        return normal.logDensity(value) - Math.log(mass());
    }

    @Override
    public double slope(double value) {
        return normal.slope(value);
    }

    @Override
    public double quantile(double probability) {
        return normal.quantile(normal.cdf(range.lower()) + probability * mass());
    }
}
