package org.catchgrid.engine.predict;

import org.catchgrid.engine.sparse.SparseRows;

/**
 * How one linear predictor at the prediction points follows from its model's latent vector: {@code η = (rest + field)
 * x}.
 *
 * @param field the spatial terms
 * @param rest all other terms
 */
public record PointDesign(SparseRows rest, SparseRows field) {}
