/** The Gaussian priors of the pieces of a linear predictor. A new kind of effect is a new {@code Term}. */
package org.catchgrid.engine.term;
