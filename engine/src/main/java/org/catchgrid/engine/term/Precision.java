package org.catchgrid.engine.term;

/**
 * A term's prior precision, or a derivative of it.
 *
 * @param values one for each entry of the term's pattern; the caller owns the array
 */
public record Precision(double[] values, double logDeterminant) {}
