package org.catchgrid.engine.family;

/**
 * The standard fishing set for which CPUE is predicted.
 *
 * @param per CPUE is catch per this much effort
 * @param weight its weight, which matters only where the mean depends on the variance
 * @param effort its effort, which matters only where the catch is not proportional to effort
 */
public record Standard(double per, double weight, double effort) {
    /** Makes the set whose effort is {@code per}. */
    public Standard(double per, double weight) {
        this(per, weight, per);
    }
}
