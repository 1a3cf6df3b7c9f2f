package org.catchgrid.engine.prior;

/** The prior of one hyperparameter, as a density of the value that is reported for it. */
public interface Prior {
    /** Returns the log density. */
    double logDensity(double value);

    /** Returns the derivative of the log density. */
    double slope(double value);

    /** Returns the value below which the given share of the prior lies. */
    double quantile(double probability);
}
