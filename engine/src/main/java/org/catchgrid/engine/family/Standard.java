package org.catchgrid.engine.family;

/**
 * The standard fishing set for which CPUE is predicted.
 *
 * @param per its effort
 * @param weight its weight, which matters only where the mean depends on the variance
 */
public record Standard(double per, double weight) {}
