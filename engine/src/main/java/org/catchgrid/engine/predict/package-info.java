/**
 * From joint draws to surfaces and indices. Draws are streamed through the points, so memory grows only with the
 * points.
 */
package org.catchgrid.engine.predict;
