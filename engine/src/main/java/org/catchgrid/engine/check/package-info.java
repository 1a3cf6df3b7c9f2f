/** Whether draws can be trusted: the convergence of chains, and the tail of importance weights. */
package org.catchgrid.engine.check;
