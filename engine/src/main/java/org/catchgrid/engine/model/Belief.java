package org.catchgrid.engine.model;

import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SparseRows;

/**
 * Knowledge of some sums of latent values, from outside the data. The model's joint prior is multiplied by the normal
 * density of each sum, as if it had been measured once.
 *
 * @param sums one row for each sum, over the whole latent vector
 */
public record Belief(SparseRows sums, Normal prior) {}
