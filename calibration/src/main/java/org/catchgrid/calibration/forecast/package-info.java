/** A trial of the intervals of filled and forecast years, on simulated surveys. */
package org.catchgrid.calibration.forecast;
