/**
 * Ways of getting from a model to its posterior. Whatever follows reads joint draws, and knows nothing of the method.
 */
package org.catchgrid.engine.method;
