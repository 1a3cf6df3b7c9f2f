/** Hyperparameters and their priors. */
package org.catchgrid.engine.prior;
