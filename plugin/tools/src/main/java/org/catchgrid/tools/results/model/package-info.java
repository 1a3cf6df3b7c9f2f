/** From an analysis's formulas, priors and held values to the engine's models and prediction designs. */
package org.catchgrid.tools.results.model;
