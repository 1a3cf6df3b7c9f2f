package org.catchgrid.engine.prior;

/** Equal density over a range with two finite ends. */
public record Uniform(Range range) implements Prior {
    @Override
    public double logDensity(double value) {
        return -Math.log(range.upper() - range.lower());
    }

    @Override
    public double slope(double value) {
        return 0;
    }

    @Override
    public double quantile(double probability) {
        return range.lower() + probability * (range.upper() - range.lower());
    }
}
