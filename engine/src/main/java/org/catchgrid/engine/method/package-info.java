/**
 * Ways of getting from a model to its posterior. All of them return joint draws, so later steps need not know which was
 * used.
 */
package org.catchgrid.engine.method;
