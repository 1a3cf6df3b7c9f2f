package org.catchgrid.engine.prior;

/**
 * The prior of a positive value whose logarithm is normal.
 *
 * @param ofLog the prior of the logarithm
 */
public record NormalLog(Normal ofLog) implements Prior {
    @Override
    public double logDensity(double value) {
        return ofLog.logDensity(Math.log(value)) - Math.log(value);
    }

    @Override
    public double slope(double value) {
        return (ofLog.slope(Math.log(value)) - 1) / value;
    }

    @Override
    public double quantile(double probability) {
        return Math.exp(ofLog.quantile(probability));
    }
}
