/**
 * How catches arise from linear predictors. A {@code Distribution} is the mathematics of one record. A {@code Family}
 * says which distributions apply to which records, and what CPUE they imply.
 */
package org.catchgrid.engine.family;
