/** Figures: what they show, as plain data, and how they are drawn as SVG and PNG and listed as CSV. */
package org.catchgrid.tools.present.chart;
