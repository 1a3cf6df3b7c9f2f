/** What is made of a fit's predictions: abundance indices, and the stock's distribution in space. */
package org.catchgrid.tools.index;
