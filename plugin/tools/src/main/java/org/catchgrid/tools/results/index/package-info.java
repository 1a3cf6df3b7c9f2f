/** Abundance indices and the stock's distribution: computed from a fit's predictions, or read back from tables. */
package org.catchgrid.tools.results.index;
