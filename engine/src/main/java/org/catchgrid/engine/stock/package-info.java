/** A surplus-production model of a stock, fitted to an abundance index and a series of catches. */
package org.catchgrid.engine.stock;
