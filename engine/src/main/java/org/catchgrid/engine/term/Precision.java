package org.catchgrid.engine.term;

/**
 * A term's prior precision, or a derivative of it.
 *
 * @param values one for each entry of the term's pattern; it may be shared with the term, so do not change it
 */
public record Precision(double[] values, double logDeterminant) {}
