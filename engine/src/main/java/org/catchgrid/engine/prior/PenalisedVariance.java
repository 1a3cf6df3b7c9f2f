package org.catchgrid.engine.prior;

/**
 * The prior of a variance whose square root has a penalised-complexity prior. It favours a variance of zero.
 *
 * @param root the prior of the square root
 */
public record PenalisedVariance(PenalisedComplexity root) implements Prior {
    @Override
    public double logDensity(double variance) {
        double sd = Math.sqrt(variance);
        return root.logDensity(sd) - Math.log(2 * sd);
    }

    @Override
    public double slope(double variance) {
        double sd = Math.sqrt(variance);
        return (root.slope(sd) - 1 / sd) / (2 * sd);
    }

    @Override
    public double quantile(double probability) {
        return Math.pow(root.quantile(probability), 2);
    }
}
